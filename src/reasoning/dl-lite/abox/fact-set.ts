import { negated, sidesOf, type Fact, type Side, type TermId } from './facts.ts';
import type { Schema } from './schema.ts';
import { NONE, type Seed } from './seeds.ts';
import { factAt, type End, type FactStore } from './store.ts';

/** Above this degree, a term's ends are summarised once instead of being walked for each question. */
const HUB_DEGREE = 48;

/** For each seed at a term, one end; for a role two, with distinct fillers if it has them. */
type Summary = Map<Seed, End[]>;

/**
 * Some facts of a store, with the questions that DL-Lite can answer by looking at one fact at a
 * time, since no conflict has more than two members. Only `add` may change them meanwhile.
 */
export class FactSet {
  private readonly hubs = new Map<TermId, Summary>();

  constructor(
    private readonly schema: Schema,
    readonly store: FactStore,
    readonly includes: (id: number) => boolean = () => true,
  ) {}

  /** A member that conflicts with the fact, or `NONE`. */
  opponentOf(fact: Fact): number {
    for (const side of sidesOf(fact)) {
      const opponent = this.opponentAt(side);
      if (opponent !== NONE) return opponent;
    }
    return fact.object === NONE ? NONE : this.opponentOnPair(fact);
  }

  /** Is the fact inconsistent with these? */
  refutes(fact: Fact): boolean {
    return this.schema.isImpossible(fact) || this.opponentOf(fact) !== NONE;
  }

  entails(fact: Fact): boolean {
    return this.refutes(negated(fact));
  }

  /** The terms `b` for which a member entails `R(term, b)`. */
  *fillers(role: Seed, term: TermId): Iterable<TermId> {
    const { store, schema } = this;
    for (let end = store.firstEnd(term); end !== NONE; end = store.nextEnd(end)) {
      const seed = store.roleSeedAt(end);
      if (seed !== NONE && schema.implies(seed, role) && this.includes(factAt(end)))
        yield store.termOpposite(end);
    }
  }

  add(fact: Fact): void {
    const id = this.store.add(fact);
    for (const end of [2 * id, 2 * id + 1]) {
      const summary = this.hubs.get(this.store.termAt(end));
      if (summary !== undefined) this.summarise(summary, end);
    }
  }

  private opponentAt(side: Side): number {
    const { store, schema } = this;
    if (side.unary === NONE || schema.vocabulary.isValue(side.at)) return NONE;
    if (store.degree(side.at) > HUB_DEGREE) {
      for (const ends of this.summaryOf(side.at).values())
        for (const end of ends) if (this.opposes(end, side)) return factAt(end);
      return NONE;
    }
    for (let end = store.firstEnd(side.at); end !== NONE; end = store.nextEnd(end))
      if (this.opposes(end, side) && this.includes(factAt(end))) return factAt(end);
    return NONE;
  }

  private opposes(end: End, { unary, role, other }: Side): boolean {
    const { store, schema } = this;
    const seed = store.unarySeedAt(end);
    if (seed === NONE) return false;
    if (schema.excludes(unary, seed)) return true;
    return (
      role !== NONE &&
      schema.sharedFunctional(role, store.roleSeedAt(end)) !== undefined &&
      schema.areDistinct(other, store.termOpposite(end))
    );
  }

  private opponentOnPair(fact: Fact): number {
    const { store, schema } = this;
    const [fromSubject, fromObject] = sidesOf(fact);
    const { at, other, role } =
      store.degree(fact.subject) <= store.degree(fact.object) ? fromSubject : fromObject;
    for (let end = store.firstEnd(at); end !== NONE; end = store.nextEnd(end)) {
      if (store.termOpposite(end) !== other || !this.includes(factAt(end))) continue;
      if (schema.excludes(role, store.roleSeedAt(end))) return factAt(end);
    }
    return NONE;
  }

  private summaryOf(term: TermId): Summary {
    let summary = this.hubs.get(term);
    if (summary === undefined) {
      summary = new Map();
      for (const end of this.store.endsAt(term))
        if (this.includes(factAt(end))) this.summarise(summary, end);
      this.hubs.set(term, summary);
    }
    return summary;
  }

  private summarise(summary: Summary, end: End): void {
    const { store, schema } = this;
    const filler = store.termOpposite(end);
    const seed = filler === NONE ? store.unarySeedAt(end) : store.roleSeedAt(end);
    const ends = summary.get(seed);
    if (ends === undefined) summary.set(seed, [end]);
    else if (filler === NONE || ends.length > 1) return;
    else if (!schema.isRigid(store.termOpposite(ends[0]))) ends[0] = end;
    else if (schema.areDistinct(filler, store.termOpposite(ends[0]))) ends.push(end);
  }
}
