// An Office file as its parts, each XML part as a tree.
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

const OOXML = 'http://schemas.openxmlformats.org';

/** Elements are named by these prefixes, whichever the file itself uses. */
const PREFIXES = {
  [`${OOXML}/drawingml/2006/main`]: 'a',
  [`${OOXML}/drawingml/2006/chart`]: 'c',
  [`${OOXML}/drawingml/2006/wordprocessingDrawing`]: 'wp',
  [`${OOXML}/officeDocument/2006/relationships`]: 'r',
  [`${OOXML}/presentationml/2006/main`]: 'p',
  [`${OOXML}/spreadsheetml/2006/main`]: 'x',
  [`${OOXML}/wordprocessingml/2006/main`]: 'w',
};

function nameOf({ uri, local, name }) {
  return uri in PREFIXES ? `${PREFIXES[uri]}:${local}` : name;
}

/** Every element in document order, the root first. Throws unless the bytes are well-formed XML. */
function elementsOf(bytes) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => {
    const attributes = Object.fromEntries(Object.values(tag.attributes).map((each) => [nameOf(each), each.value]));
    const element = { name: nameOf(tag), attributes, parent: open.at(-1), children: [], text: '' };
    element.parent?.children.push(element);
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(new TextDecoder('utf-8', { fatal: true }).decode(bytes)).close();
  return elements;
}

function partOf(path, bytes) {
  if (!/\.(xml|rels)$/.test(path)) return { path, bytes, elements: [] };
  try {
    return { path, bytes, elements: elementsOf(bytes) };
  } catch (error) {
    return { path, bytes, elements: [], error: error.message };
  }
}

/** By path. */
export function partsOf(bytes) {
  const files = Object.entries(unzipSync(bytes)).filter(([path]) => !path.endsWith('/'));
  return new Map(files.map(([path, content]) => [path, partOf(path, content)]));
}

export const named = (part, name) => part?.elements.filter((element) => element.name === name) ?? [];
export const childrenOf = (element, name) => element?.children.filter((each) => each.name === name) ?? [];
export const childOf = (element, name) => childrenOf(element, name)[0];
export const valueIn = (element, name) => childOf(element, name)?.attributes.val;
export const within = (element, name) =>
  element.children.flatMap((child) => (child.name === name ? child : within(child, name)));

export const repeatsIn = (values) => [...new Set(values.filter((value, at) => values.indexOf(value) < at))];

/** Of a part, or of the package for the path ''. */
export function relationshipsOf(parts, path) {
  const folder = posix.dirname(path);
  const list = parts.get(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
  return named(list, 'Relationship').map(({ attributes: { Id, Type = '', Target = '', TargetMode } }) => ({
    id: Id,
    kind: posix.basename(Type),
    target: posix.resolve('/', folder, Target).slice(1),
    isExternal: TargetMode === 'External',
  }));
}

export function linkedPart(parts, path, element) {
  const link = relationshipsOf(parts, path).find(({ id }) => id === element?.attributes['r:id']);
  return parts.get(link?.target);
}
