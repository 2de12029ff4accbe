import { checkLimit } from '../limits';
import type { Source } from '../source';

/** A cell that holds something, in a row whose number has six digits or more. */
const FAR_CELL = / r="[A-Z]+(\d{6,})"[^>]{0,200}>\s*<(?:\w+:)?(?:v|is|f)\b/g;
const LONGEST_TAG = 500;

/**
 * Unpacks a workbook's member, which verifies the sizes and checksums that the workbook library trusts.
 * On the way it refuses a sheet with too many rows, long before the library would have parsed them.
 */
export async function verifyWorkbookMember(member: Source): Promise<void> {
  const isSheet = /^xl\/worksheets\/[^/]+\.xml$/.test(member.name);
  const decoder = new TextDecoder();
  let tail = '';
  for await (const chunk of member.chunks()) {
    if (!isSheet) continue;
    const xml = tail + decoder.decode(chunk, { stream: true });
    for (const [, row] of xml.matchAll(FAR_CELL)) checkLimit('sheetRows', Number(row));
    tail = xml.slice(-LONGEST_TAG);
  }
}
