import { join, list, phrase, text, type Text } from '@/i18n/text';
import { icoLabel } from '@/statements/identity';
import { STATEMENT_KINDS, STATEMENT_NAMES } from '@/statements/model';
import { rowText } from '../cells/grid';
import type { Document } from '../cells/sheet';
import { ASK_TOWN } from '../questions';
import type { Reading } from '../reading';
import { excerpt, foreignFile, Refusal, unrecognised } from '../refusal';
import { nameOfPiece, nameOfSheet } from './assembly/piece-name';
import { REPEATS } from './assembly/shares';
import { writeContents } from './assembly/write';
import { readContents, type Content } from './contents';
import { borrowFacts } from './facts/borrow';
import { columnWith } from './layout/columns';
import { headerWordsIn } from './layout/row-shapes';
import type { Piece, Table } from './piece';
import { tablesOf } from './tables';
import { looksOurs, problemOf, questionsOf, refusalFor, SKIPPED, triage } from './triage';
import { titleKindOf } from './words/landmarks';

const noNumbers = () => foreignFile('Tabulka má záhlaví, ale žádná čísla.', 'The table has a header but no numbers.');

const noLineCodes = () =>
  foreignFile(
    'Tabulka má sloupce rozvahy nebo výkazu zisku a ztráty, ale chybí v ní označení řádků (např. A.II.).',
    'The table has the columns of a balance sheet or of profit and loss, but no codes of lines (such as A.II.).',
  );

const REMEMBERED = text(
  'Tabulku čteme podle nastavení, které jste minule zvolili pro tabulku stejného vzhledu.',
  'The table is read the way you set up one of the same layout before.',
);

const inSheet = (problem: Refusal, table: Table) => (table.sheet.name ? problem.at(nameOfSheet(table)) : problem);

const onlyAnExcerpt = (piece: Piece): Text =>
  phrase(
    'Podle nadpisu se tabulka ({place}) týká jen části hospodaření obce, takže její součty nejsou součty obce.',
    'By its title the table ({place}) covers only a part of the town’s finances, so its sums are not the town’s.',
    { place: nameOfPiece(piece) },
  );

/**
 * Understands tables and printouts: cells → blocks → what each column and row is → rows of a statement.
 * Documents are taken one by one and put together at the end, since a statement may be spread over several.
 */
export class Interpreter {
  /** Every table seen, for the review step. */
  readonly tables: Table[] = [];
  private contents = new Map<Piece, Content>();
  private documents: Document[] = [];

  constructor(private readonly reading: Reading) {}

  /** Throws a `Refusal` for a document that is damaged, or holds nothing for us. */
  take(document: Document): void {
    const { answers, layouts, thisYear } = this.reading;
    const tables = tablesOf(document, { answers, layouts, thisYear });
    if (!document.sheets[0]?.isWindow) this.tables.push(...tables);
    const all = tables.flatMap(({ pieces }) => pieces);
    borrowFacts(all, answers.month);
    const contents = readContents(tables, answers);
    for (const piece of all) this.findByName(piece);
    for (const piece of all) piece.problem = this.reading.objectionTo(piece.facts.owner.value ?? {}) ?? piece.problem;

    const isUnread = (piece: Piece) =>
      piece.table.question !== undefined || (problemOf(piece) !== undefined && !problemOf(piece)?.foreign);
    const pieces = all.filter((piece) => contents.has(piece) || (isUnread(piece) && looksOurs(piece.table)));
    for (const piece of pieces) piece.isTaken = true;
    triage(pieces, contents);
    const live = pieces.filter(({ passedOver }) => !passedOver);
    const broken = tables.find(
      (table) =>
        table.problem &&
        table.pieces.length === 0 &&
        !table.choices.isSkipped &&
        looksOurs(table) &&
        (live.length === 0 || table.columns.some(({ role }) => role === 'ico')),
    );
    if (broken?.problem) throw inSheet(broken.problem, broken);
    for (const piece of live) {
      const problem = problemOf(piece);
      if (problem) throw inSheet(problem, piece.table);
    }
    if (live.length === 0) throw this.whyNothing(document, tables, pieces);

    for (const piece of live) {
      for (const question of questionsOf(piece)) this.reading.doubt(question);
      const content = contents.get(piece);
      if (content) this.contents.set(piece, content);
    }
    this.documents.push(document);
  }

