import { list, phrase } from '@/i18n/text';
import { icoLabel, periodLabel } from '@/statements/identity';
import type { ImportContent } from '@/statements/import-record';
import type { StatementKey } from '@/statements/model';
import { openZip, type Member } from './archive/zip';
import { verifyWorkbookMember } from './cells/far-rows';
import { checkLimit } from './limits';
import { isOfCityDistricts, isOtherConsolidationLevel } from './monitor/layout';
import { OddUnits } from './monitor/odd-units';
import { readPdf, readText, readWorkbook } from './read-document';
import type { Reading } from './reading';
import { excerpt, foreignFile, Refusal, refusal } from './refusal';
import { containerOf } from './signatures';
import { headOf, type Source } from './source';

/** Where a document lies within the file that the user gave. */
interface Place {
  name: string;
  extractName: string;
  depth: number;
  /** Bytes unpacked so far, over all archives of the file. */
  unpacked: { total: number };
}

const isWorkbook = (members: Member[]) => members.some(({ name }) => /^xl\/workbook\.|^content\.xml$/.test(name));
const isClutter = ({ name }: Member) => /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$)/.test(name);
const isExtractTable = (name: string) => /(^|\/)(FINM|ROZV|VYKZZ)\w*\.csv$/i.test(name);
const sizeOf = (sources: Source[]) => sources.reduce((total, { size }) => total + size, 0);

async function readMembers(members: Source[], reading: Reading, place: Place): Promise<void> {
  const passedOver: [string, Refusal][] = [];
  const total = sizeOf(members) || 1;
  let done = 0;
  for (const member of members) {
    const folder = member.name.replace(/\/?[^/]*$/, '');
    const inner = {
      ...place,
      name: `${place.name} › ${member.name}`,
      extractName: folder ? `${place.name} › ${folder}` : place.name,
    };
    try {
      await reading.within(done / total, member.size / total, () => readSource(member, reading, inner));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!error.foreign) throw error.at(member.name);
      passedOver.push([member.name, error]);
    }
    done += member.size;
  }
  const [first] = passedOver;
  if (passedOver.length === members.length)
    throw first ? first[1].at(first[0]) : foreignFile('Archiv je prázdný.', 'The archive is empty.');
  // Every MONITOR archive has tables that we do not need.
  const names = passedOver.map(([name]) => name).filter((name) => !isExtractTable(name));
  if (names.length)
    reading.warnings.push(
      phrase('Přeskočené soubory: {names}.', 'Files passed over: {names}.', {
        names: list(names.slice(0, 8).map(excerpt)),
      }),
    );
}

async function readArchive(source: Source, reading: Reading, place: Place): Promise<void> {
  if (place.depth > 0) checkLimit('nestedArchive', source.size);
  const members = await openZip(await source.blob());
  if (isWorkbook(members)) {
    checkLimit('unpackedWorkbook', sizeOf(members));
    for (const member of members) await verifyWorkbookMember(member);
    return readWorkbook(source, reading, place.name);
  }
  if (members.some(({ name }) => /^(word|ppt)\//.test(name))) {
    throw foreignFile(
      'Je to dokument nebo prezentace. Uložte výkaz jako PDF nebo jako sešit.',
      'This is a document or a presentation. Save the statement as a PDF or a workbook.',
    );
  }
  checkLimit('archiveDepth', place.depth + 1);
  checkLimit('unpacked', (place.unpacked.total += sizeOf(members)));
  // A table that we pass over by its name must not stand in for its twin.
  const identityOf = (member: Member) =>
    isOfCityDistricts(member.name) || isOtherConsolidationLevel(member.name) ? member.name : member.signature;
  const distinct = new Map(
    members.filter((member) => !isClutter(member)).map((member) => [identityOf(member), member]),
  );
  const wanted = members.filter((member) => distinct.get(identityOf(member)) === member);
  await readMembers(wanted, reading, { ...place, depth: place.depth + 1 });
}

async function readSource(source: Source, reading: Reading, place: Place): Promise<void> {
  await reading.advance(0);
  const head = await headOf(source);
  switch (containerOf(head)) {
    case 'zip':
      return readArchive(source, reading, place);
    case 'pdf':
      return readPdf(source, reading, place.name);
    case 'xls':
      return readWorkbook(source, reading, place.name);
    case 'text':
      return readText(source, head, reading, place.name, place.extractName);
  }
}

function leaveOutRepeated({ collector, warnings }: Reading): void {
  const repeated = collector.withFlaw('repeated');
  const odd = new OddUnits();
  for (const { ico, period } of repeated) {
    const values = { ico: icoLabel(ico), period: periodLabel(period) };
    odd.add(
      ico,
      refusal(
        'Rozvaha jednotky {ico} za {period} je v souboru dvakrát.',
        'The balance sheet of {ico} for {period} is in the file twice.',
        values,
      ),
    );
  }
  if (repeated.length > 0) warnings.push(...odd.settle(collector.units()));
  for (const statement of repeated) collector.discard(statement);
}

/** Reads one file whole, or throws a `Refusal`. Several sources are the halves of one statement. */
export async function readFile(sources: Source[], name: string, reading: Reading): Promise<ImportContent> {
  checkLimit('file', sizeOf(sources));
  const place = { name, extractName: name, depth: 0, unpacked: { total: 0 } };
  const [only] = sources;
  await (only && sources.length === 1 ? readSource(only, reading, place) : readMembers(sources, reading, place));

  leaveOutRepeated(reading);
  const unfilled = reading.collector.withFlaw('lacksActuals');
  if (unfilled.length) reading.warnings.push(noActuals(unfilled));
  const content = await reading.finish();
  if (unfilled.length && content.tables.length === 0 && reading.questions.length === 0)
    throw new Refusal(noActuals(unfilled));
  if (
    content.tables.length === 0 &&
    reading.questions.length + content.codeNames.length === 0 &&
    content.units.every((unit) => unit.registered === undefined)
  )
    throw incomplete();
  return content;
}

const noActuals = (statements: StatementKey[]) =>
  phrase(
    'Sloupec se skutečností je prázdný, takže výkaz nelze použít: {which}{more}.',
    'The column of actual amounts is empty, so the statement cannot be used: {which}{more}.',
    {
      which: statements
        .slice(0, 3)
        .map(({ ico, period }) => `${icoLabel(ico)} (${periodLabel(period)})`)
        .join(', '),
      more: statements.length > 3 ? ` (+${statements.length - 3})` : '',
    },
  );

const incomplete = () =>
  refusal(
    'Soubor neobsahuje žádnou celou část výkazu. U rozvahy chybí řádky AKTIVA a PASIVA; z MONITORu vložte ROZV1 i ROZV2 najednou.',
    'The file holds no whole part of a statement. A balance sheet needs its AKTIVA and PASIVA rows; from MONITOR, drop ROZV1 and ROZV2 together.',
  );
