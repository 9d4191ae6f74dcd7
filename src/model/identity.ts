import type { Annotation, Axiom } from './axioms.ts';
import { canonical } from './idioms.ts';
import { fieldsOf, valueOf, type Field, type Leaf, type Term } from './shapes.ts';

/** Equal for two terms just when they have the same structure, whatever the order of operands. */
export function termKey(term: Term): string {
  const fields = fieldsOf(term.kind);
  if (fields === undefined) return leafKey(term as Leaf);
  return `${term.kind}(${fields.map((field) => fieldKey(term, field)).join(',')})`;
}

function fieldKey(term: Term, field: Field): string {
  const value = valueOf(term, field);
  if (typeof value !== 'object') return String(value);
  if ('kind' in value) return termKey(value);
  const keys = value.map(termKey);
  if (field.arity === 'list') return keys.join(' ');
  return (field.arity === 'set' ? [...new Set(keys)] : keys).sort().join(' ');
}

function leafKey(leaf: Leaf): string {
  switch (leaf.kind) {
    case 'AnonymousIndividual':
      return `_:${leaf.id}`;
    case 'Literal':
      return `${JSON.stringify(leaf.lexical)}@${leaf.language.toLowerCase()}<${leaf.datatype}>`;
    default:
      return `${leaf.kind}<${leaf.iri}>`;
  }
}

/** An axiom's identity: its structure, with `∃r ⊑ C` and its `ObjectPropertyDomain` counted as one. */
export function axiomKey(axiom: Axiom): string {
  return termKey(canonical(axiom));
}

export function sameAxiom(left: Axiom, right: Axiom): boolean {
  return isCopy(left, right) || axiomKey(left) === axiomKey(right);
}

/** Are two parts of the model equal field by field? Far cheaper than comparing their keys. */
export function isCopy(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null)
    return false;
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((part, i) => isCopy(part, right[i]));
  for (const name in left)
    if (!isCopy(left[name as keyof object], right[name as keyof object])) return false;
  return true;
}

interface Annotated {
  readonly axiom: Axiom;
  readonly annotations: readonly Annotation[];
}

/** The identity of an axiom together with its annotations. */
export function annotatedKey(stated: Annotated): string {
  const key = axiomKey(stated.axiom);
  if (stated.annotations.length === 0) return key;
  return `${key} ${[...new Set(stated.annotations.map(termKey))].sort().join(' ')}`;
}

/** Are these the same annotations, in any order? */
export function sameAnnotations(
  left: readonly Annotation[],
  right: readonly Annotation[],
): boolean {
  if (isCopy(left, right)) return true;
  const [leftKeys, rightKeys] = [left, right].map((each) => new Set(each.map(termKey)));
  return leftKeys.size === rightKeys.size && [...leftKeys].every((key) => rightKeys.has(key));
}

/** Whether `annotatedKey` would be equal, found mostly without building it. */
export function sameStatement(left: Annotated, right: Annotated): boolean {
  return sameAxiom(left.axiom, right.axiom) && sameAnnotations(left.annotations, right.annotations);
}
