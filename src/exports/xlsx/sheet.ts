export interface NumberCell {
  /** Left out where the user is to fill it in. */
  value?: number;
  /** As Excel writes it, such as `#,##0.00`. */
  format: string;
}

export type Cell = string | NumberCell;

export interface Row {
  cells: Cell[];
  /** A header names a table's columns. A title and a note are one text that runs across them. */
  role?: 'header' | 'total' | 'title' | 'note';
}

export interface Sheet {
  name: string;
  rows: Row[];
}

export const isProse = ({ role }: Row): boolean => role === 'title' || role === 'note';
export const isBold = ({ role }: Row): boolean => role !== undefined && role !== 'note';
