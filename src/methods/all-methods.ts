import { aggregate } from './aggregate/aggregate';
import { creditworthiness } from './creditworthiness/creditworthiness';
import { extended } from './extended/extended';
import type { Method } from './method';
import { monitoring } from './monitoring/monitoring';
import { quick } from './quick/quick';
import { rating } from './rating/rating';
import { ratios } from './ratios/ratios';
import { scoring } from './scoring/scoring';
import { stability } from './stability/stability';

/** In the order in which screens, exports and the report show them. */
export const METHODS: readonly Method[] = [
  stability,
  extended,
  monitoring,
  aggregate,
  scoring,
  quick,
  rating,
  creditworthiness,
  ratios,
];
