import type { LogicalAxiom } from './axioms.ts';
import { isThing } from './concepts.ts';
import type { Term } from './shapes.ts';
import { forEachTerm } from './traversal.ts';

/** The letter that each construct adds to a logic's name. `C` is whatever needs all of ALC. */
const LETTERS: Partial<Record<Term['kind'], string>> = {
  ObjectUnionOf: 'C',
  ObjectComplementOf: 'C',
  ObjectAllValuesFrom: 'C',
  DisjointUnion: 'C',
  TransitiveObjectProperty: '+',
  SubObjectPropertyOf: 'H',
  EquivalentObjectProperties: 'H',
  SubPropertyChainOf: 'R',
  ObjectHasSelf: 'R',
  ReflexiveObjectProperty: 'R',
  IrreflexiveObjectProperty: 'R',
  AsymmetricObjectProperty: 'RI',
  DisjointObjectProperties: 'R',
  ObjectOneOf: 'O',
  ObjectHasValue: 'O',
  At: 'O@',
  ObjectInverseOf: 'I',
  InverseObjectProperties: 'I',
  SymmetricObjectProperty: 'I',
  FunctionalObjectProperty: 'F',
  InverseFunctionalObjectProperty: 'FI',
  DataProperty: 'D',
};

/** The usual name of the description logic that the axioms need, such as `SHOIN(D)`. */
export function expressivityOf(axioms: readonly LogicalAxiom[]): string {
  const used = new Set<string>();
  const note = (term: Term): void => {
    if ('count' in term && 'filler' in term) used.add(isThing(term.filler) ? 'N' : 'Q');
    for (const letter of LETTERS[term.kind] ?? '') used.add(letter);
  };
  for (const axiom of axioms) forEachTerm(axiom, note);

  const first = (letters: string): string => [...letters].find((letter) => used.has(letter)) ?? '';
  const isBoolean = first('CNQ') !== '';
  const base = isBoolean ? (first('+R') === '' ? 'ALC' : 'S') : 'EL';
  const transitive = !isBoolean && used.has('+') && !used.has('R') ? '+' : '';
  const data = used.has('D') ? '(D)' : '';
  return `${base}${first('RH')}${first('O')}${first('I')}${first('QNF')}${transitive}${first('@')}${data}`;
}
