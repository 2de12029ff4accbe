import { formatNumber } from '@/i18n/format';
import { fill, join, lowerFirst, phrase, type Text } from '@/i18n/text';
import { FIGURES } from './catalogue';
import type { Formula, Term } from './formula';

export const nameOf = (formula: Term['formula']): Text =>
  formula.op === 'figure' ? FIGURES[formula.id].name : formula.name;

function termInWords({ formula, lag }: Term): Text {
  const name = lowerFirst(nameOf(formula));
  return lag ? phrase('{name} [rok −{lag}]', '{name} [year −{lag}]', { name, lag }) : name;
}

/** The formula as a line of text: in words, or with whatever `printTerm` puts in their place. */
export function printFormula(formula: Formula, printTerm: (term: Term) => Text = termInWords, lag = 0): Text {
  const print = (operand: Formula) => printFormula(operand, printTerm, lag);
  const bracketed = (operand: Formula, ...ops: Formula['op'][]) =>
    ops.includes(operand.op) ? join(['(', print(operand), ')'], '') : print(operand);

  switch (formula.op) {
    case 'figure':
    case 'named':
      return printTerm({ formula, lag });
    case 'constant':
      return formatNumber(formula.value, 4, 0);
    case 'sum':
      return join(
        [join(formula.plus.map(print), ' + '), ...formula.minus.map((term) => bracketed(term, 'sum'))],
        ' − ',
      );
    case 'product':
      return join([bracketed(formula.left, 'sum'), bracketed(formula.right, 'sum')], ' × ');
    case 'ratio':
      return join([bracketed(formula.top, 'sum'), bracketed(formula.bottom, 'sum', 'product', 'ratio')], ' ÷ ');
    case 'positivePart':
      return phrase('max(0; {x})', 'max(0, {x})', { x: print(formula.of) });
    case 'lag':
      return printFormula(formula.of, printTerm, lag + formula.years);
    case 'rule':
      return fill(formula.wording, { x: print(formula.of) });
  }
}
