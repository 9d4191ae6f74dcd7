import { subClassOf, type LogicalAxiom } from '../../../model/axioms.ts';
import { only, propertyOf, type Concept } from '../../../model/concepts.ts';
import { THING } from '../../../model/entities.ts';
import { LimitReached } from '../../../model/errors.ts';
import { Algebra, type Shared } from '../../../model/pin/algebra.ts';
import { share, universalOf } from '../../../model/pin/sharing.ts';
import { conceptOf } from '../../../model/pin/unsharing.ts';
import {
  isTemporalConcept,
  type Bounds,
  type Temporal,
  type TemporalConcept,
} from '../../../model/sentences.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import { Diagrams, FALSE, TRUE, type Bdd, type Variable } from '../../bdd.ts';

/** A concept that a type may have, with what it then needs: a filler nearby, or a goal in the future. */
interface Demand {
  readonly holder: Bdd;
  readonly need: Bdd;
}

const MOST_VARIABLES = 1024;

export const TOO_MANY_TYPES = 'the sets of types grew too large';

/**
 * Sets of types of an ALC TBox with temporal concepts. A type values the names, the existential
 * restrictions, the temporal concepts and the `○` concepts that those unfold into. Each variable has
 * a twin just after it, which describes a second type that is related to the first.
 */
export class TypeSpace {
  /** The types that obey the TBox and the unfolding of each until. */
  readonly lawful: Bdd;
  /** The variables through which one time constrains another, with their concepts. */
  readonly visible = new Map<Variable, Concept>();

  private readonly algebra = new Algebra(false);
  private readonly sets = new Map<Shared, Bdd>();
  private readonly nexts = new Map<Bdd, Bdd>();
  private readonly laws: Bdd[] = [];
  private readonly steps: Bdd[] = [];
  private readonly untils: Demand[] = [];
  private readonly existentials = new Map<Iri, Demand[]>();
  private readonly follows: Bdd;
  private readonly toTwins = new Map<Variable, Bdd>();
  private readonly fromTwins = new Map<Variable, Bdd>();
  private readonly isTwin = (variable: Variable): boolean => this.fromTwins.has(variable);

  constructor(
    inclusions: readonly LogicalAxiom[],
    concepts: readonly Concept[],
    private readonly rigid: ReadonlySet<Iri>,
    readonly diagrams: Diagrams,
  ) {
    for (const axiom of inclusions) {
      const forward =
        axiom.kind === 'ObjectPropertyRange'
          ? subClassOf(THING, only(axiom.role, axiom.concept))
          : axiom;
      this.laws.push(this.setOf(universalOf(this.algebra, forward) ?? this.algebra.top));
    }
    for (const concept of concepts) this.operand(concept);
    this.lawful = this.diagrams.all(this.laws);
    this.follows = this.diagrams.all(this.steps);
  }

  /** The types that one of the set follows. */
  before(types: Bdd): Bdd {
    return this.diagrams.andExists(this.follows, this.other(types), this.isTwin);
  }

  /** The types that follow one of the set. */
  after(types: Bdd): Bdd {
    const { diagrams } = this;
    const twins = diagrams.andExists(this.follows, types, (each) => !this.isTwin(each));
    return diagrams.substitute(twins, this.fromTwins);
  }

  /** Those of the set whose existential restrictions all have a filler in it. */
  witnessed(types: Bdd): Bdd {
    const { diagrams } = this;
    const kept = [...this.existentials.values()].flatMap((demands) => {
      const allowed = demands.map(({ holder, need }) => diagrams.implies(this.other(need), holder));
      const edges = diagrams.all([this.other(types), ...allowed]);
      return demands.map(({ holder, need }) =>
        diagrams.implies(holder, diagrams.andExists(edges, this.other(need), this.isTwin)),
      );
    });
    return diagrams.all([...kept, types]);
  }

  /** Those of the set that can fulfil each of their untils without leaving it. */
  fulfilling(types: Bdd): Bdd {
    const { diagrams } = this;
    const kept = this.untils.map(({ holder, need }) => {
      for (let reached = FALSE; ;) {
        const further = diagrams.and(types, diagrams.or(need, this.before(reached)));
        if (further === reached) return diagrams.implies(holder, reached);
        reached = further;
      }
    });
    return diagrams.all([...kept, types]);
  }

