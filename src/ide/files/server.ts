// The page's side of `espalier FILE…`, which serves the IDE together with some files.
import type { NewFile } from '../../worker/requests/workspace.ts';
import { recall, remember } from '../state/preferences.ts';

interface Listed {
  readonly path: string;
  readonly stamp: string;
  /** Only needed as an import, or as a catalog. */
  readonly onShelf: boolean;
}

/** Takes the token out of the address that the command line opened. True if there was one. */
export function adoptToken(): boolean {
  const token = /^#token=([\w-]+)$/.exec(location.hash)?.[1];
  if (token === undefined) return false;
  remember('token', token, 'session');
  history.replaceState(null, '', location.pathname);
  return true;
}

async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = { ...init.headers, authorization: `Bearer ${recall('token', 'session')}` };
  const response = await fetch(`api/${path}`, { ...init, headers, cache: 'no-store' }).catch(
    () => undefined,
  );
  if (response === undefined)
    throw new Error(
      'The espalier command that served this file has stopped. Use “Save as”, or start it again',
    );
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function address(path: string): string {
  return `file?${new URLSearchParams({ path })}`;
}

async function listing(): Promise<Listed[]> {
  return (await request('files')).json() as Promise<Listed[]>;
}

export async function servedStamp(path: string): Promise<string | undefined> {
  return (await listing()).find((each) => each.path === path)?.stamp;
}

export async function readServed(path: string): Promise<{ content: Blob; stamp: string }> {
  const response = await request(address(path));
  return { content: await response.blob(), stamp: response.headers.get('etag') ?? '' };
}

/** Fails if the file no longer has that stamp. Gives the new one. */
export async function writeServed(path: string, bytes: Uint8Array, stamp: string): Promise<string> {
  const response = await request(address(path), {
    method: 'PUT',
    body: bytes as BodyInit,
    headers: { 'if-match': stamp },
  });
  return response.headers.get('etag') ?? '';
}

export async function servedFiles(): Promise<NewFile[]> {
  const read = async ({ path, onShelf }: Listed): Promise<NewFile> => {
    const { content, stamp } = await readServed(path);
    return { name: path, content, onShelf, origin: { kind: 'server', path, stamp } };
  };
  return Promise.all((await listing()).map(read));
}
