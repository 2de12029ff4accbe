import type { Row } from '../cells/grid';
import type { Line } from '../cells/lines';

/** A line of a printout, set as a row of cells. */
export interface SetRow {
  cells: Row;
  line: Line;
  isHeader?: boolean;
  /** Its amounts could not be told to their columns. */
  isUnplaced?: boolean;
}
