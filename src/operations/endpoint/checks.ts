import { OWL, type Iri } from '../../model/vocabulary.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import type { Schema } from '../../reasoning/dl-lite/abox/schema.ts';
import {
  converse,
  domainOf,
  isBinary,
  isInverted,
  NONE,
  type Predicate,
  type Seed,
} from '../../reasoning/dl-lite/abox/seeds.ts';
import { surelyIn } from './ranges.ts';
import { iriText, isWritableIri } from './terms.ts';

/** Patterns for the triples that may break an axiom. */
export interface Check {
  /** Each solution is a triple: `?x a ?k` if it has no other variable, else `?x ?k ?y` or `?w ?k ?x`. */
  readonly triples: string;
  /** Narrows them to some individuals `?x`: a subquery for those, or their names. */
  readonly about?: string | readonly Iri[];
}

/** A way in which a stored triple gives `?x` a seed, and the side of a constraint that this puts it on. */
interface Entry {
  readonly seed: Seed;
  readonly side: number;
}

/**
 * Compiles a TBox into queries for the triples that may be in a conflict. They group and never pair,
 * so a hub costs no more than its triples. What they return is judged by the same engine as a file is.
 */
export class Compiler {
  private readonly schema: Schema;
  /** `A`, `∃r`, `∃r⁻` and `∃u`, for the predicates that the store uses. */
  private readonly unary: Seed[];
  /** `r`, `r⁻` and `u`. */
  private readonly binary: Seed[];

  constructor(
    private readonly abox: ABox,
    used: readonly Predicate[],
  ) {
    const { symbols } = abox.vocabulary;
    const seeds = used.map((predicate) => symbols.seedOf(predicate));
    this.schema = abox.schema;
    this.binary = seeds
      .filter(isBinary)
      .flatMap((role) => (symbols.isAttribute(role) ? role : [role, converse(role)]));
    this.unary = [...seeds.filter((seed) => !isBinary(seed)), ...this.binary.map(domainOf)];
  }

  checks(): Check[] {
    const checks: Check[] = [
      ...this.impossibilities().map((triples) => ({ triples })),
      ...this.cliques().map((members) => this.disjointness(members)),
      ...this.schema.functionals.flatMap(({ member }) => this.functionality(member)),
      ...this.aboutLocalNames(),
      { triples: `VALUES ?k { <${OWL}sameAs> } ?x ?k ?y FILTER (!sameTerm(?x, ?y))` },
      { triples: `VALUES ?k { <${OWL}differentFrom> } ?x ?k ?y FILTER (sameTerm(?x, ?y))` },
    ];
    return [...new Map(checks.map((check) => [JSON.stringify(check), check])).values()];
  }

  private impossibilities(): string[] {
    const { schema } = this;
    const empty = this.unary.filter((seed) => !isInverted(seed) && schema.isEmpty(seed));
    const forward = this.binary.filter((role) => !isInverted(role) && !schema.isEmpty(role));
    const loopless = forward.filter((role) => !this.isAttribute(role) && schema.forbidsLoop(role));
    const outOfRange = forward.flatMap((attribute) => {
      const conditions = schema.rangesOf(attribute).map(({ range }) => surelyIn(range));
      const doubt = `isLiteral(?y) && !COALESCE(${conditions.join(' && ')}, 1 = 0)`;
      return conditions.length === 0 ? [] : `${this.triplesOf([attribute])} FILTER (${doubt})`;
    });
    return [
      ...(empty.length > 0 ? [this.triplesOf(empty)] : []),
      ...(loopless.length > 0 ? [`${this.triplesOf(loopless)} FILTER (sameTerm(?x, ?y))`] : []),
      ...outOfRange,
    ];
  }

  /** Few sets of pairwise disjoint seeds that between them imply every disjointness in use. */
  private cliques(): Seed[][] {
    const { schema } = this;
    const byConstraint = new Map<number, Set<Seed>>();
    for (const seed of [...this.unary, ...this.binary].filter((each) => !schema.isEmpty(each))) {
      for (const { constraint, member } of schema.claimsOf(seed))
        byConstraint.set(
          constraint.index,
          (byConstraint.get(constraint.index) ?? new Set<Seed>()).add(member),
        );
    }
    const depthOf = (members: Seed[]): number =>
      members.reduce((sum, member) => sum + schema.hierarchy.above(member).size, 0) /
      members.length;
    const clashes = Array.from(byConstraint.values(), (members) => [...members])
      .filter(({ length }) => length > 1)
      .sort((left, right) => depthOf(left) - depthOf(right));
    const candidates = [...new Set(clashes.flat())];
    const cliques: Seed[][] = [];
    for (const clash of clashes) {
      if (cliques.some((clique) => this.covers(clique, clash))) continue;
      const clique = [...clash];
      for (const seed of candidates)
        if (clique.every((member) => schema.excludes(member, seed))) clique.push(seed);
      cliques.push(clique);
    }
    return cliques;
  }

