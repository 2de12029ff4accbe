import { valueOf } from '@/figures/result';
import { formatMoney, formatPercent } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import { FIRST_YEAR_OF_DEBT_RULE } from '@/methods/monitoring/monitoring';
import type { Study } from '../study';

export function debtRuleSentence(study: Study, year: number): Text {
  const { result, grade } = study.cell({ id: 'monitoring.debtRule' }, year);
  if (result.kind === 'unknown') return result.reason;
  if (study.amount('debt', year) === 0) return text('Obec nemá žádný dluh.', 'The town has no debt.');
  const share = phrase(
    'Dluh činí {share} průměrných příjmů za čtyři roky; zákonná mez je 60\u00a0%.',
    'Debt is {share} of mean revenue over four years; the legal limit is 60%.',
    { share: formatPercent(valueOf(result) ?? 0) },
  );
  const cut = study.value({ id: 'monitoring.requiredCut' }, year);
  if (grade?.id !== 'fail' || !cut || year < FIRST_YEAR_OF_DEBT_RULE) return share;
  return join([
    share,
    phrase('V roce {next} jej obec musí snížit aspoň o {cut}.', 'In {next} the town must cut it by at least {cut}.', {
      next: year + 1,
      cut: formatMoney(cut),
    }),
  ]);
}
