// What the product says of a town, in the shape that the checker and the tests read.
import { choosePeers } from '@/analysis/peers';
import { Study } from '@/analysis/study';
import { STABILITY } from '@/methods/references';
import { Rulebook } from '@/methods/rulebook';
import { counselView } from '@/views/findings/counsel-view';
import { inFull } from '@/views/findings/words';
import { debtRuleView } from '@/views/town/debt-rule';

export function studyIn(library, ico, period = {}, rulebook = new Rulebook()) {
  const ledger = library.ledger();
  const town = ledger.entities.get(ico);
  const { peers, option } = choosePeers(ledger, town, []);
  return new Study({ ledger, town, peers, peersName: option.name, rulebook, ...period });
}

/** The headline, findings and advice, with the debt rule's card where it says anything. */
export function remarksOf(study, counsel) {
  const { year, headline, findings, advice } = counselView(counsel);
  const remarks = [headline, ...findings, ...advice].map((remark) => ({ ...remark, ...inFull(remark) }));
  const { cell, sentence } = debtRuleView(study, year, counsel.headline);
  return cell.grade ? [...remarks, { id: 'card.debtRule', kind: 'context', ...sentence }] : remarks;
}

/** The stability grade that the page shows beside the headline. */
export function gradeIn(study, headlineYear) {
  const year = Math.min(headlineYear, study.latest);
  const { grade, partial } = study.cell(STABILITY.verdict, year);
  return grade && { year, symbol: grade.symbol, rated: partial?.rated ?? 10 };
}
