import { request as requestPlainly, type IncomingMessage } from 'node:http';
import { request as requestSecurely } from 'node:https';
import { text as textOf } from 'node:stream/consumers';
import { excerpt } from '../../formats/source.ts';
import { InputError, LimitReached } from '../../model/errors.ts';
import type { Service, Solution } from '../../operations/endpoint/store.ts';
import type { Host } from '../host.ts';
import { authorization, PASSWORD, TOKEN, USER } from './credentials.ts';

/** How long a store may be silent when no time limit is given. */
const SECONDS_OF_SILENCE = 1800;
const LONGEST_TIMER = 2 ** 31 - 1;
const TIMED_OUT = /time[ds]?[ -]?out|execution time|S1T00|S1TAT/i;

interface Reply {
  readonly status: number;
  readonly headers: IncomingMessage['headers'];
  readonly body: string;
}

export interface Connection {
  readonly query: URL;
  readonly update: URL;
  readonly environment: Host['environment'];
  /** Seconds for all queries together. Updates are not cut off half way. */
  readonly timeout?: number;
}

export function endpointUrl(text: string, flag: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol))
    throw new InputError({
      message: `${flag} takes an http or https URL`,
      remedy: 'Give it as in http://localhost:8890/sparql',
    });
  if (url.username !== '' || url.password !== '')
    throw new InputError({
      message: `The URL of ${flag} holds credentials, which others could read`,
      remedy: `Put them in ${USER} and ${PASSWORD}`,
    });
  return url;
}

/** The SPARQL 1.1 protocol. It follows no redirect, so that credentials go only where the user said. */
export class HttpService implements Service {
  private readonly deadline: AbortSignal | undefined;
  private readonly challenges = new Map<string, string>();

  constructor(private readonly connection: Connection) {
    const { timeout } = connection;
    this.deadline =
      timeout === undefined
        ? undefined
        : AbortSignal.timeout(Math.min(LONGEST_TIMER, Math.ceil(timeout * 1000)));
  }

  async select(query: string): Promise<Solution[]> {
    const url = this.connection.query;
    const { status, headers, body } = await this.send(url, { query }, this.deadline);
    // Virtuoso answers a query that runs out of time with what it has so far.
    if (status === 206 || headers['x-sql-state'] === 'S1TAT')
      throw new LimitReached('the store ran out of time, and gave only a part of an answer');
    const bindings = parsed(body)?.results?.bindings;
    if (Array.isArray(bindings)) return bindings as Solution[];
    if (body.trimStart().startsWith('{'))
      throw new LimitReached('the store broke off in the middle of an answer');
    throw faultAt(
      url,
      `The answer is no SPARQL result in JSON, but starts "${excerpt(body)}"`,
      'Give the URL that takes queries, which often ends in /sparql or /query',
    );
  }

  async update(update: string): Promise<void> {
    await this.send(this.connection.update, { update }, undefined);
  }

  private async send(
    url: URL,
    form: Record<string, string>,
    signal: AbortSignal | undefined,
  ): Promise<Reply> {
    const body = new URLSearchParams(form).toString();
    let reply = await this.post(url, body, signal);
    const challenge = reply.headers['www-authenticate'];
    if (reply.status === 401 && challenge !== undefined) {
      this.challenges.set(url.href, challenge);
      reply = await this.post(url, body, signal);
    }
    if (reply.status >= 200 && reply.status < 300) return reply;
    throw failureOf(url, reply, 'update' in form);
  }

  private async post(url: URL, body: string, signal: AbortSignal | undefined): Promise<Reply> {
    const credentials = authorization(
      this.connection.environment,
      url,
      this.challenges.get(url.href),
    );
    const headers = {
      accept: 'application/sparql-results+json',
      'content-type': 'application/x-www-form-urlencoded; charset=utf-8',
      'content-length': Buffer.byteLength(body),
      ...(credentials === undefined ? {} : { authorization: credentials }),
    };
    const options = {
      method: 'POST',
      headers,
      signal,
      agent: false,
      timeout: SECONDS_OF_SILENCE * 1000,
    };
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        const request = (url.protocol === 'https:' ? requestSecurely : requestPlainly)(
          url,
          options,
          resolve,
        );
        request.on('timeout', () =>
          request.destroy(new LimitReached('the store was silent for half an hour')),
        );
        request.on('error', reject).end(body);
      });
      return {
        status: response.statusCode ?? 0,
        headers: response.headers,
        body: await textOf(response),
      };
    } catch (error) {
      if (signal?.aborted) throw new LimitReached('the time limit was reached');
      if (error instanceof LimitReached) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw faultAt(
        url,
        `The connection to the store failed (${code ?? message})`,
        'Check that it is running, and check the URL',
      );
    }
  }
}

function parsed(body: string): { results?: { bindings?: unknown } } | undefined {
  try {
    return JSON.parse(body) as { results?: { bindings?: unknown } };
  } catch {
    return undefined;
  }
}

/** The query string may hold a key, and is left out. */
function faultAt(url: URL, message: string, remedy: string): InputError {
  return new InputError({ file: url.origin + url.pathname, message, remedy });
}

function failureOf(url: URL, { status, headers, body }: Reply, isUpdate: boolean): Error {
  const [firstLine] = body
    .replace(/<[^>]*>/g, ' ')
    .trim()
    .split('\n');
  const said = `${status}${firstLine === '' ? '' : `: ${firstLine.slice(0, 200).trim().replace(/\.$/, '')}`}`;
  if (status === 408 || status === 504 || TIMED_OUT.test(firstLine))
    return new LimitReached(`the store ran out of time (${said})`);
  if (status < 400)
    return faultAt(
      url,
      `The store has moved to ${headers.location}`,
      'Give that URL, if you trust it',
    );
  if (status === 401 || status === 403)
    return faultAt(
      url,
      `The store denies access (${said})`,
      `Set ${USER} and ${PASSWORD}, or ${TOKEN}`,
    );
  return isUpdate
    ? faultAt(
        url,
        `The store refused the update (${said})`,
        'Check that this URL takes updates from you, or give another with --update-endpoint',
      )
    : faultAt(
        url,
        `The store refused a query (${said})`,
        'Check that this is the URL of a SPARQL 1.1 query service',
      );
}