  private other(types: Bdd): Bdd {
    return this.diagrams.substitute(types, this.toTwins);
  }

  private fresh(): Bdd {
    const { diagrams, toTwins, fromTwins } = this;
    if (toTwins.size === MOST_VARIABLES) throw new LimitReached(TOO_MANY_TYPES);
    const [own, twin] = [0, 1].map((place) => diagrams.newVariable(2 * toTwins.size + place));
    toTwins.set(own, diagrams.literal(twin));
    fromTwins.set(twin, diagrams.literal(own));
    return diagrams.literal(own);
  }

  private setOf(node: Shared): Bdd {
    let set = this.sets.get(node);
    if (set === undefined) {
      set = this.newSetOf(node);
      this.sets.set(node, set);
    }
    return set;
  }

  private newSetOf(node: Shared): Bdd {
    if (node.kind === 'top') return TRUE;
    if (node.kind === 'not') return this.diagrams.not(this.setOf(node.operand));
    if (node.kind === 'and')
      return this.diagrams.all(node.operands.map((each) => this.setOf(each)));
    if (node.kind === 'name' && isTemporalConcept(node.name)) return this.temporal(node.name);
    const holder = this.fresh();
    if (node.kind === 'atLeast') {
      const demand = { holder, need: this.setOf(node.filler) };
      const { iri } = propertyOf(node.role);
      this.existentials.set(iri, [...(this.existentials.get(iri) ?? []), demand]);
    } else if (node.kind === 'name' && this.rigid.has(node.name.iri)) {
      this.steps.push(this.diagrams.iff(holder, this.other(holder)));
      this.show(holder, node.name);
    }
    return holder;
  }

  private show(variable: Bdd, concept: Concept): void {
    this.visible.set(this.diagrams.variableOf(variable), concept);
  }

  /** The types in a concept that other times can see. */
  private operand(concept: Concept): Bdd {
    const showLeaves = (node: Shared): void => {
      if (node.kind === 'not') showLeaves(node.operand);
      else if (node.kind === 'and') node.operands.forEach(showLeaves);
      else if (node.kind !== 'top') this.show(this.setOf(node), conceptOf(node));
    };
    const root = share(this.algebra, concept);
    showLeaves(root);
    return this.setOf(root);
  }

  private temporal(concept: TemporalConcept): Bdd {
    const meaning = this.unfolded(concept.meaning);
    const name = this.fresh();
    this.laws.push(this.diagrams.iff(name, meaning));
    this.show(name, concept);
    return name;
  }

  private unfolded(meaning: Temporal<Concept>): Bdd {
    const { diagrams } = this;
    if (meaning.kind === 'until')
      return this.until(this.operand(meaning.left), this.operand(meaning.right), meaning.bounds);
    const operand = this.operand(meaning.operand);
    if (meaning.kind === 'next') return this.next(operand);
    if (meaning.kind === 'eventually') return this.until(TRUE, operand, meaning.bounds);
    return diagrams.not(this.until(TRUE, diagrams.not(operand), meaning.bounds));
  }

  private until(left: Bdd, right: Bdd, { from, to }: Bounds): Bdd {
    const { diagrams } = this;
    let rest = right;
    if (to === Infinity) {
      const later = this.fresh();
      rest = diagrams.or(right, diagrams.and(left, later));
      this.steps.push(diagrams.iff(later, this.other(rest)));
      this.untils.push({ holder: rest, need: right });
    } else {
      for (let width = from; width < to; width++)
        rest = diagrams.or(right, diagrams.and(left, this.next(rest)));
    }
    for (let delay = 0; delay < from; delay++) rest = diagrams.and(left, this.next(rest));
    return rest;
  }

  private next(operand: Bdd): Bdd {
    let next = this.nexts.get(operand);
    if (next === undefined) {
      next = this.fresh();
      this.nexts.set(operand, next);
      this.steps.push(this.diagrams.iff(next, this.other(operand)));
    }
    return next;
  }
}
