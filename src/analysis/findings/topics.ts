import { text, type Text } from '@/i18n/text';

/** Related indicators, which together make one finding. The first is the one to speak of when all is well. */
export interface Topic {
  id: string;
  importance: number;
  /** By indicator id: what its value means, as the second half of a headline. */
  claims: Record<string, Text>;
  leads: Record<'good' | 'fair' | 'poor' | 'worsening', Text>;
}

const leads = (...pairs: [string, string][]): Topic['leads'] => {
  const [good, fair, poor, worsening] = pairs.map((pair) => text(...pair)) as [Text, Text, Text, Text];
  return { good, fair, poor, worsening };
};

export const TOPICS: Topic[] = [
  {
    id: 'debt',
    importance: 9,
    claims: {
      'stability.CDSBR': text(
        'z provozního přebytku by jej obec splatila za {value}',
        'the operating surplus would repay it in {value}',
      ),
      'stability.DSSBR': text(
        'splátky a úroky berou {value} provozního přebytku',
        'repayments and interest take {value} of the operating surplus',
      ),
      'stability.DSC': text('ukazatel DSC činí {value}', 'the DSC indicator is {value}'),
      'stability.CZCA': text('cizí zdroje tvoří {value} majetku', 'liabilities are {value} of assets'),
    },
    leads: leads(
      ['Dluh je nízký', 'Debt is low'],
      ['Dluh je vyšší, než se doporučuje', 'Debt is above the recommended level'],
      ['Dluh je vysoký', 'Debt is high'],
      ['Dluh tíží stále víc', 'Debt weighs more and more'],
    ),
  },
  {
    id: 'savings',
    importance: 8,
    claims: {
      'stability.BUKBV': text('stačily by na {value} provozu', 'they would cover {value} of running costs'),
      'stability.FZ': text(
        'na korunu závazků připadá {value}\u00a0Kč úspor',
        'there is {value}\u00a0Kč saved for each crown owed',
      ),
    },
    leads: leads(
      ['Úspory jsou dostatečné', 'Savings are ample'],
      ['Úspory jsou nižší, než se doporučuje', 'Savings are below the recommended level'],
      ['Úspory téměř chybějí', 'Savings are all but gone'],
      ['Úspor ubývá', 'Savings are shrinking'],
    ),
  },
  {
    id: 'liquidity',
    importance: 5,
    claims: {
      'stability.OL': text(
        'na korunu krátkodobých závazků připadá {value}\u00a0Kč v penězích',
        'there is {value}\u00a0Kč in cash for each crown due within a year',
      ),
      'stability.CL': text(
        'na korunu krátkodobých závazků připadá {value}\u00a0Kč oběžných aktiv',
        'there is {value}\u00a0Kč of current assets for each crown due within a year',
      ),
    },
    leads: leads(
      ['Na placení účtů je dost peněz', 'There is enough to pay the bills'],
      ['Likvidita je jen přijatelná', 'Liquidity is only acceptable'],
      ['Na placení účtů nemusí stačit peníze', 'Money may not stretch to the bills'],
      ['Likvidita slábne', 'Liquidity is weakening'],
    ),
  },
  {
    id: 'balance',
    importance: 4,
    claims: { 'stability.RS': text('saldo činí {value} příjmů', 'the balance is {value} of revenue') },
    leads: leads(
      ['Rozpočet vyšel bez schodku', 'The budget closed without a deficit'],
      ['Rozpočet skončil schodkem', 'The budget closed in deficit'],
      ['Schodek převýšil úspory', 'The deficit exceeded savings'],
      ['Saldo rozpočtu se zhoršuje', 'The budget balance is worsening'],
    ),
  },
  {
    id: 'independence',
    importance: 2,
    claims: {
      'stability.VPCP': text('vlastní příjmy tvoří {value} všech příjmů', 'its own revenue is {value} of the total'),
    },
    leads: leads(
      ['Obec je soběstačná', 'The town stands on its own feet'],
      ['Obec se zčásti opírá o dotace', 'The town leans on grants somewhat'],
      ['Obec závisí na dotacích', 'The town depends on grants'],
      ['Závislost na dotacích roste', 'Dependence on grants is growing'],
    ),
  },
];

/** DSC has three readings; this is the claim for the default one. */
export const DEBT_TO_REVENUE_CLAIM = text('odpovídá {value} ročních příjmů', 'it equals {value} of a year’s revenue');
