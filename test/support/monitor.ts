// A stand-in for MONITOR on this computer, and a way to read what `kondice` made of it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { extractsOf } from '@/samples/invented/files';
import { extractPath, REGISTER_PATH } from '@/statements/monitor-paths';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { PackClient } from '@/storage/pack/pack-client';
import { budgetYear, VILLAGE } from './budgets';
import { zipOf } from './formats/all';
import { sheet, TOWN } from './organisations';
import { listen } from './server';

export const etagOf = (content) => `"${createHash('sha1').update(content).digest('hex')}"`;

/** Answers as a correct server does, but sends at most `most` bytes and then, once `beforeCut` is over, hangs up. */
export function send(
  { headers },
  response,
  content,
  { most = Infinity, beforeCut = async (sent) => sent, ...extra } = {},
) {
  const bytes = Buffer.from(content);
  const ETag = etagOf(bytes);
  if (headers['if-none-match'] === ETag) return response.writeHead(304, { ETag }).end();
  const start = headers['if-range'] === ETag ? Number(/\d+/.exec(headers.range)[0]) : 0;
  if (start > 0 && start >= bytes.length) return response.writeHead(416).end();
  const range = start > 0 && { 'Content-Range': `bytes ${start}-${bytes.length - 1}/${bytes.length}` };
  response.writeHead(range ? 206 : 200, { ETag, 'Content-Length': bytes.length - start, ...range, ...extra });
  if (bytes.length - start <= most) return response.end(bytes.subarray(start));
  response.write(bytes.subarray(start, start + most), () => beforeCut(start + most).then(() => response.destroy()));
}

/** `files` is by path, and may be changed while it runs. A function in it answers for itself. */
export async function monitorOf(files, onEnd) {
  const requests = [];
  const server = await listen((request, response) => {
    const path = request.url.slice(1);
    const file = files[path];
    response.on('close', () => requests.push({ path, status: response.statusCode }));
    if (file === undefined) response.writeHead(404).end();
    else if (typeof file === 'function') file(request, response);
    else send(request, response, file);
  });
  onEnd(server.close);
  return { url: server.url, requests };
}

const DISTRICTS = ['CZ0411', 'CZ0412', 'CZ0631', 'CZ0647'];

/** Budgets and balance sheets of villages 1 to `count`, which grow with their IČO, and the register. */
export function smallCountry(years, count = 3) {
  const icos = Array.from({ length: count }, (_, at) => at + 1);
  const rows = icos.map(
    (ico) =>
      `<row><ico>${ico}</ico><nazev>Obec Lhota ${ico}</nazev><druhuj_id>4</druhuj_id><pocob>${900 + ico}</pocob>` +
      `<nuts_id>${DISTRICTS[Math.floor((DISTRICTS.length * (ico - 1)) / count)]}</nuts_id></row>`,
  );
  const files: Record<string, unknown> = { [REGISTER_PATH]: `<data>${rows.join('')}</data>` };
  for (const year of years) {
    const budgets = extractsOf(icos.map((ico) => budgetYear(ico, year, VILLAGE)));
    const sheets = extractsOf(icos.map((ico) => sheet(ico, year, TOWN)));
    files[extractPath('budget', year)] = zipOf({
      'FINM201.csv': budgets['FINM201.csv'],
      'FINM202.csv': budgets['FINM202.csv'],
    });
    files[extractPath('balance', year)] = zipOf({ 'ROZV1.csv': sheets['ROZV.csv'] });
  }
  return files;
}

/** The pack in a folder, with every figure fetched. */
export async function packAt(folder) {
  const pack = await PackClient.open((path) => readFile(join(folder, path)));
  const library = await Library.open(new MemoryStore(), pack);
  await library.ensure('own', { years: pack.manifest.years });
  return library;
}

/** Every file and folder, with each file's hash. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => [
      path,
      statSync(join(folder, path)).isDirectory() ? 'folder' : etagOf(readFileSync(join(folder, path))),
    ]),
  );
