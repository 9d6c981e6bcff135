import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { siteServer } from './siteServer.ts';
import { EXIT, UsageError, type Terminal } from './terminal.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;
const ANY_FREE_PORT = 0;

/** Relative to the built command. */
const APP_FOLDER = '../app/';

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not “${text}”.`);
}

const listen = (server: Server, port: number): Promise<unknown> =>
  once(server.listen(port, HOST), 'listening');

export async function serveCommand(args: string[], terminal: Terminal): Promise<number> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' } } });
  const port = values.port === undefined ? null : readPort(values.port);
  const folder = fileURLToPath(new URL(APP_FOLDER, import.meta.url));
  if (!existsSync(`${folder}index.html`)) {
    terminal.warn('staircase: The app is not built. Run “npm run build” first.');
    return EXIT.failed;
  }
  const server = siteServer(folder);
  try {
    if (port === null) await listen(server, USUAL_PORT).catch(() => listen(server, ANY_FREE_PORT));
    else await listen(server, port);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    terminal.warn(`staircase: ${code === 'EADDRINUSE' ? `Port ${port} is in use.` : message}`);
    return EXIT.failed;
  }
  const taken = (server.address() as AddressInfo).port;
  terminal.print(`Staircase is at http://${HOST}:${taken}/`);
  if (port === null && taken !== USUAL_PORT)
    terminal.warn(
      `staircase: Port ${USUAL_PORT} is in use. Work saved at ${USUAL_PORT} will not show at this address, since a browser keeps each port’s work apart. To see it, free that port and start again.`,
    );
  return EXIT.done;
}
