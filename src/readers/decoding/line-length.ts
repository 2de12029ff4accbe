import { checkLimit, LIMITS } from '../limits';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Holds a stream of bytes to the limit on a line's length, looking at only a few of them. */
export class LineLength {
  /** Bytes since the last line end. */
  private carried = 0;

  check(chunk: Uint8Array): void {
    let lineStart = -this.carried;
    while (lineStart < chunk.length) {
      const reach = Math.min(lineStart + LIMITS.line.most + 1, chunk.length);
      const lineEnd = lastLineEnd(chunk, Math.max(0, lineStart), reach);
      if (lineEnd < 0) break;
      lineStart = lineEnd + 1;
    }
    this.carried = chunk.length - lineStart;
    checkLimit('line', this.carried);
  }
}

function lastLineEnd(chunk: Uint8Array, from: number, before: number): number {
  for (let at = before - 1; at >= from; at--) if (chunk[at] === LINE_FEED || chunk[at] === CARRIAGE_RETURN) return at;
  return -1;
}
