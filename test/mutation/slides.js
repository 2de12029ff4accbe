import { mutationOf } from './stryker.js';

export default mutationOf(
  'slides',
  ['analysis/budget', 'views/budget', 'views/council'],
  ['budget', 'budget-story', 'peer-budget', 'arrangement', 'council', 'rules-slide', 'middle-path'],
);
