import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { Failure, UsageError } from './options';

const DEFAULT_PORT = 4173;

export function builtPage(): string {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));
  if (!existsSync(join(folder, 'index.html'))) throw new Failure('The page is not built. Run "npm run build" first.');
  return folder;
}

export async function serve(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' }, dir: { type: 'string' } } });
  const port = Number(values.port ?? process.env.PORT ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new UsageError(`--port takes a port number, not "${values.port}"`);
  if (values.dir !== undefined && !existsSync(join(values.dir, 'index.html')))
    throw new Failure(`${values.dir}: There is no index.html in this folder.`);

  const server = createServer(sirv(values.dir ?? builtPage(), { dev: true, etag: true }));
  // Browsers keep data by port, so moving to a free one would look like losing it.
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: Error) => {
    throw new Failure(`Cannot listen on port ${port} (${error.message}). Pass --port to use another.`);
  });
  process.stdout.write(`Kondice is at http://localhost:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`);
  return 0;
}
