import { mutationOf } from './stryker.js';

export default mutationOf(
  'outlook',
  ['analysis/outlook', 'views/outlook'],
  [
    'funding',
    'starting-point',
    'loan-register',
    'outlook-scenarios',
    'financing',
    'middle-path',
    'statutory-outlook',
    'answer',
    'own-rules',
  ],
);
