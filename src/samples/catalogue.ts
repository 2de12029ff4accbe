import { text, type Text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';

export interface Sample {
  /** Also the space that it is loaded into. */
  id: string;
  name: Text;
  description: Text;
  invented?: boolean;
  opensOn: { ico: Ico; page: string };
}

export const SAMPLES: readonly Sample[] = [
  {
    id: 'invented',
    name: text('Ukázkov a sedm sousedů', 'Ukázkov and seven neighbours'),
    description: text(
      'Dvanáct let úplných výkazů: kanalizace na úvěr, hubená léta a zotavení.',
      'Twelve years of complete statements: a sewer on credit, lean years and a recovery.',
    ),
    invented: true,
    opensOn: { ico: 99_000_001, page: '' },
  },
  {
    id: 'four-towns',
    name: text('Čtyři města s ratingem', 'Four rated towns'),
    description: text(
      'Klatovy, Příbram, Třebíč a Žďár nad Sázavou, 2004–2009, podle T. Malířové.',
      'Klatovy, Příbram, Třebíč and Žďár nad Sázavou, 2004–2009, after T. Malířová.',
    ),
    opensOn: { ico: 255_661, page: 'quick' },
  },
  {
    id: 'znojmo-district',
    name: text('Deset obcí Znojemska', 'Ten towns around Znojmo'),
    description: text(
      'Rating a bonita za rok 2006, podle V. Tiché.',
      'Rating and creditworthiness for 2006, after V. Tichá.',
    ),
    opensOn: { ico: 293_881, page: 'rating' },
  },
  {
    id: 'eleven-towns',
    name: text('Soběslav mezi jedenácti', 'Soběslav among eleven'),
    description: text(
      'Bodování měst za roky 2001–2012, podle L. Hlasové.',
      'Towns scored over 2001–2012, after L. Hlasová.',
    ),
    opensOn: { ico: 252_921, page: 'scoring' },
  },
  {
    id: 'hodonice',
    name: text('Hodonice z tiskových sestav', 'Hodonice from printouts'),
    description: text(
      'Skutečný rozpočet a rozvaha za rok 2006, jak je vytiskl systém ARIS.',
      'A real budget statement and balance sheet for 2006, as ARIS printed them.',
    ),
    opensOn: { ico: 292_788, page: '' },
  },
];

export const findSample = (space: string | undefined): Sample | undefined => SAMPLES.find(({ id }) => id === space);
