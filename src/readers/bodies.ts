import { text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { Refusal } from './refusal';

/** Accounting units that file the same forms as a town, and are none. A `section` is a district named with its city. */
export type Body = 'organisation' | 'district' | 'section';

const DISTRICT = /\bmestsk(a cast|e casti|y obvod|eho obvodu)\b|\b(umc|umo|mc) [a-z]/;
const CITY = /\bstatutarni(ho)? mest[oa]\b/;
const SCHOOL = /\b(zakladni|materska|stredni|umelecka) skola\b|\b(zs|ms|zus|ddm)\b|\bskolni jidelna/;
const OTHER_BODY =
  /\bprispevkov[ae] organizace|\bprisp\. ?org|\bp\. ?o\.(?!\w)|\btechnicke sluzby|\bsvazek obci|\bmikroregion|^[a-z-]+ kraj\W+ico?\b/;
/** A form's subtitle lists all who file it, towns among them, and may wrap. */
const LIST_OF_FILERS = /samospr|\busc\b|vcetne|zrizen|\bobce,|svazky|^a /;

export function bodyNamedIn(folded: string): Body | undefined {
  if (LIST_OF_FILERS.test(folded)) return undefined;
  if (SCHOOL.test(folded) || OTHER_BODY.test(folded)) return 'organisation';
  if (!DISTRICT.test(folded)) return undefined;
  return CITY.test(folded) ? 'section' : 'district';
}

/** Prague, Brno, Ostrava, Plzeň, Liberec, Ústí nad Labem, Pardubice and Opava. Most districts use their city's IČO. */
export const CITIES_WITH_DISTRICTS: readonly Ico[] = [64581, 44992785, 845451, 75370, 262978, 81531, 274046, 300535];

/** A district's transfers from and to its city are not between its own accounts, so they count as between towns. */
export const DISTRICT_ITEMS: Readonly<Record<number, number>> = { 4137: 4121, 4251: 4221, 5347: 5321, 6363: 6341 };

export const DISTRICT_NOTE = text(
  'Je to výkaz městské části. Převody od města (4137, 4251) počítáme do příjmů jako položky 4121 a 4221, převody městu (5347, 6363) do výdajů jako 5321 a 6341.',
  'This is a city district’s statement. Transfers from the city (4137, 4251) count as revenue, under items 4121 and 4221, and transfers to it (5347, 6363) as expenditure, under 5321 and 6341.',
);

export const ORGANISATION_NOTE = text(
  'Je to výkaz školy nebo jiné organizace, ne obce. Zůstane uložen pod jejím IČO a nehodnotí se.',
  'This is the statement of a school or another organisation, not of a town. It is kept under its own IČO, and is not graded.',
);

export const notTheTowns = (body: Body): Refusal =>
  new Refusal(
    body === 'organisation'
      ? text(
          'Je to výkaz školy nebo jiné organizace a její vlastní IČO v něm není. Za výkaz obce jej brát nelze.',
          'This is the statement of a school or another organisation, and lacks that body’s own IČO. It cannot stand for the town’s.',
        )
      : text(
          'Je to výkaz městské části pod IČO celého města. Za výkaz města jej brát nelze; vložte výkaz za celé město.',
          'This is a city district’s statement under the IČO of the whole city. It cannot stand for the city’s; drop the statement of the whole city.',
        ),
    true,
  );
