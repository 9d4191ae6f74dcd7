import { LIMITS } from '../formats/limits.ts';
import { InputError } from '../model/errors.ts';

const ACCEPT =
  'application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.9, application/ld+json;q=0.8, */*;q=0.5';
const SECONDS_TO_WAIT = 300;

/** Fetches an import or another document that the user has asked for, through the host's `fetch`. */
export async function download(url: string, fetcher: typeof fetch): Promise<Uint8Array> {
  const failure = (cause: string): InputError =>
    new InputError({
      message: `${url} could not be fetched: ${cause}`,
      remedy: 'Download it yourself, and open it beside the file that needs it',
    });
  if (!/^https?:\/\//i.test(url)) throw failure('only http and https addresses are fetched');
  try {
    const signal = AbortSignal.timeout(SECONDS_TO_WAIT * 1000);
    const response = await fetcher(url, { headers: { accept: ACCEPT }, signal });
    if (!response.ok) throw failure(`the server answered ${response.status}`);
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > LIMITS.fileSize) throw failure(`it is over ${LIMITS.fileSize / 2 ** 20} MB`);
      chunks.push(chunk);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw failure('the server did not answer, or does not let this page read it');
  }
}
