import { list, phrase } from '@/i18n/text';
import { icoLabel, periodLabel } from '@/statements/identity';
import type { BudgetPlan, ImportContent } from '@/statements/import-record';
import type { StatementKey } from '@/statements/model';
import { openZip, type Member } from './archive/zip';
import { verifyWorkbookMember } from './cells/far-rows';
import { hasLoneHalf } from './group-files';
import type { Interpreter } from './interpreter/interpreter';
import { checkLimit } from './limits';
import { CutSheets } from './monitor/cut-sheets';
import { isOfCityDistricts, isOtherConsolidationLevel } from './monitor/layout';
import { OddEntities } from './monitor/odd-entities';
import { readPdf, readText, readWorkbook, type Target } from './read-document';
import type { Reading } from './reading';
import { excerpt, foreignFile, Refusal, refusal } from './refusal';
import { containerOf } from './signatures';
import { headOf, type Source } from './source';
import { statementsNamed } from './statements-named';

/** Where a document lies within the file that the user gave. */
interface Place extends Target {
  depth: number;
  /** Bytes unpacked so far, over all archives of the file. */
  unpacked: { total: number };
}

const isWorkbook = (members: Member[]) => members.some(({ name }) => /^xl\/workbook\.|^content\.xml$/.test(name));
const isClutter = ({ name }: Member) => /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$)/.test(name);
const isExtractTable = (name: string) => /(^|\/)(FINM|ROZV|VYKZZ)\w*\.csv$/i.test(name);
const sizeOf = (sources: Source[]) => sources.reduce((total, { size }) => total + size, 0);

async function watchForCuts(files: Source[], reading: Reading): Promise<void> {
  if (await hasLoneHalf(files)) reading.cutSheets ??= new CutSheets();
}

async function readMembers(members: Source[], place: Place): Promise<void> {
  const { reading } = place;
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
      await reading.within(done / total, member.size / total, () => readSource(member, inner));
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
        names: list(names.slice(0, 8).map((name) => excerpt(name))),
      }),
    );
}

async function readArchive(source: Source, place: Place): Promise<void> {
  if (place.depth > 0) checkLimit('nestedArchive', source.size);
  const members = await openZip(source);
  if (isWorkbook(members)) {
    checkLimit('unpackedWorkbook', sizeOf(members));
    for (const member of members) await verifyWorkbookMember(member);
    return readWorkbook(source, place);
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
  await watchForCuts(wanted, place.reading);
  await readMembers(wanted, { ...place, depth: place.depth + 1 });
}

async function readSource(source: Source, place: Place): Promise<void> {
  await place.reading.advance(0);
  const head = await headOf(source);
  switch (containerOf(head)) {
    case 'zip':
      return readArchive(source, place);
    case 'pdf':
      return readPdf(source, place);
    case 'xls':
      return readWorkbook(source, place);
    case 'text':
      return readText(source, head, place);
  }
}

function leaveOutRepeated({ collector, warnings }: Reading): void {
  const repeated = collector.withFlaw('repeated');
  const odd = new OddEntities();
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
  if (repeated.length > 0) warnings.push(...odd.settle(collector.entities()));
  for (const statement of repeated) collector.discard(statement);
}

/** Reads one file whole, or throws a `Refusal`. Several sources are the halves of one statement. */
export async function readFile(
  sources: Source[],
  name: string,
  reading: Reading,
  interpreter: Interpreter,
): Promise<ImportContent> {
  checkLimit('file', sizeOf(sources));
  const place = { reading, interpreter, name, extractName: name, depth: 0, unpacked: { total: 0 } };
  const [only] = sources;
  if (only && sources.length === 1) {
    await watchForCuts(sources, reading);
    await readSource(only, place);
  } else await readMembers(sources, place);
  interpreter.finish();

  leaveOutRepeated(reading);
  reading.warn(...(reading.cutSheets?.settle() ?? []));
  const unfilled = reading.collector.withFlaw('lacksActuals');
  if (unfilled.length) reading.warnings.push(noActuals(unfilled));
  const content = await reading.finish();
  if (content.plans) reading.warn(keptAsPlan(content.plans));
  if (content.plans || content.tables.length > 0) return content;
  if (unfilled.length && reading.questions.length === 0) throw new Refusal(noActuals(unfilled));
  if (
    reading.questions.length + content.codeNames.length === 0 &&
    content.units.every((entity) => entity.registered === undefined)
  )
    throw incomplete();
  return content;
}

const keptAsPlan = (plans: BudgetPlan[]) =>
  phrase(
    'Za období {years} má soubor jen rozpočet, ne skutečnost. Je uložen jako plán a do hodnocení nevstupuje.',
    'For {years} the file has only a budget, and no actual amounts. It is kept as a plan, and takes no part in the grades.',
    { years: list([...new Set(plans.map(({ year }) => year))].sort()) },
  );

const noActuals = (statements: StatementKey[]) =>
  phrase(
    'Sloupec se skutečností je prázdný, takže výkaz nelze použít: {which}.',
    'The column of actual amounts is empty, so the statement cannot be used: {which}.',
    { which: statementsNamed(statements) },
  );

const incomplete = () =>
  refusal(
    'Soubor neobsahuje žádnou celou část výkazu. U rozvahy chybí řádky AKTIVA a PASIVA; z MONITORu vložte ROZV1 i ROZV2 najednou.',
    'The file holds no whole part of a statement. A balance sheet needs its AKTIVA and PASIVA rows; from MONITOR, drop ROZV1 and ROZV2 together.',
  );
