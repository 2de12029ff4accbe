// Finds in a PPTX, DOCX or XLSX file what Office would refuse, offer to repair, or silently change.
import { chartDefects } from './charts';
import { childDefects } from './children';
import { linkDefects, packageDefects } from './links';
import { partsOf } from './package';
import { tableDefects } from './tables';
import { valueDefects } from './values';
import { workbookDefects } from './workbooks';

const PART_CHECKS = [linkDefects, childDefects, valueDefects, tableDefects, chartDefects];

function partDefects(part, parts) {
  if (part.error) return [`is not well formed: ${part.error}`];
  if (part.path.endsWith('.xlsx')) return defectsIn(part.bytes);
  return PART_CHECKS.flatMap((check) => [...check(part, parts)]);
}

/** A line for each defect, those of embedded workbooks included; none for a sound file. */
export function defectsIn(bytes) {
  const parts = partsOf(bytes);
  const ofParts = [...parts.values()].flatMap((part) =>
    partDefects(part, parts).map((defect) => `${part.path}: ${defect}`),
  );
  return [...new Set([...packageDefects(parts), ...workbookDefects(parts), ...ofParts])];
}

export const bytesOf = async (blob) => new Uint8Array(await (await blob).arrayBuffer());
