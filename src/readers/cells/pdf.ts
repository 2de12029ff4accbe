import type { PDFPageProxy } from 'pdfjs-dist';
import type { TextContent, TextItem } from 'pdfjs-dist/types/src/display/api';
import { checkLimit } from '../limits';
import type { Reading } from '../reading';
import { refusal, refusalFor } from '../refusal';
import { chunksOf } from '../source';
import { splitRun, type Line, type PlacedCell } from './lines';
import { quietly } from './quietly';

type PdfJs = typeof import('pdfjs-dist');

interface Run {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
}

async function loadPdfJs(): Promise<PdfJs> {
  // Only text is read, but the library reaches for drawing classes as it loads.
  const scope = globalThis as Record<string, unknown>;
  for (const name of ['DOMMatrix', 'ImageData', 'Path2D']) scope[name] ??= class {};
  // With its worker's code at hand it parses in this thread, which is a worker already.
  scope.pdfjsWorker ??= await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  return quietly(() => import('pdfjs-dist/legacy/build/pdf.mjs'));
}

const ROTATIONS = [0, 90, 180, 270];

/** The runs that read left to right once the page is turned by so many degrees. Slanted text is a watermark. */
function runsTurned(page: PDFPageProxy, items: TextItem[], rotation: number, { Util }: PdfJs): Run[] {
  const { transform } = page.getViewport({ scale: 1, rotation });
  return items.flatMap((item) => {
    const [a = 0, b = 0, , d = 0, left = 0, baseline = 0] = Util.transform(transform, item.transform) as number[];
    if (a <= 0 || Math.abs(b) > a / 10) return [];
    return { text: item.str.normalize(), left, right: left + item.width, baseline, size: Math.abs(d) };
  });
}

const lengthOf = (runs: Run[]) => runs.reduce((length, { text }) => length + text.length, 0);

/** `getTextContent` would iterate the stream, which Safari cannot. */
async function itemsOf(page: PDFPageProxy): Promise<TextContent['items']> {
  const items: TextContent['items'] = [];
  for await (const content of chunksOf<TextContent>(page.streamTextContent())) items.push(...content.items);
  return items;
}

/** A wide table is often drawn sideways, so a page is read the way up that most of its text stands. */
async function runsOf(page: PDFPageProxy, pdfJs: PdfJs): Promise<Run[]> {
  const items = await itemsOf(page);
  const written = items.filter((item): item is TextItem => 'str' in item && item.str.trim() !== '');
  return ROTATIONS.map((rotation) => runsTurned(page, written, rotation, pdfJs)).reduce((best, runs) =>
    lengthOf(runs) > lengthOf(best) ? runs : best,
  );
}

/** A PDF may break a number anywhere, so runs that nearly touch are one cell. */
function cellsOf(runs: Run[]): PlacedCell[] {
  const joined: Run[] = [];
  for (const run of runs.toSorted((a, b) => a.left - b.left)) {
    const last = joined.at(-1);
    const gap = last ? (run.left - last.right) / run.size : Infinity;
    const continuesNumber = gap < 0.7 && /(^|[^.,\d])\d{1,3}$/.test(last?.text ?? '') && /^\d{3}(\D|$)/.test(run.text);
    if (last && (gap < 0.4 || continuesNumber))
      Object.assign(last, { text: `${last.text}${gap < 0.12 ? '' : ' '}${run.text}`, right: run.right });
    else joined.push({ ...run });
  }
  return joined.flatMap(({ text, left, right }) => splitRun(text, left, right));
}

function linesOf(runs: Run[], page: number): Line[] {
  const rows: Run[][] = [];
  for (const run of runs.toSorted((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    if (row?.[0] && run.baseline - row[0].baseline < run.size * 0.35) row.push(run);
    else rows.push([run]);
  }
  return rows.map((row, index) => ({ inGrid: false, number: index + 1, page, cells: cellsOf(row) }));
}

const scanned = () =>
  refusal(
    'PDF neobsahuje text: je to sken, nebo tiskárna PDF převedla písmo na křivky. Požádejte účetní o PDF exportované přímo z programu, nebo o XML.',
    'The PDF holds no text: it is a scanned picture, or a PDF printer drew its letters as shapes. Ask the accountant for a PDF exported straight from the software, or for XML.',
  );

function explain(error: unknown): never {
  if (error instanceof Error && error.name === 'PasswordException')
    throw refusal('PDF je chráněno heslem. Uložte je bez hesla.', 'The PDF has a password. Save it without one.');
  // The library names what is wrong with a file; a TypeError is this browser's or ours.
  if (error instanceof TypeError) throw error;
  throw refusalFor(error, refusal('PDF je neúplné nebo poškozené.', 'The PDF is cut short or damaged.'));
}

export async function linesOfPdf(data: Uint8Array, reading: Reading): Promise<Line[]> {
  const pdfJs = await loadPdfJs();
  const task = pdfJs.getDocument({
    data,
    verbosity: 0,
    isEvalSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
  });
  try {
    const document = await task.promise.catch(explain);
    checkLimit('pdfPages', document.numPages);
    const lines: Line[] = [];
    for (let page = 1; page <= document.numPages; page++) {
      const runs = await document
        .getPage(page)
        .then((loaded) => runsOf(loaded, pdfJs))
        .catch(explain);
      lines.push(...linesOf(runs, page));
      await reading.advance(page / document.numPages);
    }
    // A scanner may stamp a line or two on each page.
    if (lines.length <= 2 * document.numPages) throw scanned();
    return lines;
  } finally {
    await task.destroy();
  }
}
