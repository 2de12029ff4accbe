// `npm run kondice`: builds what the command needs, then runs it where the user called it.
import { readFileSync } from 'node:fs';
import { setInterval } from 'node:timers';
import { ready } from './ready.js';

const WATCH_MS = 250;

/** Empty for a process that is gone, and on a system without /proc. */
function procFile(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

const parentOf = (pid) => /^PPid:\s*(\d+)/m.exec(procFile(pid, 'status'))?.[1];

/** Windows goes on naming a parent that has ended. */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** npm runs a script through a shell. Some shells stay in between, pass no signal on, and outlive a killed npm. */
function stopWithNpm(script) {
  const parent = process.ppid;
  const isShellBetween = procFile(parent, 'cmdline').includes(`\0-c\0${script}`);
  const npm = isShellBetween ? parentOf(parent) : undefined;
  const isOrphan = () => process.ppid !== parent || !isRunning(parent) || (npm && parentOf(parent) !== npm);
  setInterval(() => isOrphan() && process.exit(1), WATCH_MS).unref();
}

// Started in any other way, it may be meant to outlive its parent.
const script = process.env.npm_lifecycle_script;
if (script?.includes('scripts/kondice.js')) stopWithNpm(script);

const needsPage = !['report', 'pack', 'help', '--help', '-h', '--version'].includes(process.argv[2]);
await ready(needsPage ? ['cli', 'page'] : ['cli']);
process.chdir(process.env.INIT_CWD ?? '.');
await import('../build/kondice.js');
