import { withLiteralCodes, xmlText } from '../office/xml-text';
import { escapeXml } from '../safe-text';

export const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

export const escaped = (value: string): string => withLiteralCodes(escapeXml(xmlText(value)));

export const counted = (name: string, children: string[]): string =>
  children.length > 0 ? `<${name} count="${children.length}">${children.join('')}</${name}>` : '';

/** Values that a workbook lists once, and refers to by their place. */
export class Register {
  private readonly places = new Map<string, number>();

  placeOf(value: string): number {
    const place = this.places.get(value) ?? this.places.size;
    this.places.set(value, place);
    return place;
  }

  get values(): string[] {
    return [...this.places.keys()];
  }
}
