import { mutationOf } from './stryker.js';

export default mutationOf('findings', ['analysis/findings', 'views/findings'], ['headline', 'claims', 'findings']);
