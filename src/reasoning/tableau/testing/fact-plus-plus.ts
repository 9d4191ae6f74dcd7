import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LogicalAxiom } from '../../../model/axioms.ts';
import { and, inverse, not, or, some, type Concept, type Role } from '../../../model/concepts.ts';
import { isTopOrBottom, THING, type Individual } from '../../../model/entities.ts';
import { signatureOf } from '../../../model/traversal.ts';
import { localName } from '../../../model/vocabulary.ts';
import { pairsOf } from '../pairs.ts';

const CONFIGURATION = `[LeveLogger]
file = log
allowedLevel = 0
[Tuning]
[Query]
TBox = input.lisp
Target = Target
`;

const DECLARATIONS: Record<string, string> = {
  Class: 'defprimconcept',
  ObjectProperty: 'defprimrole',
  NamedIndividual: 'defindividual',
};

/** FaCT++'s verdict on SHOIQ axioms whose names differ in their local parts. `undefined` if it stalls. */
export function factConsistent(
  axioms: readonly LogicalAxiom[],
  timeout: number,
): boolean | undefined {
  const declarations = signatureOf(axioms)
    .filter((each) => !isTopOrBottom(each))
    .map(({ kind, iri }) => list(DECLARATIONS[kind], localName(iri)));
  const folder = mkdtempSync(join(tmpdir(), 'espalier-fact-'));
  try {
    const lines = ['(defprimconcept Target)', ...declarations, ...axioms.flatMap(statementsOf)];
    writeFileSync(join(folder, 'input.lisp'), lines.join('\n'));
    writeFileSync(join(folder, 'input.conf'), CONFIGURATION);
    const { stdout, stderr, signal } = spawnSync('FaCT++', ['input.conf'], {
      cwd: folder,
      encoding: 'utf8',
      timeout: timeout * 1000,
      killSignal: 'SIGKILL',
    });
    if (signal !== null) return undefined;
    if (stderr.includes('KB is inconsistent')) return false;
    if ((stdout + stderr).includes('is satisfiable')) return true;
    throw new Error(`FaCT++ gave no verdict: ${stderr}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function list(...parts: (string | number)[]): string {
  return `(${parts.join(' ')})`;
}

function nameOf(individual: Individual): string {
  return individual.kind === 'NamedIndividual' ? localName(individual.iri) : individual.id;
}

function roleOf(role: Role): string {
  return role.kind === 'ObjectProperty' ? localName(role.iri) : list('inv', roleOf(role.property));
}

function conceptOf(concept: Concept): string {
  switch (concept.kind) {
    case 'Class':
      if (isTopOrBottom(concept)) return concept.iri === THING.iri ? '*TOP*' : '*BOTTOM*';
      return localName(concept.iri);
    case 'ObjectIntersectionOf':
      return list('and', ...concept.operands.map(conceptOf));
    case 'ObjectUnionOf':
      return list('or', ...concept.operands.map(conceptOf));
    case 'ObjectComplementOf':
      return list('not', conceptOf(concept.operand));
    case 'ObjectOneOf':
      return list('one-of', ...concept.individuals.map(nameOf));
    case 'ObjectSomeValuesFrom':
      return list('some', roleOf(concept.role), conceptOf(concept.filler));
    case 'ObjectAllValuesFrom':
      return list('all', roleOf(concept.role), conceptOf(concept.filler));
    case 'ObjectHasValue':
      return list('some', roleOf(concept.role), list('one-of', nameOf(concept.individual)));
    case 'ObjectMinCardinality':
      return list('atleast', concept.count, roleOf(concept.role), conceptOf(concept.filler));
    case 'ObjectMaxCardinality':
      return list('atmost', concept.count, roleOf(concept.role), conceptOf(concept.filler));
    case 'ObjectExactCardinality':
      return conceptOf(
        and([
          { ...concept, kind: 'ObjectMinCardinality' },
          { ...concept, kind: 'ObjectMaxCardinality' },
        ]),
      );
    default:
      throw new Error(`${concept.kind} is beyond SHOIQ`);
  }
}

function statementsOf(axiom: LogicalAxiom): string[] {
  const implies = (sub: Concept, sup: Concept): string =>
    list('implies_c', conceptOf(sub), conceptOf(sup));
  const equal = ([left, right]: readonly Concept[]): string[] => [
    implies(left, right),
    implies(right, left),
  ];
  const disjoint = (operands: readonly Concept[]): string[] =>
    pairsOf(operands).map(([left, right]) => implies(left, not(right)));
  const instance = (individual: Individual, concept: Concept): string =>
    list('instance', nameOf(individual), conceptOf(concept));
  switch (axiom.kind) {
    case 'SubClassOf':
      return [implies(axiom.sub, axiom.sup)];
    case 'EquivalentClasses':
      return equal(axiom.operands);
    case 'DisjointClasses':
      return disjoint(axiom.operands);
    case 'DisjointUnion':
      return [...equal([axiom.whole, or(axiom.operands)]), ...disjoint(axiom.operands)];
    case 'ObjectPropertyDomain':
      return [implies(some(axiom.role), axiom.concept)];
    case 'ObjectPropertyRange':
      return [implies(some(inverse(axiom.role)), axiom.concept)];
    case 'FunctionalObjectProperty':
      return [list('implies_c', '*TOP*', list('atmost', 1, roleOf(axiom.role), '*TOP*'))];
    case 'SubObjectPropertyOf':
      return [list('implies_r', roleOf(axiom.sub), roleOf(axiom.sup))];
    case 'SymmetricObjectProperty':
      return [list('implies_r', roleOf(axiom.role), roleOf(inverse(axiom.role)))];
    case 'TransitiveObjectProperty':
      return [list('transitive', roleOf(axiom.role))];
    case 'ClassAssertion':
      return [instance(axiom.individual, axiom.concept)];
    case 'ObjectPropertyAssertion':
      return [list('related', nameOf(axiom.subject), roleOf(axiom.role), nameOf(axiom.object))];
    case 'NegativeObjectPropertyAssertion':
      return [
        instance(
          axiom.subject,
          not({ kind: 'ObjectHasValue', role: axiom.role, individual: axiom.object }),
        ),
      ];
    case 'SameIndividual':
      return [
        instance(axiom.operands[0], { kind: 'ObjectOneOf', individuals: [axiom.operands[1]] }),
      ];
    case 'DifferentIndividuals':
      return [list('different', ...axiom.operands.map(nameOf))];
    default:
      throw new Error(`${axiom.kind} is beyond SHOIQ`);
  }
}
