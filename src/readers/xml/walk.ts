import { SaxesParser } from 'saxes';
import type { TextSource } from '../decoding/encoding';
import { checkLimit } from '../limits';
import type { Reading } from '../reading';
import { atLine, Refusal, refusal } from '../refusal';

/** An element whose children hold plain values. Names are local: prefixes differ between programs. */
export interface XmlRecord {
  /** From the root down to the element itself. */
  path: string[];
  fields: Map<string, string>;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** Streams the records of a document, innermost first. No entity is expanded and nothing is fetched. */
export async function walkXml(
  source: TextSource,
  reading: Reading,
  onRecord: (record: XmlRecord) => void,
): Promise<void> {
  const parser = new SaxesParser();
  const path: string[] = [];
  const open: { fields?: Map<string, string>; isLeaf: boolean }[] = [];
  let text = '';

  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw refusal(
        'XML definuje vlastní entity, které z bezpečnostních důvodů nečteme.',
        'The XML defines entities, which we do not read for safety’s sake.',
      );
  });
  parser.on('error', (error) => {
    throw refusal('XML je neúplné nebo poškozené ({detail}).', 'The XML is cut short or damaged ({detail}).', {
      detail: error.message.replace(/^[\d:]+ |\.$/g, '').slice(0, 80),
    });
  });
  parser.on('opentag', ({ name }) => {
    const parent = open.at(-1);
    if (parent) parent.isLeaf = false;
    checkLimit('xmlDepth', path.push(localName(name)));
    open.push({ isLeaf: true });
    text = '';
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', () => {
    const element = open.pop();
    const parent = open.at(-1);
    if (element?.isLeaf && parent) (parent.fields ??= new Map()).set(path.at(-1) ?? '', text.trim());
    else if (element?.fields) onRecord({ path, fields: element.fields });
    path.pop();
    text = '';
  });

  try {
    let started = false;
    for await (const { text: piece, fraction } of source.pieces()) {
      parser.write(started ? piece : piece.trimStart());
      started ||= piece.trim() !== '';
      await reading.advance(fraction);
    }
    parser.close();
  } catch (error) {
    throw error instanceof Refusal ? error.at(atLine(parser.line)) : error;
  }
}
