import type { Ico } from './identity';
import { STATEMENT_KINDS, type StatementKey, type StatementRow } from './model';

/**
 * Statement rows as bytes. A block is a series of variable-length integers: a 0 and a statement's key, then
 * each row's code, paragraph and three amounts. Towns are spread over buckets so that one can be read alone.
 */
const BUCKET_COUNT = 127;
export const bucketOf = (ico: Ico): number => ico % BUCKET_COUNT;

export interface RowBlock {
  bucket: number;
  bytes: Uint8Array;
}

export interface StatementRun extends StatementKey {
  rows: StatementRow[];
}

const LONGEST_ENTRY = 96;

/** For a value under 2³². Gives the place after it. */
function put(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value >>> 0;
  for (; rest > 127; rest >>>= 7) bytes[at++] = rest | 128;
  bytes[at] = rest;
  return at + 1;
}

function putSigned(bytes: Uint8Array, start: number, amount: number): number {
  let at = start;
  let rest = amount < 0 ? -2 * amount - 1 : 2 * amount;
  // Bit operators stop at 32 bits, and a city's amounts do not.
  for (; rest > 0x7fffffff; rest = Math.floor(rest / 128)) bytes[at++] = rest | 128;
  return put(bytes, at, rest);
}

export class BlockWriter {
  private bytes = new Uint8Array(1024);
  private key: StatementKey | undefined;
  length = 0;

  write(key: StatementKey, code: number, paragraph: number, first: number, second: number, third: number): void {
    if (this.length + LONGEST_ENTRY > this.bytes.length) this.grow();
    const { bytes } = this;
    let at = this.length;
    if (key !== this.key) {
      this.key = key;
      for (const value of [0, STATEMENT_KINDS.indexOf(key.kind), key.ico, key.period, key.member])
        at = put(bytes, at, value);
    }
    at = put(bytes, put(bytes, at, code), paragraph);
    this.length = putSigned(bytes, putSigned(bytes, putSigned(bytes, at, first), second), third);
  }

  take(): Uint8Array {
    const block = this.bytes.slice(0, this.length);
    this.length = 0;
    this.key = undefined;
    return block;
  }

  private grow(): void {
    const larger = new Uint8Array(this.bytes.length * 4);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

export function encodeRuns(runs: readonly StatementRun[]): Uint8Array {
  const writer = new BlockWriter();
  for (const run of runs)
    for (const { code, paragraph, amounts } of run.rows) writer.write(run, code, paragraph, ...amounts);
  return writer.take();
}

/** Takes a row's code, paragraph and three amounts. */
export type RowSink = (code: number, paragraph: number, first: number, second: number, third: number) => void;

const NUMBERS_AFTER_CODE = 4;

/** Hands each row to the sink of its statement. The rows of a statement with no sink are passed over undecoded. */
export function scanRows(bytes: Uint8Array, sinkOf: (key: StatementKey) => RowSink | undefined): void {
  let at = 0;
  const next = (): number => {
    let value = 0;
    for (let scale = 1; at < bytes.length; scale *= 128) {
      const byte = bytes[at++]!;
      value += (byte & 127) * scale;
      if (byte < 128) break;
    }
    return value;
  };
  const signed = (): number => {
    const value = next();
    return value % 2 ? -(value + 1) / 2 : value / 2;
  };
  const skipRow = (): void => {
    for (let left = NUMBERS_AFTER_CODE; left > 0 && at < bytes.length;) if (bytes[at++]! < 128) left--;
  };

  let sink: RowSink | undefined;
  while (at < bytes.length) {
    const code = next();
    if (code === 0)
      sink = sinkOf({ kind: STATEMENT_KINDS[next()] ?? 'budget', ico: next(), period: next(), member: next() });
    else if (sink) sink(code, next(), signed(), signed(), signed());
    else skipRow();
  }
}

export function decodeRuns(bytes: Uint8Array, wanted: (key: StatementKey) => boolean = () => true): StatementRun[] {
  const runs: StatementRun[] = [];
  scanRows(bytes, (key) => {
    if (!wanted(key)) return undefined;
    const rows: StatementRow[] = [];
    runs.push({ ...key, rows });
    return (code, paragraph, first, second, third) => rows.push({ code, paragraph, amounts: [first, second, third] });
  });
  return runs;
}
