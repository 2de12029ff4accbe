// Holds all that the page and the worker use of the language, the platform and CSS against MDN's compatibility data.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../scripts/browsers.js';
import { compat, firstVersion, lackingIn } from '../support/engines/compat';

const sources = (ending) =>
  readdirSync('src', { recursive: true })
    .filter((name) => ending.test(name) && !name.startsWith('cli'))
    .map((name) => join('src', name));

/** `es.typed-array.to-sorted` is `TypedArray.toSorted`. */
const POLYFILLED = [...readFileSync('src/worker/polyfills.ts', 'utf8').matchAll(/modules\/es\.([\w.-]+)'/g)].map(
  ([, name]) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()),
);

const ownerName = (name) =>
  name.replace(/^Readonly|Constructor$/g, '').replace(/^(Big)?(Ui|I|Float)(nt)?\d+(Clamped)?Array$/, 'TypedArray');

function featureOf(owner, member) {
  const members = compat.javascript.builtins[owner] ?? compat.api[owner];
  return member === undefined ? members : (members?.[member] ?? members?.[`${member}_static`]);
}

/** The name of a global, or the possible owners and the name of a member. */
function usesAt(node, checker) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const declaration =
    symbol && symbol.declarations?.find((each) => /typescript\/lib\//.test(each.getSourceFile().fileName));
  if (!declaration || ts.isTypeReferenceNode(node.parent)) return [];
  const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  if (!isMember) return [[node.text], ['Window', node.text]];
  const holder = declaration.parent.name?.text ?? declaration.parent.parent?.name?.text ?? '';
  const receiver = checker.getNonNullableType(checker.getTypeAtLocation(node.parent.expression)).symbol?.name ?? '';
  return [holder, receiver].map((owner) => [ownerName(owner), node.text]);
}

function tooNewIn(files, replacements = {}) {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => replacements[name] ?? ts.sys.readFile(name);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  const found = new Set();
  const visit = (node) => {
    const isStreamLoop =
      ts.isForOfStatement(node) && checker.getTypeAtLocation(node.expression).symbol?.name === 'ReadableStream';
    for (const use of isStreamLoop ? [['ReadableStream', '@@asyncIterator']] : usesAt(node, checker)) {
      const feature = featureOf(...use);
      if (feature?.__compat && lackingIn(feature).length > 0) found.add(use.join('.'));
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file));
  return [...found].filter((name) => !POLYFILLED.includes(name));
}

test('the source uses nothing that one of the oldest browsers lacks', () => {
  expect(tooNewIn(sources(/\.tsx?$/))).toEqual([]);
});

test('the check finds a newer global, method, static method and loop', () => {
  const code = `requestIdleCallback(() => AbortSignal.any([]));
    document.body.showPopover();
    [1].toSorted();
    export const read = async (stream: ReadableStream) => { for await (const chunk of stream) void chunk; };`;
  expect(tooNewIn(['probe.ts'], { 'probe.ts': code })).toEqual([
    'Window.requestIdleCallback',
    'AbortSignal.any',
    'HTMLElement.showPopover',
    'ReadableStream.@@asyncIterator',
  ]);
});

function tooNewInCss(css) {
  const plain = css.replace(/\/\*.*?\*\//gs, '');
  const { properties, selectors, types } = compat.css;
  const named = (pattern, group) => [...plain.matchAll(pattern)].map(([, name]) => [name, group[name]]);
  const uses = [
    ...named(/[{;]\s*([a-z-]+): /g, properties),
    ...named(/:([a-z-]+)/g, selectors),
    ...named(/@([a-z-]+)/g, compat.css['at-rules']),
    ...named(/ ([a-z-]+)\(/g, { ...types, ...types.color }),
    ...named(/\d([a-z]+)\b/g, types.length),
    ...[...plain.matchAll(/([a-z-]+): ([a-z-]+);/g)].map(([, name, value]) => [value, properties[name]?.[value]]),
  ];
  return [
    ...new Set(uses.filter(([, feature]) => feature?.__compat && lackingIn(feature).length).map(([name]) => name)),
  ];
}

const PREFIXED_BY_THE_BUILD = ['print-color-adjust', 'exact', 'user-select', 'none'];
/** Without these a title breaks elsewhere, the print dialog picks the paper, and a phone scrolls the sheet. */
const POLISH = ['text-wrap', 'balance', 'page', 'size', 'zoom', 'overflow-anchor'];

test('the styles need nothing that one of the oldest browsers lacks', () => {
  const css = sources(/\.css$/).map((path) => readFileSync(path, 'utf8'));
  expect(tooNewInCss(css.join('\n')).filter((name) => ![...PREFIXED_BY_THE_BUILD, ...POLISH].includes(name))).toEqual(
    [],
  );
  expect(tooNewInCss('a:has(b) { field-sizing: content; color: light-dark(red, blue); height: 2lh; }')).toEqual([
    'field-sizing',
    'has',
    'light-dark',
    'lh',
    'content',
  ]);
});

test('the probes for an old browser came with exactly our oldest versions', () => {
  const probes = [compat.api.MathMLElement, compat.api.DecompressionStream];
  const oldest = (browser, all) => Math.max(...all.map((probe) => firstVersion(probe, browser)));
  expect({
    chrome: oldest('chrome', probes),
    edge: oldest('edge', probes),
    firefox: oldest('firefox', [...probes, compat.javascript.builtins.Array.toSorted]),
    safari: oldest('safari', probes),
  }).toEqual(OLDEST_BROWSERS);
  const check = readFileSync('src/app/too-old.js', 'utf8');
  expect([...check.matchAll(/'(\w+)' in /g)].map(([, name]) => name)).toEqual([
    'MathMLElement',
    'DecompressionStream',
    'mozInnerScreenX',
    'toSorted',
  ]);
});
