// Keeps one whole version of the site. The build puts `SITE` before this code.
declare const SITE: { readonly version: string; readonly files: readonly string[] };

interface Extendable extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

interface Scope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: Extendable) => void): void;
}

const scope = self as unknown as Scope;
const PREFIX = `espalier ${scope.registration.scope} `;
const CACHE = PREFIX + SITE.version;

/** The version before stays, because a tab that is still open may yet load one of its parts. */
async function dropOldVersions(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const options = { ignoreSearch: true, ignoreVary: true };
  const kept =
    (await caches.match(request, { ...options, cacheName: CACHE })) ??
    (await caches.match(request, options));
  return kept ?? fetch(request);
}

scope.addEventListener('install', (event) => {
  const requests = SITE.files.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});
scope.addEventListener('activate', (event) => event.waitUntil(dropOldVersions()));
scope.addEventListener('message', () => void scope.skipWaiting());
scope.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(scope.registration.scope))
    event.respondWith(respond(event.request));
});
