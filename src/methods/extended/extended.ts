import { figure as f, minus, ratio } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import { ABC, above, atLeast, atMost, below } from '../grades';
import type { IndicatorGroup, Indicator, Method } from '../method';

const SBR: Indicator = {
  ...common.operatingMargin,
  id: 'SBR',
  scale: ABC,
  limits: { best: atLeast(0.25), worst: below(0) },
};

const BUKBP: Indicator = {
  id: 'BUKBP',
  name: text('Úspory vůči běžným příjmům', 'Savings against current revenue'),
  meaning: text(
    'Jak velký výpadek ročních běžných příjmů by obec pokryla z úspor.',
    'How much of a year’s current revenue the town could replace from its savings.',
  ),
  unit: 'percent',
  formula: ratio(f.savings, f.currentRevenue),
  better: 'higher',
  scale: ABC,
  limits: { best: atLeast(0.3), worst: below(0.08) },
};

const KVBP: Indicator = {
  id: 'KVBP',
  name: text('Všechny výdaje vůči běžným příjmům', 'All spending against current revenue'),
  meaning: text(
    'Hodnota nad 1 znamená, že obec na provoz a investice vydala víc, než kolik činí její běžné příjmy.',
    'Above 1, the town spent more on running costs and investment than its current revenue.',
  ),
  unit: 'times',
  formula: ratio(f.totalExpenditure, f.currentRevenue),
  better: 'lower',
  scale: ABC,
  limits: { best: atMost(1), worst: above(1.2) },
};

const TRKV: Indicator = {
  id: 'TRKV',
  name: text('Investice placené z dotací', 'Investment paid by grants'),
  meaning: text(
    'Jaké části investic odpovídají investiční dotace přijaté v témže roce.',
    'The year’s capital grants as a share of its investment.',
  ),
  unit: 'percent',
  formula: ratio(f.capitalTransfers, f.capitalExpenditure),
  better: 'lower',
  scale: ABC,
  limits: { best: atMost(0.4), worst: atLeast(0.8) },
};

const PUSBR: Indicator = {
  id: 'PUSBR',
  name: text('Zatížení úroky', 'Burden of interest'),
  meaning: text(
    'Jakou část provozního přebytku před úroky spotřebují úroky.',
    'How much of the operating surplus before interest goes on interest.',
  ),
  unit: 'percent',
  formula: ratio(f.interest, common.capacity),
  better: 'lower',
  scale: ABC,
  limits: { best: atMost(0.04), worst: above(0.08) },
};

const CZCA1: Indicator = {
  id: 'CZCA1',
  name: text('Cizí zdroje bez záloh na dotace vůči majetku', 'Liabilities less grant advances, against assets'),
  meaning: text(
    'Podíl cizích zdrojů na majetku bez dlouhodobých záloh na dotace, které obec po vyúčtování nevrací.',
    'Liabilities against assets, leaving out long-term advances on grants, which are not paid back once accounted for.',
  ),
  unit: 'percent',
  formula: ratio(minus(f.liabilities, f.grantAdvances), f.grossAssets),
  better: 'lower',
  scale: ABC,
  limits: { best: atMost(0.1), worst: above(0.25) },
};

const DCZ: Indicator = { ...common.debtToLiabilities, id: 'DCZ', formula: ratio(f.debt, f.liabilities) };

const groups: IndicatorGroup[] = [
  { id: 'budget', name: text('Rozpočtové hospodaření', 'Budget'), indicators: [SBR, BUKBP, KVBP, TRKV] },
  { id: 'debt', name: text('Zadluženost', 'Debt'), indicators: [PUSBR, CZCA1, DCZ] },
];

export const extended: Method = {
  id: 'extended',
  name: text('Další ukazatele finanční stability', 'Further indicators of financial stability'),
  shortName: text('Další ukazatele', 'Further indicators'),
  purpose: text(
    'Sedm dalších ukazatelů ze sady Slezské univerzity. Známkují se jednotlivě a do známky finanční stability nevstupují.',
    'Seven more indicators from the Silesian University’s set. Each is graded on its own, and none enters the stability grade.',
  ),
  weaknesses: text(
    'Rok s velkou dotovanou stavbou zhorší KVBP i TRKV, i když obec hospodaří dobře. Dotace navíc často přijde v jiném roce než výdaj.',
    'A year with a large subsidised project worsens KVBP and TRKV, however well the town is run. And a grant often comes in another year than its spending.',
  ),
  departures: [
    text(
      'Meze KVBP a PUSBR jsou z pravidel, která v roce 2022 přijalo zastupitelstvo České Kamenice.',
      'The limits of KVBP and PUSBR are from the rules that the council of Česká Kamenice adopted in 2022.',
    ),
    text(
      'U TRKV počítáme jen investiční transfery. To i mez pro známku C je náš předpoklad.',
      'For TRKV it is our assumption that only capital transfers count, and so is the C limit.',
    ),
    text(
      'Účet 472 je v rozvaze až od roku 2012; za dřívější roky se v CZCA1 nic neodečítá.',
      'Account 472 has been on the balance sheet since 2012; for earlier years CZCA1 takes nothing off.',
    ),
  ],
  source: 'Szarowská, Majerová a Šebestová, Český finanční a účetní časopis 2018/1',
  headlines: [],
  measures: () => ({ groups, verdicts: [] }),
};
