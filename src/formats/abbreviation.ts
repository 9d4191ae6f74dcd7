import type { Content } from '../model/document.ts';
import { forEachEntity } from '../model/traversal.ts';
import { namespaceOf, STANDARD_PREFIXES, type Iri } from '../model/vocabulary.ts';

// The names that Turtle, functional and Manchester syntax all accept.
const LETTER = String.raw`A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u167f\u1681-\u1fff\u3001-\ud7ff`;
const LOCAL_NAME = new RegExp(`^[${LETTER}0-9_][${LETTER}0-9_-]*$`);
const PREFIX_NAME = new RegExp(`^(?:[${LETTER}](?:[${LETTER}0-9_.-]*[${LETTER}0-9_-])?)?$`);

/** Shortens IRIs by the longest namespace that leaves a plain local name. */
export class Abbreviator {
  private readonly longestFirst: readonly (readonly [prefix: string, namespace: Iri])[];
  private readonly known = new Map<Iri, string | undefined>();

  constructor(prefixes: ReadonlyMap<string, Iri>) {
    this.longestFirst = [...prefixes]
      .filter(([prefix]) => PREFIX_NAME.test(prefix))
      .sort(([, left], [, right]) => right.length - left.length);
  }

  /** `prefix:local`, if there is such a form. */
  abbreviate(iri: Iri): string | undefined {
    if (this.known.has(iri)) return this.known.get(iri);
    const entry = this.longestFirst.find(
      ([, namespace]) => iri.startsWith(namespace) && LOCAL_NAME.test(iri.slice(namespace.length)),
    );
    const short = entry && `${entry[0]}:${iri.slice(entry[1].length)}`;
    this.known.set(iri, short);
    return short;
  }
}

/** The prefixes that a new file declares. The commonest namespace gets the default one, if it has none. */
export function prefixesFor({ header, statements }: Content): Map<string, Iri> {
  const usable = [...header.prefixes].filter(([prefix]) => PREFIX_NAME.test(prefix));
  const prefixes = new Map([...usable, ...STANDARD_PREFIXES]);
  if (prefixes.has('')) return prefixes;
  const namespace = commonestNamespace(statements);
  if (namespace === undefined || [...prefixes.values()].includes(namespace)) return prefixes;
  return new Map([['', namespace], ...prefixes]);
}

const SAMPLE_SIZE = 2000;

export function commonestNamespace(statements: Content['statements']): Iri | undefined {
  const counts = new Map<Iri, number>();
  const stride = Math.ceil(statements.length / SAMPLE_SIZE);
  for (let i = 0; i < statements.length; i += stride) {
    forEachEntity(statements[i].axiom, ({ kind, iri }) => {
      const namespace = namespaceOf(iri);
      if (kind === 'AnnotationProperty' || namespace === '') return;
      counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
    });
  }
  for (const namespace of STANDARD_PREFIXES.values()) counts.delete(namespace);
  return [...counts].sort(([, left], [, right]) => right - left).at(0)?.[0];
}
