import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import oxigraph from 'oxigraph';

/** A triple store on loopback. */
export interface Server {
  readonly url: string;
  /** What the command line needs to be let in. */
  readonly environment: Record<string, string>;
  load(turtle: string, graph?: string): Promise<void>;
  stop(): Promise<void>;
}

export async function listening(listener: RequestListener): Promise<Pick<Server, 'url' | 'stop'>> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/sparql`,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** Ways in which real stores differ from Oxigraph. */
export interface Quirks {
  /** Cuts every result off after so many rows, without a word. */
  readonly mostRows?: number;
  readonly ignoresOffset?: boolean;
  readonly renumbersBlanks?: boolean;
  readonly authorization?: string;
}

export async function startOxigraph(quirks: Quirks = {}): Promise<Server> {
  const store = new oxigraph.Store();
  const answer = (form: URLSearchParams): string => {
    const query = form.get('query')?.replace(/ OFFSET \d+$/, quirks.ignoresOffset ? '' : '$&');
    if (query === undefined) return String(store.update(form.get('update') ?? '') ?? '');
    const result = JSON.parse(store.query(query, { results_format: 'json' }) as string);
    result.results.bindings.splice(quirks.mostRows ?? Infinity);
    const labels = new Map<string, string>();
    return JSON.stringify(result, (_, term) => {
      if (!quirks.renumbersBlanks || term?.type !== 'bnode') return term;
      labels.set(term.value, labels.get(term.value) ?? `b${labels.size}`);
      return { ...term, value: labels.get(term.value) };
    });
  };
  const server = await listening(async (request, response) => {
    const form = new URLSearchParams(await textOf(request));
    if (request.headers.authorization !== quirks.authorization)
      return void response.writeHead(401, { 'www-authenticate': 'Basic realm="data"' }).end();
    try {
      response.end(answer(form));
    } catch (error) {
      response.writeHead(400).end(String(error));
    }
  });
  const load: Server['load'] = async (turtle, graph) =>
    store.load(turtle, {
      format: 'text/turtle',
      to_graph_name: graph ? oxigraph.namedNode(graph) : undefined,
    });
  return { ...server, environment: {}, load };
}

async function freePort(): Promise<string> {
  const { url, stop } = await listening(() => undefined);
  await stop();
  return new URL(url).port;
}

export interface VirtuosoOptions {
  /** Virtuoso cuts results off after so many rows. */
  readonly mostRows: number;
  /** Of 8 kB each. */
  readonly buffers?: number;
}

/** A new database in a temporary folder, with a user who may update it. */
export async function startVirtuoso({
  mostRows,
  buffers = 10_000,
}: VirtuosoOptions): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-virtuoso-'));
  const [sqlPort, httpPort] = [await freePort(), await freePort()];
  const settings = `[Database]
DatabaseFile = data.db
TransactionFile = data.trx
ErrorLogFile = data.log
LockFile = data.lck
xa_persistent_file = data.pxa
[Parameters]
ServerPort = 127.0.0.1:${sqlPort}
DisableUnixSocket = 1
DirsAllowed = .
CheckpointInterval = 0
NumberOfBuffers = ${buffers}
MaxDirtyBuffers = ${buffers * 0.75}
MaxQueryMem = 2G
[HTTPServer]
ServerPort = 127.0.0.1:${httpPort}
ServerThreads = 4
[SPARQL]
ResultSetMaxRows = ${mostRows}
`;
  writeFileSync(join(folder, 'virtuoso.ini'), settings);
  const server = spawn('virtuoso-t', ['+foreground', '+configfile', 'virtuoso.ini'], {
    cwd: folder,
    stdio: 'ignore',
  });
  const exited = once(server, 'exit');
  const url = `http://127.0.0.1:${httpPort}/sparql`;
  const stop = async (): Promise<void> => {
    server.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  };
  const sql = async (statements: string): Promise<void> => {
    const words = [`127.0.0.1:${sqlPort}`, 'dba', 'dba', `exec=${statements}`];
    const { stderr } = await promisify(execFile)('isql-vt', words);
    if (stderr.includes('*** Error')) throw new Error(stderr);
  };
  try {
    while (
      !(await fetch(url).then(
        ({ ok }) => ok,
        () => false,
      ))
    ) {
      if (server.exitCode !== null) throw new Error('Virtuoso did not start');
      await setTimeout(200);
    }
    await sql(
      `USER_CREATE('steward', 'only-for-tests'); GRANT SPARQL_UPDATE TO "steward"; RDF_DEFAULT_USER_PERMS_SET('nobody', 7);`,
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    url: `${url}-auth`,
    environment: {
      ESPALIER_ENDPOINT_USER: 'steward',
      ESPALIER_ENDPOINT_PASSWORD: 'only-for-tests',
    },
    async load(turtle, graph) {
      writeFileSync(join(folder, 'load.ttl'), turtle);
      await sql(`log_enable(2); TTLP(file_to_string_output('load.ttl'), '', '${graph}');`);
    },
    stop,
  };
}
