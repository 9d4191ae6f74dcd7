import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { AnonymousIndividual } from '../../model/entities.ts';
import { Unsupported } from '../datatypes/data-ranges.ts';
import { complement, isComplement, TOP, type ConceptId } from './concept-table.ts';
import { INVENTED } from './counterexamples.ts';
import { Knowledge, setAside, type Abbreviation, type SetAside } from './knowledge.ts';

/** The element of which `Tableau.member` speaks. It also keeps the domain from being empty. */
export const SOMETHING: AnonymousIndividual = {
  kind: 'AnonymousIndividual',
  id: `${INVENTED}something`,
};

/** An axiom or a switch, or the negation of one. */
export type Assumption = number & { readonly brand: 'Assumption' };

/** What an assumption says. A switch has no `axiom`. */
export interface Meaning {
  readonly axiom?: LogicalAxiom;
  /** The part that can be a formula, if it is not a switch. */
  readonly formula?: LogicalAxiom;
  /** The part that cannot. */
  readonly structure: readonly LogicalAxiom[];
}

/** An assumption as the search takes it. */
export interface Compiled {
  readonly formula: ConceptId;
  /** That the individuals in it are among the names at hand. */
  readonly mentions: readonly ConceptId[];
  readonly ignored: readonly SetAside[];
  readonly dubious: readonly SetAside[];
}

export interface Addition {
  readonly axiom: LogicalAxiom;
  readonly guard: Assumption | undefined;
  /** Set where the axiom is `name ≡ body`, and the name only stands for the body. */
  readonly abbreviation?: Abbreviation;
}

/** The axioms and the assumptions, compiled under one set of structural axioms. */
export class Compilation {
  readonly knowledge: Knowledge;

  private readonly compiled = new Map<Assumption, Compiled>();
  private readonly switches = new Map<number, ConceptId>();
  private added = 0;

  constructor(
    readonly structure: readonly LogicalAxiom[],
    private readonly meaningOf: (assumption: Assumption) => Meaning,
    uniqueNames: boolean,
    budget: Budget,
  ) {
    this.knowledge = new Knowledge(structure, uniqueNames, budget);
  }

  /** Compiles those additions that it has not seen yet. */
  catchUp(additions: readonly Addition[], budget: Budget): void {
    for (; this.added < additions.length; this.added++) {
      budget.tick();
      const { axiom, guard, abbreviation } = additions[this.added];
      if (abbreviation !== undefined) {
        this.knowledge.abbreviate(abbreviation, axiom);
      } else if (guard === undefined) {
        this.knowledge.add(axiom);
      } else {
        const { formula, ignored } = this.compile(guard);
        if (ignored.length === 0) this.knowledge.add(axiom, formula);
        else this.knowledge.ignored.push({ ...ignored[0], axiom });
      }
    }
  }

  compile(assumption: Assumption): Compiled {
    let compiled = this.compiled.get(assumption);
    if (compiled === undefined) {
      compiled = this.translate(assumption);
      this.knowledge.expect(compiled.formula);
      this.compiled.set(assumption, compiled);
    }
    return compiled;
  }

  /** That there is at least one element. */
  get nonEmptiness(): ConceptId {
    return this.knowledge.concepts.mention(this.knowledge.translation.individual(SOMETHING));
  }

  private translate(assumption: Assumption): Compiled {
    const { translation, concepts } = this.knowledge;
    const { axiom, formula } = this.meaningOf(assumption);
    const plain = { mentions: [], ignored: [], dubious: [] };
    if (axiom === undefined) return { ...plain, formula: this.switchOf(assumption) };
    translation.mentioned.clear();
    translation.doubts.length = 0;
    try {
      return {
        formula: formula === undefined ? TOP : translation.formula(formula),
        mentions: Array.from(translation.mentioned, (each) => concepts.mention(each)),
        ignored: [],
        dubious: translation.doubts.slice(0, 1).map((doubt) => setAside(axiom, doubt)),
      };
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return { ...plain, formula: this.switchOf(assumption), ignored: [setAside(axiom, error)] };
    }
  }

  private switchOf(assumption: Assumption): ConceptId {
    const known = this.switches.get(assumption >> 1) ?? this.knowledge.concepts.freshSwitch();
    this.switches.set(assumption >> 1, known);
    return isComplement(assumption) ? complement(known) : known;
  }
}
