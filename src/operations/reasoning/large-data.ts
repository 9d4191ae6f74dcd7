import { certainAnswers, type Row } from '../../evolution/abox/certain-answers.ts';
import { quoted, scopeOf, type Scope } from '../../evolution/abox/scope.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import type { NamedIndividual } from '../../model/entities.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { QueryAtom } from '../../model/questions.ts';
import { isTerminological } from '../../reasoning/goals.ts';
import { gapsOf } from '../../reasoning/limits.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';

/** With fewer axioms, the general reasoner is quick enough. */
export const LARGE = 5000;

/**
 * A large ABox under a DL-Lite TBox. The assertion store finds the few assertions that a question
 * turns on, and the general reasoner is given only those, with the TBox.
 */
export class LargeData {
  private readonly tbox: LogicalAxiom[];

  private constructor(
    private readonly scope: Scope,
    private readonly budget: Budget,
  ) {
    this.tbox = scope.abox.ontology.derived(tboxOf);
  }

  /** `undefined` unless the data is large, and the store either covers all of it or finds a conflict. */
  static of(ontology: Ontology, budget: Budget): LargeData | undefined {
    if (ontology.axioms.length - ontology.derived(tboxOf).length < LARGE) return undefined;
    const scope = unlessRefused(() => scopeOf(ontology, false, budget));
    if (scope === undefined) return undefined;
    const isCovered = scope.ignored.length === 0 && gapsOf(ontology).length === 0;
    return isCovered || scope.conflicts.groups.length > 0
      ? new LargeData(scope, budget)
      : undefined;
  }

  /** A reasoner on an excerpt that entails the goal just if the whole does; `undefined` if none is known. */
  reasonerFor(goal: LogicalAxiom): Reasoner | undefined {
    const { abox, conflicts } = this.scope;
    if (conflicts.groups.length > 0)
      return this.reasonerWith(quoted(abox, conflicts.groups.slice(0, 1))[0].filter(isAssertion));
    if (goal.kind !== 'HasKey' && isTerminological(goal)) return this.reasonerWith([]);
    const atom = atomOf(goal);
    const rows = atom && this.rows([], atom);
    return rows && this.reasonerWith(rows.at(0)?.support ?? []);
  }

  /** Each instance with assertions that show it; `undefined` if the store cannot tell. */
  instances(concept: Concept): Map<NamedIndividual, Row['support']> | undefined {
    const subject = { kind: 'QueryVariable', name: 'x' } as const;
    const rows = this.rows([subject.name], { kind: 'concept', concept, subject });
    return (
      rows && new Map(rows.map(({ terms, support }) => [terms[0] as NamedIndividual, support]))
    );
  }

  reasonerWith(assertions: readonly LogicalAxiom[]): Reasoner {
    const { uniqueNames } = this.scope.abox.ontology;
    return new Reasoner([...this.tbox, ...new Set(assertions)], { uniqueNames });
  }

  private rows(variables: string[], atom: QueryAtom): readonly Row[] | undefined {
    const query = { variables, alternatives: [[atom]] };
    const answers = unlessRefused(() =>
      certainAnswers(this.scope, query, 'classical', this.budget),
    );
    if (answers?.kind !== 'rows') return undefined;
    if (answers.cutShort !== undefined) throw new LimitReached(answers.cutShort);
    return answers.rows;
  }
}

function tboxOf({ axioms }: Ontology): LogicalAxiom[] {
  return axioms.filter((axiom) => !isAssertion(axiom));
}

function atomOf(goal: LogicalAxiom): QueryAtom | undefined {
  if (goal.kind === 'ClassAssertion' && goal.individual.kind === 'NamedIndividual')
    return { kind: 'concept', concept: goal.concept, subject: goal.individual };
  if (goal.kind !== 'ObjectPropertyAssertion') return undefined;
  const { role, subject, object } = goal;
  const areNamed = subject.kind === 'NamedIndividual' && object.kind === 'NamedIndividual';
  return areNamed ? { kind: 'role', role, subject, object } : undefined;
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
