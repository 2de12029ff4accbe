import { COLOURS } from '@/theme/colours';
import { hex } from '../pptx/layout';
import { counted, escaped, Register, SPREADSHEET } from './xml';

export interface Look {
  format?: string;
  isBold?: boolean;
  isHeader?: boolean;
  alignment?: 'general' | 'center' | 'right';
  wraps?: boolean;
}

/** Lower ids are Excel's own. */
const FIRST_FORMAT_ID = 164;

const font = (weight: string) => `<font>${weight}<sz val="10"/><name val="Arial"/><family val="2"/></font>`;
const FONTS = [font(''), font('<b/>')];

/** Excel reserves the first two. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  `<patternFill patternType="solid"><fgColor rgb="FF${hex(COLOURS.wash)}"/></patternFill>`,
].map((pattern) => `<fill>${pattern}</fill>`);
const HEADER_FILL = 2;

const PLAIN = 'numFmtId="0" fontId="0" fillId="0" borderId="0"';

/** The looks that a workbook's cells have asked for. */
export class Styles {
  private readonly formats = new Register();
  private readonly looks = new Register();

  constructor() {
    // A cell that names no style gets the first.
    this.looks.placeOf(`<xf ${PLAIN} xfId="0"/>`);
  }

  idOf({ format = 'General', isBold, isHeader, alignment = 'general', wraps }: Look): number {
    const formatId = format === 'General' ? 0 : FIRST_FORMAT_ID + this.formats.placeOf(format);
    const ids = `numFmtId="${formatId}" fontId="${isBold ? 1 : 0}" fillId="${isHeader ? HEADER_FILL : 0}" borderId="0"`;
    const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
    const vertical = isHeader ? 'bottom' : 'top';
    const placing = `<alignment horizontal="${alignment}" vertical="${vertical}" wrapText="${wraps ? 1 : 0}"/>`;
    return this.looks.placeOf(`<xf ${ids} xfId="0" ${applied}>${placing}</xf>`);
  }

  xml(): string {
    const formats = this.formats.values.map(
      (code, at) => `<numFmt numFmtId="${FIRST_FORMAT_ID + at}" formatCode="${escaped(code)}"/>`,
    );
    const lists = [
      counted('numFmts', formats),
      counted('fonts', FONTS),
      counted('fills', FILLS),
      counted('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      counted('cellStyleXfs', [`<xf ${PLAIN}/>`]),
      counted('cellXfs', this.looks.values),
      counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ];
    return `<styleSheet xmlns="${SPREADSHEET}">${lists.join('')}</styleSheet>`;
  }
}
