import { mutationOf } from './stryker.js';

export default mutationOf(
  'findings',
  ['analysis/findings', 'views/findings'],
  ['headline', 'statement-rows', 'claims', 'findings', 'peer-budget'],
);