  /** A disjointness of roles also covers that of their inverses. */
  private covers(clique: readonly Seed[], clash: readonly Seed[]): boolean {
    const isBelow = (members: readonly Seed[]): boolean => {
      const sides = members.map((member) =>
        clique.findIndex((each) => this.schema.implies(member, each)),
      );
      return !sides.includes(-1) && new Set(sides).size === members.length;
    };
    return isBelow(clash) || (isBinary(clash[0]) && isBelow(clash.map(converse)));
  }

  private disjointness(members: readonly Seed[]): Check {
    const entries = members.flatMap((member, side) =>
      this.below(member).map((seed) => ({ seed, side })),
    );
    const seeds = entries.map(({ seed }) => seed);
    if (!isBinary(members[0])) {
      const suspects = `SELECT ?x WHERE { ${this.sided(entries, '?o')} } GROUP BY ?x HAVING (MIN(?side) < MAX(?side))`;
      return { about: `{ ${suspects} }`, triples: this.triplesOf(seeds) };
    }
    if (this.isAttribute(members[0])) {
      const others = `VALUES ?other { ${seeds.map((seed) => this.iriOf(seed)).join(' ')} } ?x ?other ?z`;
      const filter = 'FILTER (?k != ?other && (STR(?y) = STR(?z) || ?y = ?z))';
      return { triples: `${this.triplesOf(seeds)} ${others} ${filter}` };
    }
    // Both triples of a pair start at one of its ends, so each is fetched from its subject.
    const pairs = (from: string, to: string): string =>
      `{ SELECT ?x ?y WHERE { ${this.sided(entries, to, from)} } GROUP BY ?x ?y HAVING (MIN(?side) < MAX(?side)) }`;
    const forward = seeds.map((seed) => (isInverted(seed) ? converse(seed) : seed));
    const suspects = seeds.some(isInverted)
      ? `{ ${pairs('?x', '?y')} UNION ${pairs('?y', '?x')} }`
      : pairs('?x', '?y');
    return { triples: `${suspects} ${this.triplesOf(forward)}` };
  }

  private functionality(role: Seed): Check[] {
    const seeds = this.below(role);
    if (seeds.length === 0) return [];
    const entries = seeds.map((seed) => ({ seed, side: 0 }));
    const fillers = seeds.length === 1 ? 'COUNT(*)' : 'COUNT(DISTINCT ?o)';
    const suspects = `SELECT ?x WHERE { ${this.sided(entries, '?o')} } GROUP BY ?x HAVING (${fillers} > 1)`;
    return [{ about: `{ ${suspects} }`, triples: this.triplesOf(seeds) }];
  }

  /** The files may assert something too, and the store may contradict it. */
  private aboutLocalNames(): Check[] {
    const { vocabulary, store } = this.abox;
    const names: Iri[] = [];
    for (let id = 0; id < vocabulary.termLimit; id++) {
      const term = vocabulary.term(id);
      if (term.kind === 'NamedIndividual' && store.firstEnd(id) !== NONE && isWritableIri(term.iri))
        names.push(term.iri);
    }
    return this.unary.length === 0 ? [] : [{ about: names, triples: this.triplesOf(this.unary) }];
  }

  private below(member: Seed): Seed[] {
    const { schema } = this;
    const seeds = isBinary(member) ? this.binary : this.unary;
    return seeds.filter((seed) => schema.implies(seed, member) && !schema.isEmpty(seed));
  }

  /** The triples that give `?x` one of the seeds. */
  private triplesOf(seeds: readonly Seed[]): string {
    return this.byForm(
      seeds.map((seed) => ({ seed, side: 0 })),
      ['?x a ?k', '?x ?k ?y', '?w ?k ?x'],
      (entries) =>
        `VALUES ?k { ${[...new Set(entries.map(({ seed }) => this.iriOf(seed)))].join(' ')} }`,
    );
  }

  /** The same, with each triple's `?side`. */
  private sided(entries: readonly Entry[], other: string, at = '?x'): string {
    return this.byForm(
      entries,
      [`${at} a ?p`, `${at} ?p ${other}`, `${other} ?p ${at}`],
      (some) =>
        `VALUES (?p ?side) { ${some.map(({ seed, side }) => `(${this.iriOf(seed)} ${side})`).join(' ')} }`,
    );
  }

  /** A union with a branch each for classes, roles and inverse roles. */
  private byForm(
    entries: readonly Entry[],
    triples: readonly [string, string, string],
    tableOf: (entries: readonly Entry[]) => string,
  ): string {
    const { symbols } = this.abox.vocabulary;
    const formOf = (seed: Seed): number =>
      symbols.predicateOf(seed).kind === 'Class' ? 0 : 1 + Number(isInverted(seed));
    const branches = triples.flatMap((triple, form) => {
      const own = entries.filter(({ seed }) => formOf(seed) === form);
      return own.length === 0 ? [] : `{ ${tableOf(own)} ${triple} }`;
    });
    return branches.length === 1 ? branches[0] : `{ ${branches.join(' UNION ')} }`;
  }

  private iriOf(seed: Seed): string {
    return iriText(this.abox.vocabulary.symbols.predicateOf(seed).iri);
  }

  private isAttribute(seed: Seed): boolean {
    return this.abox.vocabulary.symbols.isAttribute(seed);
  }
}
