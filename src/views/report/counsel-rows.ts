import { counselOn } from '@/analysis/findings/counsel';
import type { Study } from '@/analysis/study';
import type { RowsOf } from '@/figures/ledger';
import type { Language } from '@/i18n/text';
import { toCrowns, toHalere } from '@/statements/model';
import { counselView } from '../findings/counsel-view';
import { inFull } from '../findings/words';
import type { ReportRow } from './report-rows';

/** The `finding.` and `advice.` rows of `kondice report`. */
export async function counselRows(study: Study, language: Language, rowsOf: RowsOf): Promise<ReportRow[]> {
  const { year, headline, findings, advice } = counselView(await counselOn(study, rowsOf));
  return [headline, ...findings, ...advice].map((remark) => ({
    period: String(year),
    id: remark.id,
    value: remark.amount === undefined ? undefined : toCrowns(toHalere(remark.amount)),
    grade: remark.kind,
    note: inFull(remark)[language],
  }));
}
