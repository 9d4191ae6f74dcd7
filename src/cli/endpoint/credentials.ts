import { createHash, randomBytes } from 'node:crypto';
import type { Host } from '../host.ts';

export const USER = 'ESPALIER_ENDPOINT_USER';
export const PASSWORD = 'ESPALIER_ENDPOINT_PASSWORD';
export const TOKEN = 'ESPALIER_ENDPOINT_TOKEN';

/**
 * The `Authorization` header for a request, if the environment has credentials for it. A token is
 * always sent; a password only in the way that the server's challenge asks for.
 */
export function authorization(
  environment: Host['environment'],
  url: URL,
  challenge: string | undefined,
): string | undefined {
  const { [USER]: user, [PASSWORD]: password = '', [TOKEN]: token } = environment;
  if (token) return `Bearer ${token.trim()}`;
  if (!user || challenge === undefined) return undefined;
  if (/(?:^|,)\s*Digest\s/i.test(challenge)) return digestOf(user, password, url, challenge);
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** RFC 7616, which Virtuoso asks for. */
function digestOf(user: string, password: string, url: URL, challenge: string): string {
  const field = (name: string): string | undefined =>
    new RegExp(`\\b${name}=(?:"([^"]*)"|([^\\s,]*))`, 'i').exec(challenge)?.slice(1).join('');
  const algorithm = field('algorithm') ?? 'MD5';
  const hash = (...parts: (string | undefined)[]): string =>
    createHash(/^SHA-256/i.test(algorithm) ? 'sha256' : 'md5')
      .update(parts.join(':'))
      .digest('hex');
  const [realm, nonce, opaque] = ['realm', 'nonce', 'opaque'].map(field);
  const uri = url.pathname + url.search;
  const cnonce = field('qop') === undefined ? undefined : randomBytes(12).toString('hex');
  const session = cnonce === undefined ? [] : ['00000001', cnonce, 'auth'];
  const response = hash(hash(user, realm, password), nonce, ...session, hash('POST', uri));
  const quoted = Object.entries({
    username: user,
    realm,
    nonce,
    uri,
    response,
    opaque,
    cnonce,
  }).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${JSON.stringify(value)}`));
  const plain = [
    `algorithm=${algorithm}`,
    ...(cnonce === undefined ? [] : ['qop=auth', 'nc=00000001']),
  ];
  return `Digest ${[...quoted, ...plain].join(', ')}`;
}
