import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type Server,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../../formats/limits.ts';
import { InputError } from '../../model/errors.ts';
import { readBytes, writeAtomically } from '../files.ts';
import { stampOf, type ServedFile } from './served-files.ts';
import type { Asset } from './site.ts';

const LOOPBACK = '127.0.0.1';

const COMMON_HEADERS = {
  'cache-control': 'no-cache',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'x-frame-options': 'DENY',
};

interface Reply {
  readonly status: number;
  readonly body?: string | Uint8Array;
  readonly headers?: OutgoingHttpHeaders;
}

function refusal(status: number, body: string): Reply {
  return { status, body, headers: { 'content-type': 'text/plain; charset=utf-8' } };
}

/** Serves the IDE, and lets the page that has this run's token read and save the given files. */
export class IdeServer {
  private readonly token = randomBytes(24).toString('base64url');
  private readonly server: Server;
  /** Saves go one at a time, so that none slips between another's check and its writing. */
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly assets: ReadonlyMap<string, Asset>,
    private readonly files: readonly ServedFile[],
  ) {
    this.server = createServer((request, response) => {
      void this.reply(request)
        .catch((error: unknown) =>
          refusal(500, error instanceof InputError ? error.message : 'The request failed'),
        )
        .then(({ status, body, headers }) =>
          response.writeHead(status, { ...COMMON_HEADERS, ...headers }).end(body),
        );
    });
  }

  /** Listens on the first of these ports that is free, and gives the address to open. */
  async listen(ports: readonly number[]): Promise<string> {
    for (const port of ports) {
      const isListening = await once(this.server.listen(port, LOOPBACK), 'listening').then(
        () => true,
        () => false,
      );
      // A fragment never leaves the browser, so the token is in no log and no Referer.
      if (isListening) return `http://${LOOPBACK}:${this.port}/#token=${this.token}`;
    }
    throw new InputError({
      message: `Port ${ports.join(', ')} is not free`,
      remedy: 'Choose another with --port',
    });
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  private async reply(request: IncomingMessage): Promise<Reply> {
    const { host = '', origin, authorization = '' } = request.headers;
    // Another site can make its own name point here, but then its name is in `Host`.
    if (![`${LOOPBACK}:${this.port}`, `localhost:${this.port}`].includes(host))
      return refusal(403, 'Unknown host');
    if (origin !== undefined && origin !== `http://${host}`) return refusal(403, 'Unknown origin');
    const url = new URL(`http://${host}${request.url}`);
    if (!url.pathname.startsWith('/api/')) return this.asset(request, url);
    if (!isSame(authorization, `Bearer ${this.token}`))
      return refusal(
        401,
        'This page is from another run of espalier. Open the address that this run printed',
      );
    if (url.pathname === '/api/files' && request.method === 'GET') return this.listing();

    const file = this.files.find(({ path }) => path === url.searchParams.get('path'));
    if (url.pathname !== '/api/file' || file === undefined)
      return refusal(404, 'This run of espalier does not serve that file');
    if (request.method === 'PUT') return this.save(request, file);
    if (request.method !== 'GET') return refusal(405, 'Use GET or PUT');
    const headers = { etag: await stampOf(file.path), 'content-type': 'application/octet-stream' };
    return { status: 200, headers, body: await readBytes(file.path) };
  }

  private async asset({ method }: IncomingMessage, { pathname }: URL): Promise<Reply> {
    const asset = method === 'GET' ? this.assets.get(pathname) : undefined;
    if (asset === undefined) return refusal(404, 'Not found');
    return {
      status: 200,
      headers: { 'content-type': asset.type },
      body: await readBytes(asset.path),
    };
  }

  private async listing(): Promise<Reply> {
    const files = await Promise.all(
      this.files.map(async (file) => ({ ...file, stamp: await stampOf(file.path) })),
    );
    return {
      status: 200,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(files),
    };
  }

  private async save(request: IncomingMessage, { path }: ServedFile): Promise<Reply> {
    if (!(Number(request.headers['content-length']) <= LIMITS.fileSize))
      return refusal(413, 'The file is too large');
    const bytes = await buffer(request);
    const saved = this.saving.then(async (): Promise<Reply> => {
      if (request.headers['if-match'] !== (await stampOf(path)))
        return refusal(412, `${path} has changed on disk, and was not overwritten`);
      await writeAtomically(path, bytes);
      return { status: 204, headers: { etag: await stampOf(path) } };
    });
    this.saving = saved.catch(() => undefined);
    return saved;
  }
}

function isSame(given: string, secret: string): boolean {
  const [left, right] = [Buffer.from(given), Buffer.from(secret)];
  return left.length === right.length && timingSafeEqual(left, right);
}
