import type { Advice } from '@/analysis/findings/advice';
import type { Step } from '@/analysis/findings/steps';
import { HEAVY_SHARE } from '@/analysis/findings/topics/debt';
import { HEALTHY_MARGIN } from '@/analysis/findings/topics/operating';
import { formatMoney } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { fill, phrase, text, type Text } from '@/i18n/text';
import { RESERVE } from './savings-words';
import { SOURCE_NAMES } from './source-names';
import { moneyDown, moneyUp, said, wholePercent, type Words } from './words';

const TITLES: Record<Step['rule'], Text> = {
  cutDebt: text('V roce {next} snižte dluh aspoň o {amount}', 'In {next}, cut the debt by at least {amount}'),
  holdDebt: text(
    'Neberte další úvěr, dokud dluh neklesne o {amount}',
    'Take no new loan until the debt is {amount} lower',
  ),
  raiseSurplus: text('Zlepšete provozní saldo o {amount} ročně', 'Improve the operating balance by {amount} a year'),
  keepSurplus: text(
    'Udržte provozní přebytek aspoň ve výši {amount} ročně',
    'Keep the operating surplus at {amount} a year or more',
  ),
  raiseSurplusAtLeast: text(
    'Zlepšete provozní saldo nejméně o {amount} ročně',
    'Improve the operating balance by at least {amount} a year',
  ),
  coverBills: text(
    'Zajistěte krytí krátkodobých závazků ve výši {amount}',
    'Find cover for {amount} of short-term liabilities',
  ),
  explainLiabilities: text(
    'Nechte si doložit závazky za {amount}, které nejsou úvěry',
    'Have the {amount} of liabilities that are not loans explained',
  ),
  buildReserve: text('Doplňte rezervu o {amount}', 'Add {amount} to the reserve'),
  keepReserve: text('Nenechte úspory klesnout pod {amount}', 'Do not let savings fall below {amount}'),
  renew: text('Dávejte na obnovu majetku o {amount} ročně víc', 'Put {amount} a year more into renewing assets'),
  fundRenewal: text(
    'Hledejte zdroje na obnovu majetku: chybí {amount} ročně',
    'Look for funds to renew assets: {amount} a year is missing',
  ),
  spreadRisk: text(
    'Mějte plán pro případ výpadku příjmu ve výši {amount}',
    'Have a plan for losing {amount} of revenue',
  ),
  planInvestment: text(
    'Rozpočtujte na investice o {amount} méně, nebo je lépe připravte',
    'Budget {amount} less for investment, or prepare it better',
  ),
  planOperations: text(
    'Rozpočtujte provozní saldo opatrněji, o {amount} nižší',
    'Budget the operating balance {amount} more cautiously',
  ),
  invest: text(
    'Z úspor ke konci roku {year} lze investovat {amount}',
    'Of the savings at the end of {year}, {amount} can be invested',
  ),
};

const TENTH = wholePercent(HEALTHY_MARGIN);

const targetInWords = (isForRepayments: boolean) =>
  isForRepayments
    ? text('tolik, kolik čekáme na splátkách v dalším roce', 'the repayments that we expect next year')
    : phrase('{share} běžných příjmů', '{share} of current revenue', { share: TENTH });

const MAY_BE_ONE_OFF = text(
  'V obou předchozích letech obec této výše dosáhla, ověřte proto nejdřív, zda nejde o jednorázový výkyv.',
  'The town reached that in both earlier years, so first check whether this was a one-off.',
);

const BELOW_DEPRECIATION = text(
  'O tolik byly investice v průměru nižší než odpisy.',
  'That is how far investment was below depreciation, on average.',
);

