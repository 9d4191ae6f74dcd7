import { isAssertion, type Assertion, type LogicalAxiom } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import { inverse, some } from '../../../model/concepts.ts';
import { Refusal } from '../../../model/errors.ts';
import type { Ontology } from '../../../model/ontology.ts';
import { FALSE, negate, TRUE, type Literal } from '../../../reasoning/sat/literal.ts';
import type { Semantics } from '../semantics.ts';
import { Situation } from '../situation.ts';
import { signed } from './circuit.ts';
import { ClosestPairs, type Pair, type Problem } from './closest.ts';
import { isGroundable } from './grounding.ts';
import { Universe } from './universe.ts';

export type Standing = 'certain' | 'possible' | 'impossible';

export interface ExplorerOptions {
  /** How many anonymous elements join the names. */
  readonly extra?: number;
  /** Axioms that will be asked about, and whose names therefore belong to the domain. */
  readonly about?: readonly LogicalAxiom[];
  readonly strict?: boolean;
}

interface Search {
  readonly pairs: ClosestPairs;
  /** Each pair found settles many questions. */
  readonly found: Pair[];
}

/**
 * What the model-based semantics make of a change, exactly, on one small domain. A small domain can
 * force accidental facts, so every answer holds only "on k elements".
 */
export class Explorer {
  readonly problem: Problem;
  /** The axioms that could not be grounded. */
  readonly ignored: LogicalAxiom[];
  private readonly searches = new Map<string, Search>();

  constructor(
    ontology: Ontology,
    by: readonly LogicalAxiom[],
    { extra = 1, about = [], strict }: ExplorerOptions,
    private readonly budget: Budget,
  ) {
    new Situation({ verb: 'update', ontology, by, strict }, budget).requireUniqueNames();
    if (!about.every(isGroundable)) {
      throw new Refusal(
        'unsupported',
        'the explorer covers classes and roles, and no values or formulas',
        'Ask about one assertion at a time, or use "? update by" with the same semantics',
        about.map((axiom) => [axiom]),
      );
    }
    const before = ontology.axioms.filter(isGroundable);
    const after = [...before.filter((axiom) => !isAssertion(axiom)), ...by.filter(isGroundable)];
    const universe = new Universe([...before, ...after, ...about], extra);
    this.problem = { universe, before, after };
    this.ignored = [...ontology.axioms, ...by].filter((axiom) => !isGroundable(axiom));
  }

  /** `A(a)`, `(∃R)(a)` and `r(a, b)` over the names. */
  assertions(): Assertion[] {
    const { elements, nameCount, predicates } = this.problem.universe;
    const names = elements.slice(0, nameCount);
    return predicates.flatMap((predicate): Assertion[] => {
      const concepts =
        predicate.kind === 'Class' ? [predicate] : [some(predicate), some(inverse(predicate))];
      const memberships = concepts.flatMap((concept) =>
        names.map((individual): Assertion => ({ kind: 'ClassAssertion', concept, individual })),
      );
      if (predicate.kind === 'Class') return memberships;
      const links = names.flatMap((subject) =>
        names.map((object): Assertion => {
          return { kind: 'ObjectPropertyAssertion', role: predicate, subject, object };
        }),
      );
      return [...links, ...memberships];
    });
  }

  standingOf(axiom: LogicalAxiom, semantics: Semantics): Standing {
    if (this.witness(axiom, false, semantics) === undefined) return 'certain';
    return this.witness(axiom, true, semantics) === undefined ? 'impossible' : 'possible';
  }

  /** A closest pair after which the axiom has this truth value. */
  witness(axiom: LogicalAxiom, truth: boolean, semantics: Semantics): Pair | undefined {
    const { pairs, found } = this.searchFor(semantics);
    const goalOver = (atoms: readonly Literal[]): Literal =>
      signed(pairs.proposer.holds([axiom], atoms), truth);
    const known = found.find(
      ({ after }) => goalOver(after.map((holds) => (holds ? TRUE : FALSE))) === TRUE,
    );
    const pair = known ?? pairs.find([goalOver(pairs.proposer.after)]);
    if (pair !== undefined && known === undefined) found.push(pair);
    return pair;
  }

  /** As `witness`, with nothing true in it that need not be, so that it is easy to read. */
  plainWitness(axiom: LogicalAxiom, truth: boolean, semantics: Semantics): Pair | undefined {
    const { pairs } = this.searchFor(semantics);
    const { proposer } = pairs;
    const goal = [signed(proposer.holds([axiom], proposer.after), truth)];
    let pair = this.witness(axiom, truth, semantics);
    for (const side of ['before', 'after'] as const) {
      for (const [atom, literal] of proposer[side].entries()) {
        if (pair?.[side][atom]) pair = pairs.find([...goal, negate(literal)]) ?? pair;
        if (pair?.[side][atom] === false) goal.push(negate(literal));
      }
    }
    return pair;
  }

  /** A search of its own, to which the caller may add clauses. */
  freshSearch(semantics: Semantics): ClosestPairs {
    const pairs = new ClosestPairs(this.problem, semantics, this.budget);
    if (pairs.proposer.some([]) !== undefined) return pairs;
    throw new Refusal(
      'unsupported',
      `the old or the new assertions have no model on ${this.problem.universe.elements.length} elements`,
      'Ask for more extra elements',
    );
  }

  private searchFor(semantics: Semantics): Search {
    const search = this.searches.get(semantics.id) ?? {
      pairs: this.freshSearch(semantics),
      found: [],
    };
    this.searches.set(semantics.id, search);
    return search;
  }
}
