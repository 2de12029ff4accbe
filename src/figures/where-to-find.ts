import { join, phrase, text, type Text } from '@/i18n/text';
import { BUDGET_ITEMS } from '@/statements/budget';
import type { FigureId } from './catalogue';
import { DERIVED } from './derived';
import { isOrganisationFigure, ORGANISATION_FIGURES } from './organisations';
import { printFormula } from './print-formula';

/** By today's form of the balance sheet. */
const LINES: Partial<Record<FigureId, string>> = {
  totalAssets: 'AKTIVA, netto',
  grossAssets: 'AKTIVA, brutto',
  tangibleAssets: 'A.II.',
  mobileAssets: 'A.II.1.–4., A.III.',
  currentAssets: 'B.',
  cash: 'B.III.',
  liabilities: 'D.',
  longTermLiabilities: 'D.II.',
  shortTermLiabilities: 'D.III.',
};

const ACCOUNTS: Partial<Record<FigureId, string>> = {
  bankBalances: '068 231 236 241 244',
  longTermDeposits: '068',
  debt: '281 282 283 289 322 326 362 451 452 453 456 457',
  loansAndBonds: '281 282 283 451 453',
  longTermDebt: '451 453 458 459',
  otherLongTermLiabilities: '459',
  grantAdvances: '472',
  depreciation: '551',
};

/** A pointer for someone copying a figure out of the statements. */
export function whereToFind(id: FigureId): Text | undefined {
  const items = (BUDGET_ITEMS as Partial<Record<FigureId, string>>)[id];
  const line = LINES[id];
  const accounts = ACCOUNTS[id];
  const formula = DERIVED[id];
  if (items)
    return join(
      [
        phrase('položky {items}', 'items {items}', { items: items.replace('− ', '') }),
        items.startsWith('−') ? text(', kladně', ', as a positive amount') : '',
      ],
      '',
    );
  if (line) return phrase('rozvaha, {line}', 'balance sheet, {line}', { line });
  if (accounts)
    return phrase(
      accounts.length > 3 ? 'účty {accounts}' : 'účet {accounts}',
      accounts.length > 3 ? 'accounts {accounts}' : 'account {accounts}',
      { accounts },
    );
  if (isOrganisationFigure(id))
    return phrase(
      'rozvahy organizací, {line}, prostý součet',
      'the organisations’ balance sheets, {line}, a plain sum',
      {
        line: LINES[ORGANISATION_FIGURES[id]] ?? '',
      },
    );
  if (id === 'loansOutstanding')
    return text('přehled úvěrů v MONITORu: čerpáno minus splaceno', 'MONITOR’s loan register: drawn less repaid');
  if (id === 'openingSavings')
    return text(
      'rozvaha, B.III. a účet 068 v minulém období',
      'balance sheet, B.III. and account 068 of the previous period',
    );
  return formula && printFormula(formula);
}
