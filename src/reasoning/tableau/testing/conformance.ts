// The W3C's OWL 2 test cases for consistency and entailment under the direct semantics.
import type { LogicalAxiom } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import { and, some, type Concept } from '../../../model/concepts.ts';
import { TOP_ROLE, type Individual } from '../../../model/entities.ts';
import { Ontology } from '../../../model/ontology.ts';
import { readAgainst } from '../../../operations/open.ts';
import { corpusBytes } from '../../../testing/corpus.ts';
import { openCorpus } from '../../../testing/files.ts';
import { gapsOf } from '../../limits.ts';
import { INCONSISTENCY, Reasoner } from '../../reasoner.ts';
import { negated, SOMETHING, Tableau } from '../tableau.ts';

export interface Case {
  readonly name: string;
  readonly premises: readonly string[];
  /** Without one, the question is whether the premises are inconsistent. */
  readonly conclusion?: string;
  readonly entailed: boolean;
}

export interface Result extends Case {
  readonly outcome: 'right' | 'wrong' | 'undecided';
  readonly reason?: string;
}

/** Whether axioms entail another, or why that is unknown. */
export type Judge = (
  axioms: readonly LogicalAxiom[],
  budget: Budget,
) => (goal: LogicalAxiom) => boolean | string;

export const byReasoner: Judge = (axioms, budget) => {
  const reasoner = new Reasoner(axioms);
  return (goal) => {
    const answer = reasoner.entails(goal, budget);
    return answer.verdict === 'unknown' ? answer.reason : answer.verdict === 'yes';
  };
};

export const byTableau: Judge = (axioms, budget) => {
  const tableau = new Tableau(axioms);
  return (goal) => {
    const outcome = tableau.solve([negated(tableau.literal(goal))], budget);
    if (outcome.status === 'unknown') return outcome.reason;
    return outcome.status === 'unsat' || (outcome.ignored.at(0)?.reason ?? false);
  };
};

/**
 * This case is listed as inconsistent, but nothing in it keeps the class `finite` from being empty,
 * so a single element with no edges is a model. A test checks that model, and Konclude agrees.
 */
export const MISLABELLED = 'WebOnt-description-logic-909';

export function conformanceCases(): Case[] {
  const [, ...rows] = new TextDecoder().decode(corpusBytes('w3c/manifest.tsv')).trim().split('\n');
  return rows.map((row) => {
    const [id, kind, , files, expected, , imports] = row.split('\t');
    const [premise, conclusion] = files.split(',').map((file) => `w3c/${file}`);
    const imported = imports === '-' ? [] : [`w3c/${imports.split('=')[1]}`];
    const entailed = expected === 'entailed' || (expected === 'inconsistent' && id !== MISLABELLED);
    return { name: `${id} (${kind})`, premises: [premise, ...imported], conclusion, entailed };
  });
}

export async function runCase(given: Case, judge: Judge, budget: () => Budget): Promise<Result> {
  const ontology = await openCorpus(...given.premises);
  const goals = given.conclusion ? await goalsIn(given.conclusion, ontology) : [INCONSISTENCY];
  const verdicts = goals.map(judge(ontology.axioms, budget()));
  const reason = verdicts.includes(false)
    ? gapsOf(ontology).at(0)
    : verdicts.find((verdict) => typeof verdict === 'string');
  if (reason !== undefined) return { ...given, outcome: 'undecided', reason };
  return { ...given, outcome: verdicts.every(Boolean) === given.entailed ? 'right' : 'wrong' };
}

async function goalsIn(name: string, premises: Ontology): Promise<LogicalAxiom[]> {
  const document = await readAgainst(premises, { name, bytes: corpusBytes(name) }, {});
  const { axioms } = new Ontology([{ document, role: 'edited' }]);
  return rolledUp(axioms);
}

/** In a conclusion an anonymous individual means "something", so each tree of them becomes a concept. */
function rolledUp(axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
  const idOf = (individual: Individual): string | undefined =>
    individual.kind === 'AnonymousIndividual' ? individual.id : undefined;
  const ownerOf = (axiom: LogicalAxiom): string | undefined => {
    if (axiom.kind === 'ClassAssertion') return idOf(axiom.individual);
    const isLink =
      axiom.kind === 'ObjectPropertyAssertion' || axiom.kind === 'DataPropertyAssertion';
    return isLink ? idOf(axiom.subject) : undefined;
  };
  const claimOf = (axiom: LogicalAxiom): Concept[] => {
    if (axiom.kind === 'ClassAssertion') return [axiom.concept];
    if (axiom.kind === 'DataPropertyAssertion')
      return [{ kind: 'DataHasValue', attribute: axiom.attribute, value: axiom.value }];
    return axiom.kind === 'ObjectPropertyAssertion'
      ? [some(axiom.role, describe(axiom.object))]
      : [];
  };
  const describe = (individual: Individual): Concept =>
    individual.kind === 'NamedIndividual'
      ? { kind: 'ObjectOneOf', individuals: [individual] }
      : and(axioms.filter((axiom) => ownerOf(axiom) === individual.id).flatMap(claimOf));
  return axioms.map((axiom): LogicalAxiom => {
    const id = ownerOf(axiom);
    if (id !== undefined) {
      const concept = some(TOP_ROLE, describe({ kind: 'AnonymousIndividual', id }));
      return { kind: 'ClassAssertion', concept, individual: SOMETHING };
    }
    if (axiom.kind !== 'ObjectPropertyAssertion' || idOf(axiom.object) === undefined) return axiom;
    return { kind: 'ClassAssertion', concept: and(claimOf(axiom)), individual: axiom.subject };
  });
}
