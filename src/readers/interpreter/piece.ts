import type { Text } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import type { Document, Sheet } from '../cells/sheet';
import type { NumberColumn } from '../decoding/numbers';
import type { Question, TableChoices } from '../questions';
import type { Refusal } from '../refusal';
import type { Nature } from './facts/basis';
import type { Surroundings } from './facts/context';
import type { Fact } from './facts/fact';
import type { Owner } from './facts/owner';
import type { Block } from './layout/blocks';
import type { Column, Shape } from './layout/columns';
import type { Series } from './layout/series';

/** What a row was taken as. `unclear` has an amount that nothing accounts for. */
export type Mark = 'detail' | 'subtotal' | 'total' | 'passed' | 'unclear';

/** A block, with what was made of it. */
export interface Table {
  /** Names it in the user's choices. */
  id: string;
  /** The same for tables of one layout, whatever their year and amounts. */
  layout: string;
  document: Document;
  sheet: Sheet;
  block: Block;
  columns: Column[];
  shape: Shape;
  choices: TableChoices;
  /** By column. */
  numbers: Map<number, NumberColumn>;
  marks: Map<number, Mark>;
  pieces: Piece[];
  /** What stops the whole table from being read. */
  question?: Question;
  problem?: Refusal;
  /** The first digits of the items that it has rows for, in any town or year. */
  classes: Set<string>;
  /** Some of its choices were made for an earlier file of this layout. */
  isRemembered: boolean;
  rememberedMultiplier?: number;
}

export interface Facts {
  owner: Fact<Owner>;
  year: Fact<number>;
  month: Fact<number>;
  multiplier: Fact<number>;
  basis: Fact<Nature>;
}

/** A sum of a piece's rows beside the total that the file gives for it, in Kč. */
export interface Tally {
  name: Text;
  read: number;
  stated?: number;
  isMet?: boolean;
}

/** Amounts of one town, period, unit and basis: some rows of a table, in one series of columns. */
export interface Piece {
  /** Names it in the user's choices. */
  id: string;
  table: Table;
  rows: number[];
  /** Nothing in a table of figures, whose columns are all read. */
  series?: Series;
  around: Surroundings;
  facts: Facts;
  /** The side that its title or its columns put it on. */
  side?: Side;
  /** Its title says that it covers a fund, a department or a topic. */
  isExcerpt: boolean;
  /** Its town or period stand in key columns. */
  isKeyed: boolean;
  /** It holds something that we read, or would once its questions are answered. */
  isTaken: boolean;
  /** A class of its side is left unknown. */
  lacksClass?: boolean;
  tallies: Tally[];
  questions: Question[];
  /** What the user should know of how it was read. */
  notes: Text[];
  problem?: Refusal;
  /** Why it is left out, when it is. */
  passedOver?: Text;
}
