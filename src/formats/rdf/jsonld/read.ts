import jsonld from 'jsonld';
import type { Parsed, Unmapped } from '../../../model/document.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import { Source } from '../../source.ts';
import type { ReadContext } from '../../syntax.ts';
import { OntologyReader } from '../owl/read.ts';
import { ExpandedReader } from './expanded.ts';
import { isObject, JsonReader, type Json, type JsonObject } from './json.ts';

/** What the `jsonld` package says of something that it leaves out. */
interface Notice {
  readonly code: string;
  readonly details: { readonly property?: string };
}

/** The package's type declarations predate the options that are used here. */
const { expand } = jsonld as unknown as {
  expand(input: Json, options: Record<string, unknown>): Promise<JsonObject[]>;
};

export async function readJsonLd(text: string, context: ReadContext): Promise<Parsed> {
  const source = new Source(text, context.name);
  const { value, starts } = new JsonReader(source);
  if (typeof value !== 'object' || value === null)
    source.fail(0, 'A JSON-LD document is an object or an array', 'Check that this is JSON-LD');
  markPlaces(value, starts);
  const undefinedKeys = new Set<string>();
  const expanded = await expandedForm(value, source, context, undefinedKeys);
  const { graph } = new ExpandedReader(expanded, source);
  if (graph.size === 0 && undefinedKeys.size > 0)
    source.fail(
      0,
      'This is JSON, but not JSON-LD',
      'Give it a @context, or open it in an OWL syntax',
    );
  const { parsed } = new OntologyReader({ graph, prefixes: prefixesOf(value), text }, context);
  const skipped = Array.from(undefinedKeys, (key) => skippedKey(key, source));
  return {
    ...parsed,
    unmapped: [...parsed.unmapped, ...skipped],
    diagnostics: [...source.diagnostics, ...parsed.diagnostics],
  };
}

/** Expansion keeps an `@index`, which so carries each node's offset through it. */
function markPlaces(value: Json, starts: ReadonlyMap<JsonObject, number>): void {
  if (Array.isArray(value)) for (const item of value) markPlaces(item, starts);
  if (!isObject(value) || '@value' in value) return;
  const keys = Object.keys(value);
  if (keys.length > 1 && ('@id' in value || '@type' in value))
    value['@index'] ??= String(starts.get(value));
  for (const key of keys) if (key !== '@context') markPlaces(value[key], starts);
}

async function expandedForm(
  value: Json,
  source: Source,
  { remote }: ReadContext,
  undefinedKeys: Set<string>,
): Promise<JsonObject[]> {
  let refusal: unknown;
  const load = async (url: string): Promise<Json> => {
    const text = await remote?.(url);
    if (text !== undefined) return new JsonReader(new Source(text, url)).value;
    return source.fail(
      Math.max(source.text.indexOf(url), 0),
      `The context ${url} is remote, and was not fetched`,
      'Allow fetching (--fetch-imports), or paste the context into the file',
    );
  };
  try {
    return await expand(value, {
      base: null,
      documentLoader: async (url: string) => {
        try {
          return { documentUrl: url, document: await load(url) };
        } catch (error) {
          throw (refusal = error);
        }
      },
      eventHandler: ({ event }: { event: Notice }) => {
        if (event.code === 'invalid property') undefinedKeys.add(event.details.property ?? '');
      },
    });
  } catch (error) {
    if (refusal !== undefined) throw refusal;
    const message = error instanceof Error ? error.message.replace(/\.$/, '') : String(error);
    source.fail(placeOf(error, source.text), message, 'Correct the JSON-LD');
  }
}

/** The package gives no offsets, but names the key at fault in an error's details or message. */
function placeOf(error: unknown, text: string): number {
  const { details, message } = error as { details?: { term?: string }; message?: string };
  const key = details?.term ?? /@\w+/.exec(message ?? '')?.[0];
  return key === undefined ? 0 : Math.max(text.indexOf(JSON.stringify(key)), 0);
}

function skippedKey(key: string, source: Source): Unmapped {
  const text = JSON.stringify(key);
  const start = Math.max(source.text.indexOf(text), 0);
  const message = `The context does not define ${text}, so its values are left out`;
  source.report('warning', start, message, 'Add it to the @context', text.length);
  const reason = 'the context does not define this key';
  return { kind: 'text', text, reason, logical: true, start, end: start + text.length };
}

function prefixesOf(value: Json): Map<string, Iri> {
  const contexts = [isObject(value) ? value['@context'] : null].flat().filter(isObject);
  const prefixes = new Map<string, Iri>();
  for (const [term, iri] of contexts.flatMap((each) => Object.entries(each))) {
    if (typeof iri !== 'string' || !/[#/]$/.test(iri)) continue;
    if (term === '@vocab' || !term.startsWith('@'))
      prefixes.set(term === '@vocab' ? '' : term, iri);
  }
  return prefixes;
}