  /** Writes all that was taken so far into the import. */
  finish(): void {
    const { reading, contents } = this;
    writeContents(contents, reading);
    const used = [...contents.keys()].filter(({ passedOver }) => !passedOver);
    const [first] = used;
    const isOneExcerpt = used.every(({ isExcerpt, table }) => isExcerpt && table.sheet === first?.table.sheet);
    if (first && isOneExcerpt) reading.doubt({ kind: 'whole', message: onlyAnExcerpt(first) });
    for (const piece of used) reading.warn(...piece.notes, ...(piece.table.isRemembered ? [REMEMBERED] : []));
    for (const document of this.documents) reading.warn(...this.notesOn(document, used));
    this.contents = new Map();
    this.documents = [];
  }

  private findByName({ facts, notes }: Piece): void {
    const { name, body } = facts.owner.value ?? {};
    const ico =
      name && !body && facts.owner.question?.message === ASK_TOWN.message ? this.reading.townNamed(name) : undefined;
    if (!name || ico === undefined) return;
    const proof = phrase(
      'Soubor uvádí jen název obce; patří tedy načtené obci {name} (IČO {ico}).',
      'The file gives only the town’s name, so it goes to the loaded town of {name} (IČO {ico}).',
      { name, ico: icoLabel(ico) },
    );
    facts.owner = { value: { ico, name }, source: 'file', proof };
    notes.push(proof);
  }

  private whyNothing({ sheets }: Document, tables: Table[], pieces: Piece[]): Refusal {
    const reason = pieces.map(({ passedOver }) => passedOver).find((each) => each !== SKIPPED);
    if (reason) return refusalFor(reason);
    if (pieces.length > 0)
      return refusalFor(text('Všechny jeho tabulky jsou vynechány.', 'All of its tables are left out.'));
    if (tables.some((table) => table.shape === 'named' && columnWith(table.columns, 'gross', 'net', 'main')))
      return noLineCodes();
    const isHeaderAlone =
      tables.length === 0 && sheets.some(({ rows }) => rows.slice(0, 20).some((row) => headerWordsIn(row) > 2));
    const isEmpty = tables.some((table) => table.block.header.length > 0 && looksOurs(table));
    return isHeaderAlone || isEmpty ? noNumbers() : unrecognised();
  }

  private notesOn(document: Document, used: Piece[]): Text[] {
    const tables = this.tables.filter((table) => table.document === document);
    const waiting = tables
      .flatMap(({ pieces }) => pieces)
      .filter((piece) => piece.isTaken && !piece.passedOver && piece.table.question);
    const own = [...used.filter(({ table }) => table.document === document), ...waiting];
    const isUsed = new Set(own.map(({ table }) => table.sheet));
    const unused = document.sheets.filter((sheet) => !isUsed.has(sheet) && sheet.name);
    const hidden = document.sheets.filter((sheet) => isUsed.has(sheet) && sheet.isHidden);
    const names = (sheets: Document['sheets']) => list(sheets.map(({ name }) => excerpt(name.trim())));
    const left = tables.filter((table) => isUsed.has(table.sheet) || !table.sheet.name).flatMap(({ pieces }) => pieces);
    const reasons = left
      .filter(({ passedOver }) => passedOver && passedOver !== SKIPPED && passedOver !== REPEATS)
      .slice(0, 3);
    const titled = document.sheets
      .filter(({ isStatutory }) => isStatutory)
      .flatMap(({ rows }) => rows.filter((row) => row.length === 1).map((row) => titleKindOf(rowText(row))));
    const unread = STATEMENT_KINDS.filter(
      (kind) => titled.includes(kind) && !own.some(({ table }) => table.shape === kind),
    );
    return [
      ...(unused.length > 0
        ? [phrase('Přeskočené listy: {names}.', 'Sheets passed over: {names}.', { names: names(unused) })]
        : []),
      ...(hidden.length > 0
        ? [
            phrase('Načetli jsme i skryté listy: {names}.', 'Hidden sheets were read too: {names}.', {
              names: names(hidden),
            }),
          ]
        : []),
      ...reasons.map((piece) =>
        phrase('Vynechali jsme částky ({place}): {reason}', 'Amounts were left out ({place}): {reason}', {
          place: join([nameOfPiece(piece), piece.series?.essential.header.text ?? ''].filter(Boolean), ', '),
          reason: piece.passedOver ?? '',
        }),
      ),
      ...unread.map((kind) =>
        phrase(
          'Soubor zmiňuje výkaz ({name}), z něhož jsme nepřečetli žádný řádek.',
          'The file names a statement ({name}) of which we could read no row.',
          { name: STATEMENT_NAMES[kind] },
        ),
      ),
    ];
  }
}
