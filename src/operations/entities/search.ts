import {
  ENTITY_KINDS,
  EntityMap,
  isTopOrBottom,
  type Entity,
  type EntityKind,
} from '../../model/entities.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import type { Ontology } from '../../model/ontology.ts';
import { localName, type Iri } from '../../model/vocabulary.ts';

/** An entity with what it is called, in the forms that sorting and searching need. */
interface Card {
  readonly entity: Entity;
  /** Its name without case or accents, and with its words apart. */
  readonly key: string;
  /** Its identifier, labels and synonyms, one a line. Made when first needed. */
  others?: string;
}

export const LISTED_KINDS = ['Class', 'ObjectProperty', 'DataProperty', 'NamedIndividual'] as const;

const NAMING_PROPERTY = /(?:label|Label|Synonym|IAO_0000118)$/;
/** With fewer letters, or more matches among the names, labels and synonyms would only add noise. */
const [FEWEST_LETTERS, ENOUGH_MATCHES] = [3, 200];

const catalogues = new WeakMap<Lexicon, { cards: EntityMap<Card>; revision: number }>();

function withoutAccents(text: string): string {
  return /[^\n -~]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '') : text;
}

/** `hasTopping`, `has_topping` and `Has Töpping` all become `has topping`. */
function folded(text: string): string {
  return withoutAccents(text)
    .replace(/([a-z])(?=[A-Z])/g, '$1 ')
    .replace(/[_:-]/g, ' ')
    .toLowerCase();
}

/** A card for each entity. After an edit only the touched ones are made anew. */
function cardsOf({ lexicon }: Ontology): EntityMap<Card> {
  const catalogue = catalogues.get(lexicon) ?? { cards: new EntityMap<Card>(), revision: 0 };
  catalogues.set(lexicon, catalogue);
  const { cards } = catalogue;
  for (const iri of new Set(lexicon.touchedSince(catalogue.revision))) {
    for (const kind of catalogue.revision > 0 ? ENTITY_KINDS : []) cards.delete({ kind, iri });
    for (const entity of lexicon.named(iri))
      if (!isTopOrBottom(entity))
        cards.set(entity, { entity, key: folded(lexicon.displayName(iri)) });
  }
  catalogue.revision = lexicon.revision;
  return cards;
}

/** In alphabetical order, with `owl:Nothing` and its like first. */
export function sortedByName(ontology: Ontology, entities: readonly Entity[]): Entity[] {
  const cards = cardsOf(ontology);
  return entities
    .map((entity) => cards.get(entity) ?? { entity, key: '' })
    .sort((left, right) => (left.key < right.key ? -1 : Number(left.key > right.key)))
    .map(({ entity }) => entity);
}

/**
 * The entities whose name, identifier, label or synonym holds every word of the query. Those that
 * start with it come first, and among equals the shorter ones.
 */
export function searchEntities(
  ontology: Ontology,
  kinds: readonly EntityKind[],
  query: string,
  most = Infinity,
): Entity[] {
  const cards = cardsOf(ontology);
  const whole = folded(query.trim());
  const [atWord, words] = [` ${whole}`, whole.split(' ').filter((word) => word !== '')];
  const holdsAll = (text: string): boolean => words.every((word) => text.includes(word));
  // Sorting by bucket keeps a query that matches everything as cheap as any other.
  const buckets: Entity[][] = [];
  let count = 0;
  const found = ({ entity, key }: Card, rank: number): void => {
    const bucket = (buckets[rank * 64 + Math.min(key.length, 63)] ??= []);
    if (bucket.length < most) bucket.push(entity);
    count++;
  };
  const forEachCard = (visit: (card: Card) => void): void =>
    kinds.forEach((kind) => cards.ofKind(kind).forEach(visit));
  forEachCard((card) => {
    if (holdsAll(card.key))
      found(card, card.key.startsWith(whole) ? 0 : card.key.includes(atWord) ? 1 : 2);
  });
  if (whole.length >= FEWEST_LETTERS && count < Math.min(most, ENOUGH_MATCHES)) {
    forEachCard((card) => {
      card.others ??= otherNames(ontology.lexicon, card.entity.iri);
      if ((holdsAll(card.others) || card.entity.iri === query) && !holdsAll(card.key))
        found(card, 3);
    });
  }
  return buckets.flat().slice(0, most);
}

function otherNames(lexicon: Lexicon, iri: Iri): string {
  const names = [localName(iri)];
  for (const { axiom } of lexicon.annotationsOf(iri))
    if (axiom.value.kind === 'Literal' && NAMING_PROPERTY.test(axiom.property.iri))
      names.push(axiom.value.lexical);
  // Words are not split here, so that a name is also found by its words run together.
  return withoutAccents(names.join('\n')).toLowerCase();
}

export function entitiesOf(ontology: Ontology, kinds: readonly EntityKind[]): Entity[] {
  return kinds.flatMap((kind) => ontology.lexicon.entities(kind) as Entity[]);
}