function reasonsFor(step: Step): (Text | false)[] {
  switch (step.rule) {
    case 'cutDebt':
      return [
        phrase(
          'Je to 5\u00a0% z částky {excess}, o kterou dluh překračuje mez; jinak stát pozastaví převod části sdílených daní.',
          'That is 5% of the {excess} by which debt exceeds the limit; otherwise the state withholds part of the shared taxes.',
          { excess: formatMoney(step.excess) },
        ),
      ];
    case 'holdDebt':
      return [
        phrase(
          'Činil by pak {target}, tedy {share} ročních příjmů.',
          'It would then be {target}, or {share} of a year’s revenue.',
          {
            target: formatMoney(step.target),
            share: wholePercent(HEAVY_SHARE),
          },
        ),
      ];
    case 'raiseSurplus':
      return [
        phrase('Činilo by pak {target}, tedy {what}.', 'It would then reach {target}, which is {what}.', {
          target: formatMoney(step.target),
          what: targetInWords(step.isForRepayments),
        }),
        step.wasMetBefore && MAY_BE_ONE_OFF,
      ];
    case 'keepSurplus':
      return [
        phrase(
          'To je {what}; přebytek je zatím o {room} vyšší.',
          'That is {what}; for now the surplus is {room} higher.',
          {
            what: targetInWords(step.isForRepayments),
            room: formatMoney(step.balance - step.amount),
          },
        ),
      ];
    case 'raiseSurplusAtLeast':
      return [
        phrase(
          'Tolik chybí do {share} běžných příjmů, i kdyby všechny dotace byly provozní.',
          'That much is missing to {share} of current revenue, even if all grants were current.',
          { share: TENTH },
        ),
      ];
    case 'coverBills':
      return [
        text(
          'Na tuto část peníze nestačí. Nechte si od účetní vypsat, co a kdy se bude skutečně platit.',
          'Cash does not reach to this part. Have the accountant list what will really be paid, and when.',
        ),
      ];
    case 'explainLiabilities':
      return [
        text(
          'Zjistěte, co z nich jsou zálohy na dotace, kdy se vyúčtují a co bude obec muset zaplatit.',
          'Find out which of them are advances on grants, when those will be settled, and what the town will have to pay.',
        ),
      ];
    case 'buildReserve':
      return [
        phrase(
          'Pak by činila {reserve} a stačila by na {months} provozu.',
          'It would then be {reserve}, enough for {months} of running costs.',
          {
            reserve: formatMoney(step.reserve),
            months: RESERVE,
          },
        ),
        step.advances > 0 &&
          phrase(
            'Do rezervy nepočítáme {advances} kvůli zálohám na dotace.',
            'Because of advances on grants, {advances} does not count towards it.',
            {
              advances: formatMoney(step.advances),
            },
          ),
      ];
    case 'keepReserve':
      return [
        phrase('Tolik stojí {months} provozu.', 'That is what {months} of running the town cost.', { months: RESERVE }),
      ];
    case 'renew':
      return [BELOW_DEPRECIATION];
    case 'fundRenewal':
      return [
        BELOW_DEPRECIATION,
        text(
          'Nepočítejte s tím, že na to vystačí dosavadní přebytky a úspory.',
          'Do not count on present surpluses and savings to pay for it.',
        ),
      ];
    case 'spreadRisk':
      return [
        phrase(
          'Je to polovina zdroje, na němž obec závisí ({name}).',
          'That is half of the source that the town leans on ({name}).',
          {
            name: SOURCE_NAMES[step.source],
          },
        ),
      ];
    case 'planInvestment':
      return [
        text(
          'Tolik zůstávalo ročně v průměru nevyčerpáno ze schváleného rozpočtu investic.',
          'That much of the approved investment went unspent in an average year.',
        ),
      ];
    case 'planOperations':
      return [
        text(
          'O tolik byla skutečnost v průměru horší než schválený rozpočet.',
          'That is how much worse the outcome was than the approved budget, on average.',
        ),
      ];
    case 'invest':
      return [
        phrase(
          'Tolik zbývá z úspor ({savings}) po odečtení všech závazků ({liabilities}) a rezervy na {months} provozu ({reserve}).',
          'That is what is left of savings of {savings} after all liabilities ({liabilities}) and a reserve for {months} ({reserve}).',
          {
            savings: formatMoney(step.savings),
            liabilities: formatMoney(step.liabilities),
            reserve: formatMoney(step.reserve),
            months: RESERVE,
          },
        ),
        text('Odečtěte ještě, co už je smluvně vázáno.', 'Take off whatever is already under contract.'),
      ];
  }
}

/** What is a duty or a need is rounded up, and what may be spent, down. */
const ROUNDING: Partial<Record<Step['rule'], (crowns: Crowns) => Text>> = {
  cutDebt: moneyUp,
  invest: moneyDown,
};

export function stepInWords(step: Step, year: number): Words {
  const amount = (ROUNDING[step.rule] ?? formatMoney)(step.amount);
  return said(fill(TITLES[step.rule], { amount, year, next: year + 1 }), ...reasonsFor(step));
}

export const OTHERWISE: Record<NonNullable<Advice['otherwise']>, Words> = {
  nothingToChange: said(
    text('Není třeba nic měnit', 'Nothing needs changing'),
    text('Žádné z našich pravidel nenašlo důvod k nápravě.', 'None of our rules finds anything to put right.'),
  ),
  tooLittleData: said(
    text('Na doporučení je málo údajů', 'Too little is known to recommend anything'),
    text('Neznamená to, že je vše v pořádku.', 'That does not mean that all is well.'),
  ),
  noRule: said(
    text('Kolik by náprava vyžadovala, z těchto údajů určit neumíme', 'We cannot put an amount on what to change'),
    text('Varování přesto platí; projděte je s účetní.', 'The warning still holds; go through it with the accountant.'),
  ),
};
