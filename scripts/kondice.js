// `npm run kondice`: builds what the command needs, then runs it where the user called it.
import { ready } from './ready.js';

const needsPage = !['report', 'pack', 'help', '--help', '-h', '--version'].includes(process.argv[2]);
ready(needsPage ? ['cli', 'page'] : ['cli']);
process.chdir(process.env.INIT_CWD ?? '.');
await import('../build/kondice.js');
