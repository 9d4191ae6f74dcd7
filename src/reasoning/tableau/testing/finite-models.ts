import type { LogicalAxiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import type { Individual } from '../../../model/entities.ts';
import { termKey } from '../../../model/identity.ts';
import { forEachTerm } from '../../../model/traversal.ts';
import { FALSE, negate, TRUE, type Literal } from '../../sat/literal.ts';
import { Solver } from '../../sat/solver.ts';
import { Semantics, type Structure } from './semantics.ts';

export interface Problem {
  readonly axioms: readonly LogicalAxiom[];
  readonly uniqueNames: boolean;
}

export type Interpretation = Omit<Structure<boolean>, 'all' | 'not'>;

function individualsOf(axioms: readonly LogicalAxiom[]): Individual[] {
  const individuals = new Map<string, Individual>();
  for (const axiom of axioms) {
    forEachTerm(axiom, (term) => {
      if (term.kind === 'NamedIndividual' || term.kind === 'AnonymousIndividual')
        individuals.set(termKey(term), term);
    });
  }
  return [...individuals.values()];
}

/** The axioms, with unique names said by one more. */
export function explicitAxioms({ axioms, uniqueNames }: Problem): LogicalAxiom[] {
  const operands = namesOf(axioms);
  return uniqueNames && operands.length > 1
    ? [...axioms, { kind: 'DifferentIndividuals', operands }]
    : [...axioms];
}

function namesOf(axioms: readonly LogicalAxiom[]): Individual[] {
  return individualsOf(axioms).filter(({ kind }) => kind === 'NamedIndividual');
}

export function evaluator(
  interpretation: Interpretation,
  names: readonly Individual[],
): Semantics<boolean> {
  return new Semantics<boolean>(
    { ...interpretation, all: (parts) => parts.every(Boolean), not: (part) => !part },
    names,
  );
}

export function isModel(interpretation: Interpretation, problem: Problem): boolean {
  const semantics = evaluator(interpretation, namesOf(problem.axioms));
  return (
    interpretation.size > 0 && explicitAxioms(problem).every((axiom) => semantics.holds(axiom))
  );
}

/** Is there a model with at most so many elements? One that is found is checked by `isModel`. */
export function hasSmallModel(problem: Problem, mostElements: number): boolean {
  for (let size = 1; size <= mostElements; size++) {
    const found = modelOfSize(problem, size);
    if (found === undefined) continue;
    if (!isModel(found, problem)) throw new Error('The grounding gave a false model');
    return true;
  }
  return false;
}

function modelOfSize(problem: Problem, size: number): Interpretation | undefined {
  const solver = new Solver();
  const atoms = new Map<string, Literal>();
  const atom = (...parts: (string | number)[]): Literal => {
    const key = parts.join(' ');
    if (!atoms.has(key)) atoms.set(key, solver.newLiteral());
    return atoms.get(key)!;
  };
  const all = (parts: readonly Literal[]): Literal => {
    const open = parts.filter((part) => part !== TRUE);
    if (open.includes(FALSE)) return FALSE;
    if (open.length < 2) return open[0] ?? TRUE;
    const whole = solver.newLiteral();
    for (const part of open) solver.addClause([negate(whole), part]);
    solver.addClause([whole, ...open.map(negate)]);
    return whole;
  };
  const denotes = (individual: Individual, x: number): Literal => atom(termKey(individual), x);
  const structure = { size, all, not: negate, inClass: atom, inProperty: atom, denotes };
  const semantics = new Semantics(structure, namesOf(problem.axioms));
  for (const axiom of explicitAxioms(problem)) solver.addClause([semantics.holds(axiom)]);
  individualsOf(problem.axioms).forEach((individual, index) => {
    const places = Array.from({ length: size }, (_, x) => denotes(individual, x));
    solver.addClause(places.slice(0, index + 1));
    places.forEach((place, x) => {
      for (const other of places.slice(0, x)) solver.addClause([negate(place), negate(other)]);
    });
  });
  if (!solver.solve([], new Budget())) return undefined;
  const holds = (...parts: (string | number)[]): boolean => solver.holds(atom(...parts));
  return { size, inClass: holds, inProperty: holds, denotes: (each, x) => holds(termKey(each), x) };
}
