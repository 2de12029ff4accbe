// The library's file, mended so that PowerPoint has nothing to repair.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { xmlText } from '../office/xml-text';
import { chartBook } from './chart-book';
import { repairedChart } from './chart-repairs';
import { finishedChart, type ChartFinish } from './chart-xml';

const CONTENT_TYPES = '[Content_Types].xml';
const XML = /\.(xml|rels)$/;
const CHART = /^ppt\/charts\/chart(\d+)\.xml$/;
const CHART_BOOK = /^ppt\/embeddings\/\D+(\d+)\.xlsx$/;
const SLIDE_OR_LAYOUT = /^ppt\/slide\w*\/[^/]+\.xml$/;

/** The slides have no speaker's notes, and the library's master for them is out of order and has no theme of its own. */
const NOTES = /^ppt\/notes/;
const withoutNotes = (xml: string) =>
  xml
    .replace(/<Relationship [^>]*\/notes(?:Master|Slide)"[^>]*>/g, '')
    .replace(/<p:notesMasterIdLst>.*?<\/p:notesMasterIdLst>/, '')
    .replace(/<Notes>\d+</, '<Notes>0<');

const MASTER =
  '<Override PartName="/ppt/slideMasters/slideMaster1.xml" ContentType="application/vnd.openxmlformats-officedocument.presentationml.slideMaster+xml"/>';

/** The library declares as many masters as there are slides, and always writes one. */
function declaringOnly(paths: string[], xml: string): string {
  const hasFileOf = (extension: string) => paths.some((path) => path.endsWith(`.${extension}`));
  return xml
    .replace(/<Override PartName="\/ppt\/slideMasters\/[^>]*>/g, '')
    .replace('</Types>', `${MASTER}</Types>`)
    .replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, path: string) => (paths.includes(path) ? entry : ''))
    .replace(/<Default Extension="([^"]+)"[^>]*>/g, (entry, extension: string) => (hasFileOf(extension) ? entry : ''));
}

/** The library's ids for tables and the slide number clash with other shapes'. Nothing refers to any of them. */
function withUniqueIds(xml: string): string {
  let id = 0;
  return xml.replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`);
}

const repairedSlide = (xml: string) =>
  withUniqueIds(xml)
    .replace('</a:solidFill></p:bgPr>', '</a:solidFill><a:effectLst/></p:bgPr>')
    .replace(/(type="slidenum">.*?<a:t>)null</s, '$1‹#›<');

/** The library numbers charts and their workbooks in the order in which they were added, but not always from one. */
function placeAmong(paths: string[], pattern: RegExp, path: string): number {
  const numberOf = (each: string) => Number(pattern.exec(each)?.[1]);
  return pattern.test(path) ? paths.filter((other) => numberOf(other) < numberOf(path)).length : -1;
}

/** `finishes` has one entry for each chart, in the order in which they were added. */
export function mendedDeck(deck: Uint8Array, finishes: ChartFinish[]): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(deck, { filter: ({ name }) => !name.endsWith('/') && !NOTES.test(name) });
  const paths = Object.keys(parts);
  const mendedXml = (path: string, xml: string) => {
    const finish = finishes[placeAmong(paths, CHART, path)];
    if (finish) return finishedChart(repairedChart(xml), finish);
    if (path === CONTENT_TYPES) return declaringOnly(paths, xml);
    return SLIDE_OR_LAYOUT.test(path) ? repairedSlide(xml) : withoutNotes(xml);
  };
  const mended = { ...parts };
  for (const [path, bytes] of Object.entries(parts)) {
    const data = finishes[placeAmong(paths, CHART_BOOK, path)]?.data;
    if (data) mended[path] = chartBook(data);
    else if (XML.test(path)) mended[path] = strToU8(mendedXml(path, xmlText(strFromU8(bytes))));
  }
  return zipSync(mended) as Uint8Array<ArrayBuffer>;
}
