import type { BudgetLack } from '@/analysis/budget/budget-group';
import type { Cause } from '@/analysis/budget/gap-causes';
import type { Gap, HeadingGap } from '@/analysis/budget/gaps';
import type { Facility } from '@/analysis/budget/headings';
import type { Section } from '@/analysis/budget/tally';
import { FEWEST_PEERS } from '@/analysis/peers';
import { formatMoney, formatValue } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { fill, join, list, lowerFirst, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { FACILITY_NAMES, HEADING_NAMES } from './heading-names';

const perHead = (crowns: Crowns) => formatValue(crowns, 'czkPerHead');

export const yearsInWords = (years: number[]): Text | string => {
  const first = years[0] ?? 0;
  const last = years.at(-1) ?? first;
  return last - first + 1 === years.length ? yearSpan(first, last) : list(years);
};

/** "mean of 2023–2025", or the one year. */
export const meanInWords = (years: number[]): Text =>
  years.length > 1
    ? phrase('průměr let {years}', 'mean of {years}', { years: yearsInWords(years) })
    : phrase('rok {years}', '{years} alone', { years: yearsInWords(years) });

/** "o 2 mil. Kč ročně víc" */
export const differenceInWords = (difference: number): Text =>
  phrase('o\u00a0{amount} ročně {way}', '{amount} a year {way}', {
    amount: formatMoney(Math.abs(difference)),
    way: difference > 0 ? text('víc', 'more') : text('méně', 'less'),
  });

const SUBJECTS: Record<Section, Text> = {
  running: text('v běžných výdajích', 'in running costs'),
  investment: text('v investicích', 'in investment'),
  revenue: text('v příjmech', 'in revenue'),
};

export function largestGapInWords(section: Section, largest: HeadingGap | undefined): Text {
  const subject = SUBJECTS[section];
  if (!largest || Math.abs(largest.difference) < 1)
    return phrase('Obec se {subject} od mediánu neliší', 'The town does not differ from the median {subject}', {
      subject,
    });
  return phrase(
    'Největší rozdíl proti srovnávaným obcím {subject}: {name}, {difference}',
    'The largest gap from its peers {subject}: {name}, {difference}',
    { subject, name: lowerFirst(HEADING_NAMES[largest.heading]), difference: differenceInWords(largest.difference) },
  );
}

export const wholeInWords = (section: Section, { own, median, difference }: Gap): Text =>
  phrase(
    'Celkem obec {does} {own} na obyvatele a medián je {median}{difference}.',
    'In all the town {does} {own} per head, and the median is {median}{difference}.',
    {
      does: section === 'revenue' ? text('přijme', 'takes in') : text('vydá', 'spends'),
      own: perHead(own),
      median: perHead(median),
      difference:
        Math.abs(difference) < 1
          ? ''
          : phrase('; to je {words}', '; that is {words}', { words: differenceInWords(difference) }),
    },
  );

export const spreadInWords = ({ own, low, median, high }: Gap, years: number[], peerCount: number): Text =>
  phrase(
    'Na obyvatele je to {own} ({mean}); medián {count} srovnávaných obcí je {median} a jejich prostřední polovina má {low} až {high}.',
    'That rests on {own} per head ({mean}); the median of {count} peers is {median}, and their middle half has {low} to {high}.',
    {
      own: perHead(own),
      mean: meanInWords(years),
      count: peerCount,
      median: perHead(median),
      low: perHead(low),
      high: perHead(high),
    },
  );

type Matched = Extract<Cause, { difference: number }>;

/** For a gap above the median, and for one below it. `{difference}` is of the amount that goes with it. */
const MATCHED: Record<Matched['kind'], [more: Text, less: Text]> = {
  stateAdministration: [
    text(
      'Úřad zřejmě vykonává víc státní správy, i pro okolní obce: stát na ni přispívá {difference}.',
      'The office probably does more of the state’s work, for other towns too: the state pays {difference} for it.',
    ),
    text(
      'Úřad zřejmě vykonává méně státní správy než jinde: stát na ni přispívá {difference}.',
      'The office probably does less of the state’s work than the others do: the state pays {difference} for it.',
    ),
  ],
  fromTowns: [
    text(
      'Školy zřejmě slouží i dětem z okolí: jiné obce této obci platí {difference}.',
      'The schools probably serve other towns’ children: other towns pay this one {difference}.',
    ),
    text(
      'Jinde zřejmě školy více slouží i dětem z okolí: jiné obce této obci platí {difference}.',
      'The peers’ schools probably serve more children from elsewhere: other towns pay this one {difference}.',
    ),
  ],
  pupils: [
    text(
      'Obec může mít víc žáků, i z okolí: ze sdílených daní, které se dělí i podle žáků, dostává {difference}.',
      'The town may have more pupils, from elsewhere too: shared taxes, which partly follow pupils, bring {difference}.',
    ),
    text(
      'Obec může mít méně žáků: ze sdílených daní, které se dělí i podle žáků, dostává {difference}.',
      'The town may have fewer pupils: shared taxes, which partly follow pupils, bring {difference}.',
    ),
  ],
  passedOn: twice(
    'Zčásti jde o průtokové dotace pro vlastní organizace: těch je {difference}.',
    'Part of it is grants that a town only hands on to its organisations: of those it has {difference}.',
  ),
  paidOut: twice(
    'Zčásti jde o příspěvky jiným obcím, svazkům nebo kraji, které službu zajišťují: těch obec platí {difference}.',
    'Part of it is paid to other towns, their associations or the region, who provide the service: of that the town pays {difference}.',
  ),
  earnings: [
    text(
      'Obec tuto činnost zřejmě vede v rozpočtu i s tržbami: vybere za ni {difference}.',
      'The town probably runs this within its budget, earnings included: it takes in {difference} for it.',
    ),
    text(
      'Tuto činnost zřejmě zčásti zajišťuje někdo mimo rozpočet obce: obec za ni také vybere {difference}.',
      'This is probably run partly outside the town’s budget: the town also takes in {difference} for it.',
    ),
  ],
  catchAll: twice(
    'Na sběrném paragrafu 3639 má obec {difference}; co se účtuje tam a co jinam, se obec od obce liší.',
    'On the catch-all paragraph 3639 the town has {difference}; what is booked there varies from town to town.',
  ),
  businessAccount: twice(
    'Zřejmě jde o způsob účtování: z hospodářské činnosti obec naopak převádí {difference}.',
    'It is probably a matter of bookkeeping: the town’s business account, by contrast, brings {difference}.',
  ),
};

function twice(cs: string, en: string): [Text, Text] {
  return [text(cs, en), text(cs, en)];
}

const PLAIN: Record<Exclude<Cause, Matched>['kind'], Text> = {
  onlyHere: text(
    'Aspoň polovina srovnávaných obcí nevydá {what} ani desetinu toho, co na obyvatele vydá tato obec; jinde tuto službu zřejmě nemají, nebo ji zajišťuje jiná obec či firma.',
    'At least half of the peers spend under a tenth as much {what}; they probably lack this service, or another town or a company provides it.',
  ),
  notHere: text(
    'Obec nevydá {what} ani desetinu mediánu; tuto službu zřejmě nemá, nebo ji zajišťuje jiná obec či firma.',
    'The town spends under a tenth of the median {what}; it probably lacks this service, or another town or a company provides it.',
  ),
  ownTax: text(
    'Tuto daň platí obec sama sobě, takže je v příjmech i ve výdajích.',
    'A town pays this tax to itself, so it stands in both revenue and spending.',
  ),
  settlements: text(
    'Patří sem i DPH, vratky dotací a daň, kterou obec platí sama sobě, takže rozdíl bývá věcí účtování.',
    'This takes in VAT, grants returned and the tax that a town pays to itself, so a gap is often a matter of bookkeeping.',
  ),
  byLaw: text(
    'Výši určuje zákon, hlavně podle počtu obyvatel, žáků a rozlohy.',
    'The law sets the amount, mainly by population, pupils and area.',
  ),
  forOthers: text(
    'Jde o úhradu za úkoly pro stát nebo pro jiné obce, proti níž stojí výdaje.',
    'This pays for work done for the state or for other towns, and has costs against it.',
  ),
  comesBack: text(
    'Jde o půjčené peníze, které se obci vracejí.',
    'This is money that is lent, and comes back to the town.',
  ),
  ownFunds: text(
    'Jde o vlastní peníze obce, převedené z jiného účtu.',
    'This is the town’s own money, moved from another account.',
  ),
  ownsForests: text(
    'Záleží hlavně na tom, zda obec má lesy a zda v nich hospodaří sama.',
    'This depends mainly on whether a town has forests, and works them itself.',
  ),
  followsInvestment: text(
    'Investiční dotace přicházejí ve vlnách, spolu se stavbami.',
    'Capital grants come in waves, along with building.',
  ),
};

const objectOf = (facility: Facility | undefined): Text =>
  facility ? join([text('na', 'on'), FACILITY_NAMES[facility]]) : text('na tento účel', 'on this');

export function causeInWords(cause: Cause): Text {
  if (!('difference' in cause))
    return fill(PLAIN[cause.kind], { what: objectOf('facility' in cause ? cause.facility : undefined) });
  const [more, less] = MATCHED[cause.kind];
  const { cs, en } = cause.difference > 0 ? more : less;
  return phrase(cs, en, { difference: differenceInWords(cause.difference) });
}

const LACKS: Record<BudgetLack['lacks'], Text> = {
  rows: text(
    'Ke srovnání je potřeba výkaz FIN 2-12 M obce za rok {year}, po položkách a paragrafech. Souhrnná tabulka nestačí, a řádky neplatí ani tehdy, když jsou jejich součty ručně přepsány.',
    'Comparing takes the town’s budget statement (FIN 2-12 M) for {year}, by item and paragraph. A summary table is not enough, nor are rows whose totals were typed over.',
  ),
  population: text(
    'Částky se srovnávají na obyvatele. Doplňte počet obyvatel za rok {year} na kartě Údaje, nebo přidejte číselník obcí.',
    'Amounts are compared per head. Add the population for {year} under Figures, or load the register of units.',
  ),
  peers: text(
    'Ke srovnání je potřeba aspoň {least} jiných obcí. Přidejte z MONITORu rozpočty všech obcí za rok {year} a dva předchozí, s číselníkem obcí, nebo zvolte větší skupinu.',
    'Comparing takes at least {least} other towns. Add MONITOR’s budgets of all towns for {year} and the two years before, with the register of units, or choose a larger group.',
  ),
  peerRows: text(
    'Rozpočet po paragrafech za rok {year} potřebujeme aspoň od {least} srovnávaných obcí (máme jich {usable}). Přidejte z MONITORu rozpočty všech obcí za tento rok a dva předchozí; souhrnná tabulka nestačí.',
    'The budget by paragraph for {year} is needed from at least {least} peers (we have {usable}). Add MONITOR’s budgets of all towns for that year and the two before; a summary table is not enough.',
  ),
  peerPopulation: text(
    'Počet obyvatel za rok {year} potřebujeme aspoň u {least} srovnávaných obcí (známe jej u {usable}). Přidejte číselník obcí z MONITORu.',
    'The population for {year} is needed for at least {least} peers (we have it for {usable}). Add MONITOR’s register of units.',
  ),
  newerPack: text(
    'Data tohoto webu vytvořila starší verze Kondice a srovnání rozpočtů v nich není. Správce webu je musí sestavit znovu; do té doby můžete přidat rozpočty všech obcí z MONITORu.',
    'This site’s data was made by an older Kondice, and comparing budgets needs a newer pack. Whoever runs the site must build it again; until then you can add MONITOR’s budgets of all towns.',
  ),
};

export function lackInWords(lack: BudgetLack): Text {
  const { cs, en } = LACKS[lack.lacks];
  return phrase(cs, en, { year: lack.year, least: FEWEST_PEERS, usable: 'usable' in lack ? lack.usable : 0 });
}
