import { mutationOf } from './stryker.js';

export default mutationOf(
  'outlook',
  ['analysis/outlook', 'views/outlook'],
  ['funding', 'outlook-scenarios', 'financing', 'middle-path', 'statutory-outlook', 'answer'],
);
