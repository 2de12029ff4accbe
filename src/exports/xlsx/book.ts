// Written by hand, since SheetJS writes neither bold text nor frozen panes.
import { strToU8, zipSync } from 'fflate';
import type { Sheet } from './sheet';
import { sheetNames } from './sheet-names';
import { sheetXml } from './sheet-xml';
import { Styles } from './styles';
import { escaped, Register, SPREADSHEET } from './xml';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

interface Link {
  /** Names both the relationship and the content type. */
  kind: string;
  path: string;
}

const relationshipId = (at: number) => `rId${at + 1}`;

function relationshipsXml(links: Link[]): string {
  const entries = links.map(
    ({ kind, path }, at) =>
      `<Relationship Id="${relationshipId(at)}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${entries.join('')}</Relationships>`;
}

function contentTypesXml(parts: Link[]): string {
  const entries = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...[{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
      ({ kind, path }) => `<Override PartName="/xl/${path}" ContentType="${MEDIA_TYPE}.${kind}+xml"/>`,
    ),
  ];
  return `<Types xmlns="${PACKAGE}/content-types">${entries.join('')}</Types>`;
}

function workbookXml(sheets: Sheet[]): string {
  const entries = sheetNames(sheets.map(({ name }) => name)).map(
    (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="${relationshipId(at)}"/>`,
  );
  const content = `<bookViews><workbookView/></bookViews><sheets>${entries.join('')}</sheets>`;
  return `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">${content}</workbook>`;
}

function stringsXml({ values }: Register): string {
  const entries = values.map((value) => `<si><t xml:space="preserve">${escaped(value)}</t></si>`);
  return `<sst xmlns="${SPREADSHEET}">${entries.join('')}</sst>`;
}

export function bookBytes(sheets: Sheet[]): Uint8Array<ArrayBuffer> {
  const shared = { styles: new Styles(), strings: new Register() };
  // The sheets go first: they fill the styles and strings, and the workbook counts on their relationship ids.
  const parts = [
    ...sheets.map(({ rows }, at) => ({
      kind: 'worksheet',
      path: `worksheets/sheet${at + 1}.xml`,
      xml: sheetXml(rows, at === 0, shared),
    })),
    { kind: 'styles', path: 'styles.xml', xml: shared.styles.xml() },
    { kind: 'sharedStrings', path: 'sharedStrings.xml', xml: stringsXml(shared.strings) },
  ];
  const files = {
    '[Content_Types].xml': contentTypesXml(parts),
    '_rels/.rels': relationshipsXml([{ kind: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': workbookXml(sheets),
    'xl/_rels/workbook.xml.rels': relationshipsXml(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const encoded = Object.entries(files).map(([path, xml]) => [path, strToU8(DECLARATION + xml)] as const);
  return zipSync(Object.fromEntries(encoded)) as Uint8Array<ArrayBuffer>;
}

export const bookOf = (sheets: Sheet[]): Blob => new Blob([bookBytes(sheets)], { type: `${MEDIA_TYPE}.sheet` });
