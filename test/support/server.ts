import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

export async function listen(handler, port = 0) {
  const server = createServer(handler);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

const SUB_PATH = '/some/sub-path';

/** Serves folders, the first that has a file winning, under a sub-path as a town's site would. */
export const serveSite = (...folders) => serveSiteAt(0, ...folders);

export async function serveSiteAt(port, ...folders) {
  const handlers = folders.map((folder) => sirv(folder, { dev: true }));
  const sent = [];
  const server = await listen((request, response) => {
    request.url = request.url.startsWith(`${SUB_PATH}/`) ? request.url.slice(SUB_PATH.length) : '/nowhere';
    const path = request.url;
    const before = request.socket.bytesWritten;
    response.on('finish', () => sent.push({ path, bytes: request.socket.bytesWritten - before }));
    const next = (index) =>
      handlers[index] ? handlers[index](request, response, () => next(index + 1)) : response.writeHead(404).end();
    next(0);
  }, port);
  return { ...server, url: `${server.url}${SUB_PATH}/`, sent };
}
