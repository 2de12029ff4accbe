/** A spreadsheet runs a cell that starts like a formula. A lone sign is a grade, and harmless. */
export const inertText = (value: string): string =>
  /^\s*[=+\-@\t\r]/.test(value) && value.length > 1 ? `'${value}` : value;

export const csvField = (value: string, delimiter: string): string =>
  value.includes(delimiter) || /["\n\r]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;

/** Never in exponent form, which spreadsheets and scripts read differently. */
export const plainDecimal = (value: number): string =>
  String(value).includes('e')
    ? value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })
    : String(value);

export const escapeXml = (value: string): string =>
  withoutControls(value).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** XML, and so Office files, cannot hold these. */
export const withoutControls = (value: string): string =>
  value.replace(/[\u0000-\u0008\u000b\u000c\u000e-\u001f]/g, '');

export function fileName(parts: string[], extension: string): string {
  const slug = parts
    .join(' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 90);
  return `${slug.replace(/^-|-$/g, '') || 'kondice'}.${extension}`;
}
