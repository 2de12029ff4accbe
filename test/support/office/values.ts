// What an attribute may hold.

export const isNumber = (value) => /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value);

const between = (least, most) => (value) => isNumber(value) && Number(value) >= least && Number(value) <= most;
const whole = (least, most) => (value) => /^-?\d+$/.test(value) && between(least, most)(value);
const oneOf = (words) => (value) => words.split(' ').includes(value);
const like = (pattern) => (value) => pattern.test(value);

const FURTHEST_EMU = 27_273_042_316_900;
const position = whole(-FURTHEST_EMU, FURTHEST_EMU);
const length = whole(0, FURTHEST_EMU);
const unsigned = whole(0, 2 ** 32 - 1);
const twips = whole(0, 31_680);
const fontSize = whole(100, 400_000);
const wordColour = like(/^(auto|[\dA-F]{6})$/i);
const range = like(/^[A-Z]{1,3}[1-9]\d*(:[A-Z]{1,3}[1-9]\d*)?$/);

const RULES = {
  'a:off': { x: position, y: position },
  'a:ext': { cx: length, cy: length },
  'a:gridCol': { w: length },
  'a:tr': { h: length },
  'a:tcPr': { marL: length, marR: length, marT: length, marB: length, anchor: oneOf('t ctr b') },
  'a:bodyPr': { lIns: length, rIns: length, tIns: length, bIns: length, anchor: oneOf('t ctr b') },
  'a:ln': { w: whole(0, 20_116_800) },
  'a:pPr': { algn: oneOf('l ctr r just') },
  'a:rPr': { sz: fontSize },
  'a:defRPr': { sz: fontSize },
  'a:endParaRPr': { sz: fontSize },
  'a:srgbClr': { val: like(/^[\dA-F]{6}$/i) },
  'c:axId': { val: unsigned },
  'c:idx': { val: unsigned },
  'c:order': { val: unsigned },
  'c:ptCount': { val: unsigned },
  'c:gapWidth': { val: whole(0, 500) },
  'c:overlap': { val: whole(-100, 100) },
  'c:size': { val: whole(2, 72) },
  'c:min': { val: isNumber },
  'c:max': { val: isNumber },
  'c:majorUnit': { val: between(Number.MIN_VALUE, Number.MAX_VALUE) },
  'c:grouping': { val: oneOf('standard clustered stacked percentStacked') },
  'c:orientation': { val: oneOf('minMax maxMin') },
  'c:legendPos': { val: oneOf('b t l r tr') },
  'c:tickLblPos': { val: oneOf('high low nextTo none') },
  'p:cNvPr': { id: unsigned },
  'p:sldId': { id: whole(256, 2 ** 31 - 1) },
  'p:sldSz': { cx: whole(914_400, 51_206_400), cy: whole(914_400, 51_206_400) },
  'wp:docPr': { id: unsigned },
  'wp:extent': { cx: length, cy: length },
  'w:gridCol': { 'w:w': twips },
  'w:tcW': { 'w:w': twips },
  'w:sz': { 'w:val': whole(1, 3276) },
  'w:color': { 'w:val': wordColour },
  'w:shd': { 'w:fill': wordColour },
  'x:c': { r: range, t: oneOf('b e inlineStr n s str') },
  'x:col': { min: whole(1, 16_384), max: whole(1, 16_384), width: between(0, 255) },
  'x:row': { r: whole(1, 1_048_576), ht: between(0, 409.5) },
  'x:dimension': { ref: range },
  'x:mergeCell': { ref: range },
  'x:pane': { topLeftCell: range, xSplit: unsigned, ySplit: unsigned },
  'x:table': { ref: range },
};

const LEAKED = /\b(NaN|undefined|null|Infinity)\b|\[object /;

export function* valueDefects({ elements }) {
  for (const { name, attributes, text } of elements) {
    if (LEAKED.test(text)) yield `${name} reads "${text}"`;
    for (const [key, value] of Object.entries(attributes)) {
      const isAllowed = RULES[name]?.[key] ?? (() => true);
      if (LEAKED.test(value) || !isAllowed(value)) yield `${name} has ${key}="${value}"`;
    }
  }
}
