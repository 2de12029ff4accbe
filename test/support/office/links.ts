// What holds a package together: content types, relationships and ids.
import { named, relationshipsOf, repeatsIn } from './package';

const TYPES = '[Content_Types].xml';

/** How the content type of a relationship's target ends. The default for `.xml` does not do for these. */
const TYPE_ENDINGS = {
  officeDocument: '.main+xml',
  ...Object.fromEntries(
    'chart footer notesMaster notesSlide sharedStrings slide slideLayout slideMaster styles table theme worksheet'
      .split(' ')
      .map((kind) => [kind, `.${kind}+xml`]),
  ),
};

const NEEDED_LINKS = {
  'p:presentation': ['slideMaster'],
  'p:sld': ['slideLayout'],
  'p:sldLayout': ['slideMaster'],
  'p:sldMaster': ['slideLayout', 'theme'],
  'p:notesMaster': ['theme'],
  'p:notes': ['notesMaster', 'slide'],
};

/** Attributes whose values may not repeat within a part. */
const IDS = [
  ['Relationship', 'Id'],
  ['Override', 'PartName'],
  ['Default', 'Extension'],
  ['p:cNvPr', 'id'],
  ['p:sldId', 'id'],
  ['p:sldLayoutId', 'id'],
  ['wp:docPr', 'id'],
  ['w:style', 'w:styleId'],
  ['w:bookmarkStart', 'w:id'],
  ['x:sheet', 'sheetId'],
  ['x:numFmt', 'numFmtId'],
  ['x:tableColumn', 'id'],
];

function typeOf(parts, path) {
  const find = (name, test) => named(parts.get(TYPES), name).find(({ attributes }) => test(attributes));
  const override = find('Override', ({ PartName }) => PartName === `/${path}`);
  return (override ?? find('Default', ({ Extension }) => path.endsWith(`.${Extension}`)))?.attributes.ContentType;
}

function* relationshipDefects(parts, path) {
  for (const { id, kind, target, isExternal } of relationshipsOf(parts, path)) {
    if (isExternal) continue;
    if (!parts.has(target)) yield `relationship ${id} leads to the missing ${target}`;
    else if (!typeOf(parts, target)?.endsWith(TYPE_ENDINGS[kind] ?? ''))
      yield `${target} lacks the content type of a ${kind}`;
  }
}

function reachedFrom(parts, path, reached = new Set()) {
  for (const { target } of relationshipsOf(parts, path)) {
    if (!reached.has(target)) reachedFrom(parts, target, reached.add(target));
  }
  return reached;
}

export function* packageDefects(parts) {
  if (!parts.has(TYPES)) yield `${TYPES} is missing`;
  if (!relationshipsOf(parts, '').some(({ kind }) => kind === 'officeDocument')) yield 'there is no main part';
  yield* relationshipDefects(parts, '');
  for (const { attributes } of named(parts.get(TYPES), 'Override')) {
    if (!parts.has(attributes.PartName.slice(1))) yield `${attributes.PartName} is declared but missing`;
  }
  const reached = reachedFrom(parts, '');
  for (const path of parts.keys()) {
    if (path === TYPES) continue;
    if (!typeOf(parts, path)) yield `${path} has no content type`;
    const owner = path.replace(/_rels\/([^/]*)\.rels$/, '$1');
    if (owner !== '' && !reached.has(owner)) yield `nothing leads to ${path}`;
  }
  const masters = [...parts.values()].filter(({ elements }) => /^p:\w+Master$/.test(elements[0]?.name));
  const themes = masters.flatMap(({ path }) => relationshipsOf(parts, path)).filter(({ kind }) => kind === 'theme');
  for (const theme of repeatsIn(themes.map(({ target }) => target))) yield `two masters share ${theme}`;
}

export function* linkDefects(part, parts) {
  yield* relationshipDefects(parts, part.path);
  const links = relationshipsOf(parts, part.path);
  for (const kind of NEEDED_LINKS[part.elements[0]?.name] ?? []) {
    if (!links.some((link) => link.kind === kind)) yield `has no relationship to a ${kind}`;
  }
  for (const { name, attributes } of part.elements) {
    for (const [key, id] of Object.entries(attributes)) {
      if (key.startsWith('r:') && !links.some((link) => link.id === id))
        yield `${name} names ${id}, which is no relationship`;
    }
  }
  for (const [name, key] of IDS) {
    for (const id of repeatsIn(named(part, name).map(({ attributes }) => attributes[key])))
      yield `${name} repeats the ${key} ${id}`;
  }
}
