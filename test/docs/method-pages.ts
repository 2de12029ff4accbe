// The pages under docs/methods, written from the same definitions that compute the results.
import { FIGURE_IDS, FIGURES, ZERO_UNLESS_GIVEN } from '@/figures/catalogue';
import { ASSUMED_FORMULAS } from '@/figures/derived';
import { operandsOf } from '@/figures/formula';
import { printFormula } from '@/figures/print-formula';
import { whereToFind } from '@/figures/where-to-find';
import { printLimits } from '@/methods/grades';

const GENERATED = '<!-- Generated from the code: change src/, then run `npm test -- -u`. -->';
const code = (id) => `\`${id}\``;
const row = (cells) => `| ${cells.join(' | ')} |`;
const bullets = (items) => items.map((item) => `- ${item}`).join('\n');
const page = (...blocks) => `${[GENERATED, ...blocks].flat(3).filter(Boolean).join('\n\n')}\n`;

/** Leaves out the columns that no row fills. */
function table(header, rows) {
  const used = (cells) => cells.filter((_, column) => rows.some((each) => each[column])).map((cell) => cell ?? '');
  return [header, header.map(() => '---'), ...rows].map((cells) => row(used(cells))).join('\n');
}

const partsOf = (formula) => [formula, ...operandsOf(formula).flatMap(partsOf)];

const WITHOUT_DENOMINATOR = {
  notRated: 'not rated',
  zero: '0',
  unbounded: '∞',
  unboundedUnlessZero: '∞, or 0 for a numerator ≤ 0',
  unboundedBySign: '±∞ by the numerator’s sign',
};

function limitsInWords({ limits, scale, unit, worstWhen }) {
  if (!limits || !scale) return '';
  const ranges = printLimits(limits, scale, unit).map(({ grade, range }) => `**${grade.id}** ${range.en}`);
  return [...ranges, ...(worstWhen ? [`**${scale.at(-1).id}** ${worstWhen.wording.en}`] : [])].join('; ');
}

const indicatorTable = (indicators) =>
  table(
    ['id', 'indicator', 'formula', 'limits', 'weight', 'better', 'denominator ≤ 0'],
    indicators
      .map((indicator) => [
        code(indicator.id),
        indicator.name.en,
        printFormula(indicator.formula).en,
        limitsInWords(indicator),
        indicator.weight,
        !indicator.limits && indicator.better,
        WITHOUT_DENOMINATOR[indicator.formula.noDenominator],
      ])
      .map((cells) => cells.map((cell) => cell || undefined)),
  );

function namedQuantities(groups) {
  const parts = groups.flatMap(({ indicators }) => indicators).flatMap(({ formula }) => partsOf(formula));
  const lines = parts.filter(({ op }) => op === 'named').map(({ name, of }) => `${name.en} = ${printFormula(of).en}`);
  return lines.length > 0 && ['## Quantities in the formulas', bullets([...new Set(lines)])];
}

const verdictLine = ({ id, name, inputs }) =>
  `${code(id)}, ${name.en}${inputs.length ? `, from ${inputs.map(code).join(', ')}` : ''}.`;

/** Verdicts that share a rule are described together. */
const verdictSections = (verdicts) =>
  [...new Set(verdicts.map(({ rule }) => rule.en))].map((rule) => {
    const sharing = verdicts.filter((verdict) => verdict.rule.en === rule);
    const grades = sharing[0].scale.map(({ id, name }) => [id, name.en]);
    return [bullets(sharing.map(verdictLine)), rule, grades.length > 0 && table(['grade', 'meaning'], grades)];
  });

const settingLine = ({ id, name, options }) =>
  `${name.en}, ${code(`--set ${id}=…`)}: ${options.map((option) => `${code(option.id)} (${option.name.en})`).join(', ')}.`;

export const methodPage = ({ method, groups, verdicts, notices = [] }) =>
  page(
    `# ${method.name.en} (${code(method.id)})`,
    method.purpose.en,
    `Source: ${method.source}.`,
    notices.map((notice) => notice.en),
    groups.map(({ name, indicators }) => [`## ${name.en}`, indicatorTable(indicators)]),
    namedQuantities(groups),
    verdicts.length > 0 && ['## Verdicts', verdictSections(verdicts)],
    method.period && ['## Over a period', method.period.rule.en],
    method.settings && ['## Settings', 'The first option is the default.', bullets(method.settings.map(settingLine))],
    '## Weaknesses',
    method.weaknesses.en,
    method.departures.length > 0 && ['## Departures from the source', bullets(method.departures.map(({ en }) => en))],
  );

function noteOn(id) {
  if (ZERO_UNLESS_GIVEN.includes(id)) return 'assumed 0 where a summary table has no such column';
  if (ASSUMED_FORMULAS.includes(id)) return 'our assumption; the source lists no items';
  return FIGURES[id].choices?.map((choice) => code(choice.id)).join(' ');
}

export const figuresPage = () =>
  page(
    '# Figures',
    'Every formula is made of these. The id, or the name in either language, heads a column of a summary table; `kondice report` prints it as `figure.<id>`. Lines are those of today’s balance sheet.',
    table(
      ['id', 'name', 'Czech name', 'from', 'note'],
      FIGURE_IDS.map((id) => [
        code(id),
        FIGURES[id].name.en,
        FIGURES[id].name.cs,
        whereToFind(id)?.en ?? (FIGURES[id].group === 'register' ? 'the register' : 'typed in'),
        noteOn(id),
      ]),
    ),
  );
