import type { Axiom } from '../../model/axioms.ts';
import type { Entity } from '../../model/entities.ts';
import { isOpaque } from '../../model/lexicon.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { localName, PLAIN, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import { surroundingsOf } from '../surroundings.ts';
import { RESERVED } from './spelling.ts';
import { bracketed, composed, isLocalPart, isWord, quoted } from './tokens.ts';

/** What a printer must know about the reader of its text. */
export interface Naming {
  /** Every prefix that the reader knows, the default one included. */
  readonly prefixes: ReadonlyMap<string, Iri>;
  readonly blankPrefix: string;
  /** The plain name or quoted label that the reader takes for this IRI, if there is one. */
  shortName(iri: Iri): string | undefined;
  /** Would the reader take a property of this name for an attribute? `undefined` if that is unsure. */
  isAttribute(property: Entity): boolean | undefined;
  /** Might the reader take this name for a role or an attribute? */
  isProperty(iri: Iri): boolean;
}

export function isPlainName(text: string): boolean {
  return isWord(text) && !RESERVED.has(text);
}

/** The plain name of an IRI in the default namespace. */
export function nameWithin(namespace: Iri, iri: Iri): string | undefined {
  const local = iri.slice(namespace.length);
  return iri.startsWith(namespace) && isPlainName(local) ? local : undefined;
}

/** `prefix:local` with the shortest local part, or else the IRI in angle brackets. */
export function qualifiedName(iri: Iri, prefixes: ReadonlyMap<string, Iri>): string {
  let best: { prefix: string; local: string } | undefined;
  for (const [prefix, namespace] of prefixes) {
    if (!iri.startsWith(namespace) || !isUsablePrefix(prefix)) continue;
    const local = iri.slice(namespace.length);
    // A named prefix says more than the default one, where a name has to be told from its namesakes.
    const isNamed = best?.prefix === '' && local === best.local;
    if (isLocalPart(local) && (isNamed || local.length < (best?.local.length ?? Infinity)))
      best = { prefix, local };
  }
  if (best !== undefined) return `${best.prefix}:${best.local}`;
  // Nobody chose this namespace, so it would only puzzle a reader.
  const isPlain = prefixes.get('') === PLAIN && iri.startsWith(PLAIN) && iri !== PLAIN;
  return bracketed(isPlain ? `#${iri.slice(PLAIN.length)}` : iri);
}

export function isUsablePrefix(prefix: string): boolean {
  return prefix === '' || (prefix !== '_' && isWord(prefix));
}

export interface NamingOptions {
  /** Print a label in place of an opaque identifier, where no other entity has that label. */
  readonly labels?: boolean;
  /** Further axioms whose names must print, such as those of a pending change. */
  readonly also?: readonly Axiom[];
}

/** Names as a flag or a second file would give them: plain wherever the local name is unique. */
export function namingOf(ontology: Ontology, { labels, also = [] }: NamingOptions): Naming {
  const surroundings = surroundingsOf(ontology);
  const { namespace } = surroundings;
  const strangers = new Map<string, Set<Iri>>();
  for (const { iri } of signatureOf(also))
    strangers.set(localName(iri), (strangers.get(localName(iri)) ?? new Set<Iri>()).add(iri));

  const labelFor = (iri: Iri): string | undefined => {
    const label = standInLabel(ontology, iri);
    if (label === undefined) return undefined;
    return isOnly(iri, surroundings.withLabel(composed(label))) ? quoted(label, "'") : undefined;
  };
  const plainNameFor = (iri: Iri): string | undefined => {
    const local = localName(iri);
    if (!isPlainName(local)) return undefined;
    const namesakes = surroundings.withLocalName(local);
    if (namesakes.length > 0) return isOnly(iri, namesakes) ? local : undefined;
    if (iri === namespace + local) return local;
    const others = strangers.get(local);
    const isStandard = [...STANDARD_PREFIXES.values()].includes(iri.slice(0, -local.length));
    return others?.size === 1 && others.has(iri) && !isStandard ? local : undefined;
  };
  const isA = (iri: Iri, kind: Entity['kind']): boolean => ontology.lexicon.has({ kind, iri });
  return {
    prefixes: new Map([...STANDARD_PREFIXES, ...surroundings.prefixes, ['', namespace]]),
    blankPrefix: '',
    shortName: (iri) => (labels ? labelFor(iri) : undefined) ?? plainNameFor(iri),
    isAttribute({ iri, kind }) {
      const isPunned = isA(iri, kind === 'DataProperty' ? 'ObjectProperty' : 'DataProperty');
      return isPunned ? undefined : kind === 'DataProperty';
    },
    isProperty: (iri) => isA(iri, 'ObjectProperty') || isA(iri, 'DataProperty'),
  };
}

/** The label of an entity whose own name tells a reader nothing. */
export function standInLabel(ontology: Ontology, iri: Iri): string | undefined {
  return isOpaque(localName(iri)) ? ontology.lexicon.label(iri) : undefined;
}

function isOnly(iri: Iri, entities: readonly Entity[]): boolean {
  return entities.length > 0 && entities.every((entity) => entity.iri === iri);
}
