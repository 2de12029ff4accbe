import type { TownLabel } from '@/analysis/towns';
import { formatNumber } from '@/i18n/format';
import { icoLabel } from '@/statements/identity';
import { common } from '../words/messages';
import type { Translate } from '../words/use-text';

/** What tells two towns of one name apart. */
export const townFacts = (t: Translate, { district, population, ico }: TownLabel): string =>
  [
    district && t(common.district, { name: district }),
    population && t(common.residents, { count: formatNumber(population) }),
    `IČO ${icoLabel(ico)}`,
  ]
    .filter(Boolean)
    .join(' · ');
