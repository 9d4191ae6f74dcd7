import type { Entity, EntityKind } from '../../model/entities.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import type { Ontology } from '../../model/ontology.ts';
import { localName, type Iri } from '../../model/vocabulary.ts';

/** What an entity is called, in the forms that sorting and searching need. */
export interface Heading {
  readonly name: string;
  /** The name without case or accents, and with its words apart. */
  readonly key: string;
  /** Likewise its identifier, labels and synonyms, one a line. */
  others?: string;
}

const NAMING_PROPERTY = /(?:label|Label|Synonym|IAO_0000118)$/;

const known = new WeakMap<Lexicon, { headings: Map<Iri, Heading>; revision: number }>();

/** `hasTopping`, `has_topping` and `Has Töpping` all become `has topping`. */
function folded(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '') : text;
  return plain
    .replace(/([a-z])(?=[A-Z])/g, '$1 ')
    .replace(/[_:-]/g, ' ')
    .toLowerCase();
}

export function headingsOf({ lexicon }: Ontology): (iri: Iri) => Heading {
  const state = known.get(lexicon) ?? { headings: new Map(), revision: lexicon.revision };
  known.set(lexicon, state);
  for (const iri of lexicon.touchedSince(state.revision)) state.headings.delete(iri);
  state.revision = lexicon.revision;
  return (iri) => {
    let heading = state.headings.get(iri);
    if (heading === undefined) {
      const name = lexicon.displayName(iri);
      state.headings.set(iri, (heading = { name, key: folded(name) }));
    }
    return heading;
  };
}

export function sortedByName<Item>(
  ontology: Ontology,
  items: readonly Item[],
  iriOf: (item: Item) => Iri,
): Item[] {
  const headingOf = headingsOf(ontology);
  return items
    .map((item) => ({ item, key: headingOf(iriOf(item)).key }))
    .sort((left, right) => (left.key < right.key ? -1 : Number(left.key > right.key)))
    .map(({ item }) => item);
}

/**
 * The entities whose name, identifier, label or synonym holds every word of the query. Those that
 * start with it come first, and among equals the shorter ones.
 */
export function searchEntities(
  ontology: Ontology,
  candidates: readonly Entity[],
  query: string,
): Entity[] {
  const headingOf = headingsOf(ontology);
  const whole = folded(query.trim());
  const words = whole.split(' ').filter((word) => word !== '');
  const holdsAll = (text: string): boolean => words.every((word) => text.includes(word));
  const rankOf = (iri: Iri, heading: Heading): number | undefined => {
    const { key, name } = heading;
    if (key.startsWith(whole)) return 0;
    if (key.includes(` ${whole}`)) return 1;
    if (holdsAll(key) || holdsAll(name.toLowerCase())) return 2;
    heading.others ??= otherNames(ontology.lexicon, iri);
    return iri === query || holdsAll(heading.others) ? 3 : undefined;
  };
  const found: { entity: Entity; order: number }[] = [];
  for (const entity of candidates) {
    const heading = headingOf(entity.iri);
    const rank = rankOf(entity.iri, heading);
    if (rank !== undefined) found.push({ entity, order: rank * 1e6 + heading.key.length });
  }
  return found.sort((left, right) => left.order - right.order).map(({ entity }) => entity);
}

function otherNames(lexicon: Lexicon, iri: Iri): string {
  const names = [localName(iri)];
  for (const { axiom } of lexicon.annotationsOf(iri))
    if (axiom.value.kind === 'Literal' && NAMING_PROPERTY.test(axiom.property.iri))
      names.push(axiom.value.lexical);
  return folded(names.join('\n'));
}

export function entitiesOf(ontology: Ontology, kinds: readonly EntityKind[]): Entity[] {
  return kinds.flatMap((kind) => ontology.lexicon.entities(kind) as Entity[]);
}
