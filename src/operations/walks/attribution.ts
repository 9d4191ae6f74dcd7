import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import { Tableau } from '../../reasoning/tableau/tableau.ts';

const MOST_TRIED = 8;
const SECONDS_PER_TRY = 0.05;

/** The tableau's rules do not remember their axioms, so the axiom behind a step is found by proving the step from it. */
export class Attribution {
  private readonly byName = new Map<Iri, LogicalAxiom[]>();

  constructor(
    ontology: Ontology,
    private readonly budget: Budget,
  ) {
    for (const axiom of ontology.axioms) {
      if (!isAssertion(axiom))
        for (const { iri } of signatureOf([axiom])) appendTo(this.byName, iri, axiom);
    }
  }

  /** One axiom with which the assertions cannot hold, or none if they need none. `undefined` if it takes more. */
  axiomAgainst(assertions: readonly LogicalAxiom[]): LogicalAxiom[] | undefined {
    if (this.contradict(assertions)) return [];
    const shared = new Map<LogicalAxiom, number>();
    for (const { iri } of signatureOf(assertions)) {
      for (const axiom of this.byName.get(iri) ?? [])
        shared.set(axiom, (shared.get(axiom) ?? 0) + 1);
    }
    const likeliest = [...shared].sort((left, right) => right[1] - left[1]).slice(0, MOST_TRIED);
    const found = likeliest.find(([axiom]) => this.contradict([axiom, ...assertions]));
    return found && [found[0]];
  }

  private contradict(axioms: readonly LogicalAxiom[]): boolean {
    return new Tableau(axioms).solve([], this.budget.within(SECONDS_PER_TRY)).status === 'unsat';
  }
}
