import { formatNumber } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';
import { refusal } from './refusal';

const MB = 1024 * 1024;

interface Limit {
  most: number;
  name: Text;
  inBytes?: boolean;
}

const bytes = (megabytes: number, cs: string, en: string): Limit => ({
  most: megabytes * MB,
  name: text(cs, en),
  inBytes: true,
});
const count = (most: number, cs: string, en: string): Limit => ({ most, name: text(cs, en) });

/** A national extract is about 24 MB, and 128 MB unpacked. */
export const LIMITS = {
  file: bytes(2048, 'velikost souboru', 'file size'),
  unpacked: bytes(4096, 'velikost po rozbalení', 'unpacked size'),
  nestedArchive: bytes(200, 'velikost archivu v archivu', 'size of an archive within an archive'),
  document: bytes(50, 'velikost sešitu, PDF nebo tiskové sestavy', 'size of a workbook, PDF or printout'),
  unpackedWorkbook: bytes(300, 'velikost sešitu po rozbalení', 'unpacked size of a workbook'),
  line: bytes(1, 'délka řádku', 'length of a line'),
  archiveDepth: count(3, 'počet vnořených archivů', 'archives nested in each other'),
  archiveMembers: count(2000, 'počet souborů v archivu', 'files in an archive'),
  xmlDepth: count(64, 'hloubka vnoření XML a HTML', 'depth of XML and HTML nesting'),
  pdfPages: count(500, 'počet stran PDF', 'pages of a PDF'),
  sheetRows: count(250_000, 'počet řádků listu', 'rows of a sheet'),
  sheetColumns: count(1000, 'počet sloupců listu', 'columns of a sheet'),
};

export function checkLimit(which: keyof typeof LIMITS, actual: number): void {
  const { most, name, inBytes } = LIMITS[which];
  if (actual <= most) return;
  throw refusal(
    'Překročen limit: {name} smí být nejvýše {most}{unit}.',
    'Over the limit: {name} may be at most {most}{unit}.',
    {
      name,
      most: formatNumber(inBytes ? most / MB : most),
      unit: inBytes ? ' MB' : '',
    },
  );
}
