import { text, type Text } from '@/i18n/text';
import { eraOf } from './balance-eras';
import { isAccountCode } from './line-code';

const ACCOUNTS: Record<number, [cs: string, en: string]> = {
  21: ['Stavby', 'Buildings'],
  22: ['Movité věci', 'Movable assets'],
  31: ['Pozemky', 'Land'],
  32: ['Kulturní předměty', 'Cultural objects'],
  68: ['Dlouhodobé termínované vklady', 'Long-term deposits'],
  231: ['Základní běžný účet', 'Main bank account'],
  236: ['Běžné účty fondů', 'Bank accounts of funds'],
  241: ['Běžný účet', 'Bank account'],
  244: ['Krátkodobé termínované vklady', 'Short-term deposits'],
  272: ['Návratné výpomoci mezi rozpočty', 'Repayable assistance between budgets'],
  281: ['Krátkodobé úvěry', 'Short-term loans'],
  282: ['Eskontované dluhopisy a směnky', 'Discounted bonds and bills'],
  283: ['Krátkodobé dluhopisy', 'Short-term bonds'],
  289: ['Jiné krátkodobé půjčky', 'Other short-term loans'],
  322: ['Směnky k úhradě', 'Bills payable'],
  326: ['Krátkodobé návratné výpomoci', 'Short-term repayable assistance'],
  362: ['Krátkodobé závazky z ručení', 'Short-term guarantees'],
  451: ['Dlouhodobé úvěry', 'Long-term loans'],
  452: ['Dlouhodobé návratné výpomoci', 'Long-term repayable assistance'],
  453: ['Dlouhodobé dluhopisy', 'Long-term bonds'],
  456: ['Dlouhodobé závazky z ručení', 'Long-term guarantees'],
  457: ['Dlouhodobé směnky', 'Long-term bills'],
  458: ['Závazky ze zahraničních nástrojů', 'Liabilities from foreign programmes'],
  459: ['Ostatní dlouhodobé závazky', 'Other long-term liabilities'],
  472: ['Dlouhodobé přijaté zálohy na transfery', 'Long-term advances received on grants'],
};

const RENUMBERED_IN_2010: Record<number, number> = { 951: 451, 953: 453, 958: 457, 959: 459 };

/** The name and account of a balance-sheet detail line that some figure uses. */
export function balanceLineName(code: number, year: number): Text | undefined {
  const account = isAccountCode(code)
    ? code % 1000
    : [...eraOf(year).lineOfAccount].find(([, line]) => line === code)?.[0];
  const names = account && ACCOUNTS[RENUMBERED_IN_2010[account] ?? account];
  const suffix = isAccountCode(code) ? '' : ` (${String(account).padStart(3, '0')})`;
  return names ? text(names[0] + suffix, names[1] + suffix) : undefined;
}
