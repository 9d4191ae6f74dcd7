import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { folderWith } from '../testing/espalier.ts';
import { filesToServe } from './served-files.ts';
import { IdeServer } from './server.ts';
import { assetsIn } from './site.ts';

let path, server, address, authorization;

beforeEach(async () => {
  path = folderWith({
    'site/index.html': '<p>IDE</p>',
    'zoo.dl': 'import "birds.dl"\nPenguin ⊑ Bird\n',
    'birds.dl': 'Bird ⊑ Animal\n',
    'secret.dl': 'A ⊑ B\n',
  });
  server = new IdeServer(await assetsIn(path('site')), await filesToServe([path('zoo.dl')]));
  address = new URL(await server.listen([0]));
  authorization = `Bearer ${address.hash.slice('#token='.length)}`;
});

afterEach(() => server.close());

function send(target, { method = 'GET', headers = { authorization }, body } = {}) {
  return new Promise((resolve, reject) => {
    request(
      { host: address.hostname, port: address.port, path: target, method, headers },
      async (response) =>
        resolve({
          status: response.statusCode,
          etag: response.headers.etag,
          body: await text(response),
        }),
    )
      .on('error', reject)
      .end(body);
  });
}

const fileAt = (name) => `/api/file?${new URLSearchParams({ path: path(name) })}`;

test('it serves the IDE, the named file and its import, on loopback', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect((await send('/', { headers: {} })).body).toBe('<p>IDE</p>');
  expect(JSON.parse((await send('/api/files')).body)).toMatchObject([
    { path: path('zoo.dl'), onShelf: false },
    { path: path('birds.dl'), onShelf: true },
  ]);
  expect((await send(fileAt('birds.dl'))).body).toBe('Bird ⊑ Animal\n');
});

test('it serves no other file', async () => {
  for (const target of [
    fileAt('secret.dl'),
    '/../secret.dl',
    '/%2e%2e/secret.dl',
    '/..%2fsecret.dl',
    '/zoo.dl',
    path('zoo.dl'),
  ])
    expect((await send(target)).status, target).toBe(404);
  expect((await send(fileAt('new.dl'), { method: 'PUT', body: 'x' })).status).toBe(404);
});

test('it needs the token, its own host and its own origin', async () => {
  const statusWith = async (headers) => (await send(fileAt('zoo.dl'), { headers })).status;
  expect(await statusWith({})).toBe(401);
  expect(await statusWith({ authorization: `${authorization.slice(0, -1)}!` })).toBe(401);
  expect(await statusWith({ authorization, host: `example.org:${address.port}` })).toBe(403);
  expect(await statusWith({ authorization, origin: 'http://example.org' })).toBe(403);
  expect(await statusWith({ authorization, origin: address.origin })).toBe(200);
});

test('it saves atomically, and never over a change on disk', async () => {
  chmodSync(path('zoo.dl'), 0o640);
  const put = (etag, body) =>
    send(fileAt('zoo.dl'), { method: 'PUT', headers: { authorization, 'if-match': etag }, body });
  const saved = await put((await send(fileAt('zoo.dl'))).etag, 'first');
  expect(readFileSync(path('zoo.dl'), 'utf8')).toBe('first');
  expect(statSync(path('zoo.dl')).mode & 0o777).toBe(0o640);
  expect(readdirSync(path('.')).sort()).toEqual(['birds.dl', 'secret.dl', 'site', 'zoo.dl']);

  writeFileSync(path('zoo.dl'), 'by someone else');
  expect((await put(saved.etag, 'second')).status).toBe(412);
  expect(readFileSync(path('zoo.dl'), 'utf8')).toBe('by someone else');
});
