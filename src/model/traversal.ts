import { ENTITY_KINDS, EntityMap, type Entity } from './entities.ts';
import { build, fieldsOf, valueOf, type Compound, type Leaf, type Term } from './shapes.ts';

const IS_ENTITY: ReadonlySet<string> = new Set(ENTITY_KINDS);

export function isEntity(term: Term): term is Entity {
  return IS_ENTITY.has(term.kind);
}

/** Visits a term and all its parts, parents first. Readers bound the nesting, so this may recurse. */
export function forEachTerm(term: Term, visit: (part: Term) => void): void {
  visit(term);
  const fields = fieldsOf(term.kind);
  if (fields === undefined) return;
  for (const field of fields) {
    const value = valueOf(term, field);
    if (typeof value !== 'object') continue;
    if ('kind' in value) forEachTerm(value, visit);
    else for (const part of value) forEachTerm(part, visit);
  }
}

/** Visits each mention of an entity, repeats included. */
export function forEachEntity(term: Term, visit: (entity: Entity) => void): void {
  forEachTerm(term, (part) => {
    if (isEntity(part)) visit(part);
  });
}

/** The distinct entities that the terms mention, in order of first mention. */
export function signatureOf(terms: Iterable<Term>): Entity[] {
  const seen = new EntityMap<true>();
  const signature: Entity[] = [];
  const collect = (entity: Entity): void => {
    if (seen.get(entity)) return;
    seen.set(entity, true);
    signature.push(entity);
  };
  for (const term of terms) forEachEntity(term, collect);
  return signature;
}

/** Replaces leaves by others of the same sort. Unchanged parts, or an unchanged whole, are shared. */
export function mapLeaves<Root extends Term>(term: Root, replace: (leaf: Leaf) => Leaf): Root {
  return mapTerms(term, (part) => (fieldsOf(part.kind) ? part : replace(part as Leaf)));
}

/** The same for any parts, the innermost first. */
export function mapTerms<Root extends Term>(term: Root, replace: (part: Term) => Term): Root {
  const fields = fieldsOf(term.kind);
  if (fields === undefined) return replace(term) as Root;
  const values = fields.map((field) => {
    const value = valueOf(term, field);
    if (typeof value !== 'object') return value;
    if ('kind' in value) return mapTerms(value, replace);
    const parts = value.map((part) => mapTerms(part, replace));
    return parts.every((part, i) => part === value[i]) ? value : parts;
  });
  const unchanged = fields.every((field, i) => values[i] === valueOf(term, field));
  return replace(unchanged ? term : build(term.kind as Compound['kind'], values)) as Root;
}
