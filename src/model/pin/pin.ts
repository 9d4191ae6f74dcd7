import { propertyOf, type Role } from '../concepts.ts';
import type { Individual } from '../entities.ts';
import type { Iri } from '../vocabulary.ts';
import { keyOf, type Algebra, type Shared } from './algebra.ts';
import type { Fact } from './facts.ts';
import { share } from './sharing.ts';
import type { Terminology } from './terminology.ts';

/** Gives a fact a truth value. Both formulas are read in the world as it is. */
export interface Override {
  readonly fact: Fact;
  readonly value: Shared;
  /** By default always. */
  readonly when?: Shared;
}

/** An override as seen from one end: for an inverse role, `source` is the edge's object. */
interface Directed extends Override {
  readonly source: Individual;
  readonly target: Individual;
}

/**
 * Regression, which updates, actions and programs all rest on. `of(C)` describes, in the world as it
 * is, what C would be if some facts were overridden. Where two overrides meet in one fact, which
 * without unique names they may do under different names, the later one wins.
 *
 * Pinned successors are counted apart from the others. That replaces Figures 4 and 5 of Liu, Lutz,
 * Miličić and Wolter, "Updating Description Logic ABoxes", which need unique names and subsets.
 */
export class Pin {
  private readonly members = new Map<Iri, Directed[]>();
  private readonly edges = new Map<Iri, Directed[]>();
  private readonly results = new Map<Shared, Shared>();

  constructor(
    protected readonly algebra: Algebra,
    overrides: Iterable<Override>,
    private readonly definitions: Terminology['definitions'] = new Map(),
  ) {
    for (const override of overrides) {
      const { fact } = override;
      const table = fact.kind === 'edge' ? this.edges : this.members;
      const list = table.get(fact.name.iri) ?? [];
      list.push({
        ...override,
        source: fact.subject,
        target: fact.kind === 'edge' ? fact.object : fact.subject,
      });
      table.set(fact.name.iri, list);
    }
  }

  /** The very same node, if no override bears on it. */
  of(node: Shared): Shared {
    let result = this.results.get(node);
    if (result === undefined) {
      result = this.regress(node);
      this.results.set(node, result);
    }
    return result;
  }

  private regress(node: Shared): Shared {
    const { algebra } = this;
    switch (node.kind) {
      case 'not':
        return algebra.not(this.of(node.operand));
      case 'and':
        return algebra.and(node.operands.map((operand) => this.of(operand)));
      case 'at':
        return this.regressAtom(node.operand, node.individual);
      default:
        return this.regressAtom(node);
    }
  }

  /** With `here`, the assertion about that individual, for which only its own overrides count. */
  protected regressAtom(node: Shared, here?: Individual): Shared {
    const { algebra } = this;
    const placed = (concept: Shared): Shared =>
      here === undefined ? concept : algebra.at(here, concept);
    const isAt = (individual: Individual): Shared => placed(algebra.nominal(individual));
    switch (node.kind) {
      case 'name': {
        const definition = this.definitions.get(node.name.iri);
        if (definition === undefined)
          return this.overridden(
            placed(node),
            this.near(this.members.get(node.name.iri), here),
            ({ source }) => isAt(source),
          );
        const body = placed(share(algebra, definition.body));
        return this.of(body) === body ? placed(node) : this.of(body);
      }
      case 'self':
        return this.overridden(node, this.directed(node.role), ({ source, target }) =>
          algebra.and([isAt(source), isAt(target)]),
        );
      case 'atLeast':
        return here === undefined
          ? this.countAnywhere(node)
          : this.count(node, this.near(this.directed(node.role), here), isAt, placed);
      default:
        return placed(node);
    }
  }

  private overridden(
    old: Shared,
    overrides: readonly Directed[],
    meets: (override: Directed) => Shared,
  ): Shared {
    const { algebra } = this;
    return overrides.reduce(
      (before, override) =>
        algebra.choice(
          algebra.and([meets(override), override.when ?? algebra.top]),
          override.value,
          before,
        ),
      old,
    );
  }

  private directed(role: Role): Directed[] {
    const overrides = this.edges.get(propertyOf(role).iri) ?? [];
    if (role.kind === 'ObjectProperty') return overrides;
    return overrides.map((each) => ({ ...each, source: each.target, target: each.source }));
  }

  private near(overrides: readonly Directed[] = [], here?: Individual): readonly Directed[] {
    return here === undefined
      ? overrides
      : overrides.filter(({ source }) => !this.algebra.areDistinct(source, here));
  }

  /** One case for each source of a pinned edge, and one for all other elements. */
  private countAnywhere(node: Shared & { kind: 'atLeast' }): Shared {
    const { algebra } = this;
    const overrides = this.directed(node.role);
    const sources = distinct(overrides.map(({ source }) => source));
    const cases = sources.map((here) => {
      const counted = this.count(
        node,
        this.near(overrides, here),
        (source) => algebra.same(here, source),
        (concept) => concept,
      );
      return algebra.and([algebra.nominal(here), counted]);
    });
    const elsewhere = sources.map((source) => algebra.not(algebra.nominal(source)));
    return algebra.or([
      algebra.and([...elsewhere, algebra.atLeast(node.count, node.role, this.of(node.filler))]),
      ...cases,
    ]);
  }

  /** `≥n r.C` at an element whose pinned edges are among these. */
  private count(
    { count, role, filler }: Shared & { kind: 'atLeast' },
    overrides: readonly Directed[],
    isAt: (source: Individual) => Shared,
    placed: (concept: Shared) => Shared,
  ): Shared {
    const { algebra } = this;
    const targets = distinct(overrides.map(({ target }) => target)).filter(
      (target) => algebra.at(target, filler) !== algebra.bottom,
    );
    const unpinned = algebra.and([
      this.of(filler),
      ...targets.map((target) => algebra.not(algebra.nominal(target))),
    ]);
    const pinned = targets.map((target, index) => {
      const old = placed(algebra.atLeast(1, role, algebra.nominal(target)));
      const linked = this.overridden(
        old,
        overrides.filter((each) => !algebra.areDistinct(each.target, target)),
        (each) => algebra.and([isAt(each.source), algebra.same(each.target, target)]),
      );
      const isFirstName = targets
        .slice(0, index)
        .filter((other) => !algebra.areDistinct(other, target))
        .map((other) => algebra.not(algebra.same(other, target)));
      return algebra.and([linked, this.of(algebra.at(target, filler)), ...isFirstName]);
    });
    return countedApart(algebra, count, pinned, (rest) =>
      placed(algebra.atLeast(rest, role, unpinned)),
    );
  }
}

/**
 * That there are `count` successors, as a sequential counter: one for each of `named` that holds,
 * and the rest among the other elements, of which `others(n)` says that they give at least n.
 */
export function countedApart(
  algebra: Algebra,
  count: number,
  named: readonly Shared[],
  others: (count: number) => Shared,
): Shared {
  // `needing[j]` says that there are enough successors among those seen so far, if j more come.
  const unnamed = Array.from({ length: Math.min(count, named.length) + 1 }, (_, j) =>
    others(count - j),
  );
  return named.reduce(
    (needing, counts, index) =>
      needing
        .slice(0, named.length - index)
        .map((enough, j) =>
          algebra.or([enough, algebra.and([counts, needing.at(j + 1) ?? algebra.top])]),
        ),
    unnamed,
  )[0];
}

function distinct(individuals: readonly Individual[]): Individual[] {
  return [...new Map(individuals.map((individual) => [keyOf(individual), individual])).values()];
}
