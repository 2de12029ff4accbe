import { list, phrase } from '@/i18n/text';
import { icoLabel, type Ico } from '@/statements/identity';
import type { Body } from '../../bodies';
import { ASK_TOWN, type Question } from '../../questions';
import type { Clue } from '../clues';
import type { OwnerMention } from '../words/owner-words';
import type { Surroundings } from './context';
import { open, setByUser, shownBy, type Fact } from './fact';

export interface Owner {
  ico?: Ico;
  name?: string;
  body?: Body;
}

type Sighting = OwnerMention & { clue: Clue };

const sightingsIn = (clues: Clue[]): Sighting[] =>
  clues.flatMap((clue) => clue.owners.map((owner) => ({ ...owner, clue })));

const severalEntities = (icos: Ico[]): Question => ({
  kind: 'town',
  message: phrase(
    'Soubor uvádí více IČO ({icos}). Které patří obci?',
    'The file gives several IČO ({icos}). Which is the town’s?',
    {
      icos: list(icos.map(icoLabel)),
    },
  ),
});

/** Schools keep no budget by items, so on one a school's name is a heading, unless it stands with the IČO. */
function bodyIn(sightings: Sighting[], isBudget: boolean): Body | undefined {
  const bodies = sightings.filter(
    ({ body, ico }) => body && (body !== 'organisation' || !isBudget || ico !== undefined),
  );
  const body = bodies[0]?.body;
  const namesCity = sightings.some(({ clue }) => /\bstatutarni mesto\b/.test(clue.folded));
  const hasOwnIco =
    bodies.some(({ ico }) => ico !== undefined) &&
    sightings.some(({ ico, body: other }) => ico !== undefined && !other);
  return body === 'district' && namesCity && !hasOwnIco ? 'section' : body;
}

/** The IČO on the line that names a school or a district is its own; one on the line that names the town is not. */
function withIco(sightings: Sighting[], body: Body | undefined): Sighting[] {
  const numbered = sightings.filter(({ ico }) => ico !== undefined);
  if (!body) return numbered;
  const own = numbered.filter((sighting) => sighting.body);
  return own.length > 0 ? own : numbered.filter(({ name }) => name === undefined);
}

/** `own` are the header or key cells of these very amounts. */
export function ownerOfAmounts(own: Clue[], around: Surroundings, isBudget: boolean, answer: Owner): Fact<Owner> {
  const levels = [own, [...around.owners, ...around.header], around.cover, [around.sheetName, around.fileName]];
  const all = levels.map((clues) => sightingsIn(clues).filter(({ isBystander }) => !isBystander));
  const [ofColumn = [], titled = [], ...further] = all;
  const nearest = ofColumn.some(({ ico }) => ico !== undefined) ? ofColumn : titled;
  const body = bodyIn(nearest.length > 0 ? nearest : (further.at(-1) ?? []), isBudget);
  const noted = sightingsIn(around.notes).filter(({ isBystander, body: other }) => !isBystander && !other);
  const candidates = [nearest, ...(body ? [] : [...further, noted])].map((sightings) => withIco(sightings, body));
  const numbered = candidates.find((sightings) => sightings.length > 0) ?? [];
  const icos = [...new Set(numbered.flatMap(({ ico }) => ico ?? []))];
  const name =
    body === 'organisation'
      ? undefined
      : [...nearest, ...(further[0] ?? [])].find((sighting) => sighting.name && (!body || sighting.body))?.name;

  if (numbered[0] && icos.length === 1) return shownBy({ ico: icos[0], name, body }, numbered[0].clue);
  if (body === 'organisation') return assumedBody({ body }, nearest);
  if (answer.ico !== undefined) return setByUser({ ico: answer.ico, name: name ?? answer.name, body });
  return open(icos.length > 1 ? severalEntities(icos) : { ...ASK_TOWN, townName: name }, { name, body });
}

function assumedBody(owner: Owner, [first]: Sighting[]): Fact<Owner> {
  return first ? shownBy(owner, first.clue) : { value: owner, source: 'file' };
}
