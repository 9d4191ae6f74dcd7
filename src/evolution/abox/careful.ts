import type { Reason } from '../../model/change.ts';
import type { AxiomId } from '../../model/ontology.ts';
import {
  factOf,
  negated,
  sidesOf,
  type Fact,
  type Side,
  type TermId,
} from '../../reasoning/dl-lite/abox/facts.ts';
import type { Schema } from '../../reasoning/dl-lite/abox/schema.ts';
import {
  converse,
  domainOf,
  isNegative,
  NONE,
  roleOf,
  type Seed,
} from '../../reasoning/dl-lite/abox/seeds.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import type { Outcome } from '../operator.ts';
import { nameOfRole, nameOfTerm } from './names.ts';
import { axiomsAt } from './scope.ts';
import type { Situation } from './situation.ts';

/**
 * Keeps what `naive` keeps, short of saying that an individual has a successor other than some
 * named ones when neither the old nor the new assertions say so.
 *
 * Calvanese, Kharlamov, Nutt and Zheleznyakov (Updating ABoxes in DL-Lite) look for one
 * excluded name at a time. That is not enough, so whole sets of excluded names are compared.
 */
export function careful(situation: Situation): Outcome {
  situation.requireUniqueNames();
  const { abox, news, budget } = situation;
  const guard = new Guard(situation);
  const dropped = situation.contradicted();
  const contradicted = dropped.size;
  for (let id = 0 as AxiomId; id < abox.store.idLimit; id++) {
    budget.tick();
    if (!abox.store.has(id) || dropped.has(id)) continue;
    const objection = guard.objectionTo(abox.store.fact(id));
    if (objection !== undefined) dropped.set(id, objection);
  }
  const further = dropped.size - contradicted;
  const admits = (fact: Fact): boolean =>
    !news.refutes(fact) && guard.objectionTo(fact) === undefined;
  return situation.outcome(
    situation.verdict(dropped, { consequences: 'positive', admits }),
    further === 0 ? [] : [caveatOf(further)],
  );
}

function caveatOf(count: number): string {
  const which =
    count === 1
      ? '1 assertion is removed although it contradicts'
      : `${count.toLocaleString('en')} assertions are removed although they contradict`;
  return `${which} nothing, so as not to imply that there is someone else. The operator naive keeps what contradicts nothing.`;
}

/** That the news gives an individual an `R`-successor which nobody names. */
interface Demand {
  readonly role: Seed;
  readonly term: TermId;
}

const HARMLESS = 1;
const HARMFUL = 2;

/** Tests old facts, each consistent with the news, against the old and the new ABox alone. */
class Guard {
  private readonly schema: Schema;
  private readonly demandsByTerm = new Map<TermId, Demand[]>();
  private readonly demandsByRole = new Map<Seed, Demand[]>();
  private readonly harm = new Map<Seed, Uint8Array>();
  private readonly newlyBarred = new Map<Seed, TermId[]>();
  private readonly impliedRoles: (Seed[] | undefined)[] = [];
  private readonly threatenedRoles: (Seed[] | undefined)[] = [];
  private readonly reasons = new Map<unknown, Map<string, Reason>>();
  /** An individual that nothing mentions. */
  private readonly stranger: TermId;

  constructor(private readonly situation: Situation) {
    this.schema = situation.abox.schema;
    this.stranger = this.schema.vocabulary.idOf({ kind: 'NamedIndividual', iri: 'a stranger' });
    for (const { at, unary } of situation.newFacts.flatMap(sidesOf)) {
      for (const role of this.rolesImpliedBy(unary)) {
        const isKnown = this.demandsByTerm.get(at)?.some((demand) => demand.role === role);
        if (isKnown || !this.isHarmful(role, at)) continue;
        appendTo(this.demandsByTerm, at, { role, term: at });
        appendTo(this.demandsByRole, role, { role, term: at });
      }
    }
  }

  objectionTo(fact: Fact): Reason | undefined {
    for (const side of sidesOf(fact)) {
      const objection = this.promisesSomeoneElse(side) ?? this.barsACandidate(fact, side);
      if (objection !== undefined) return objection;
    }
    return undefined;
  }

  /** Does it imply an `(∃R)(a)` that the news lacks, and whose candidates the news narrows? */
  private promisesSomeoneElse({ at, unary }: Side): Reason | undefined {
    const { news, abox } = this.situation;
    for (const role of this.rolesImpliedBy(unary)) {
      if (!this.isHarmful(role, at) || news.entails(factOf(domainOf(role), at))) continue;
      const [filler] = this.situation.old.fillers(role, at);
      const [barred] = filler === undefined ? this.barredOnlyByNews(role, at) : [filler];
      return this.reason(unary, `${role} ${barred}`, () => ({
        kind: 'implies',
        because: [
          ...axiomsAt(abox.ontology, abox.explainer.path(unary, domainOf(role))),
          ...(this.situation.contradiction(factOf(role, at, barred))?.because ?? []),
        ],
        note: `It would imply a link by ${nameOfRole(abox, role)} to someone other than ${nameOfTerm(abox, barred)}, which neither the old nor the new assertions say`,
      }));
    }
    return undefined;
  }

  /** Does it rule out a successor that the news demands and leaves open? */
  private barsACandidate(fact: Fact, side: Side): Reason | undefined {
    const { at, other } = side;
    for (const role of this.rolesThreatenedBy(side)) {
      for (const demand of this.demandsByRole.get(role) ?? []) {
        const reason = this.barring(fact, demand, at);
        if (reason !== undefined) return reason;
      }
    }
    if (other === NONE || this.schema.vocabulary.isValue(other)) return undefined;
    for (const demand of this.demandsByTerm.get(at) ?? []) {
      const reason = this.barring(fact, demand, other);
      if (reason !== undefined) return reason;
    }
    return undefined;
  }

  private barring(fact: Fact, { role, term }: Demand, candidate: TermId): Reason | undefined {
    const { news, abox } = this.situation;
    const link = factOf(role, term, candidate);
    if (news.refutes(link)) return undefined;
    const clash = abox.explainer.conflict(fact, link);
    if (clash === undefined) return undefined;
    return this.reason(clash, `${role} ${term}`, () => {
      const demanding = this.situation.contradiction(negated(factOf(domainOf(role), term)));
      return {
        kind: 'implies',
        because: [...new Set([...(demanding?.because ?? []), ...axiomsAt(abox.ontology, clash)])],
        note: `It would imply that ${nameOfTerm(abox, term)} is linked by ${nameOfRole(abox, role)} to someone else, which neither the old nor the new assertions say`,
      };
    });
  }

  /** Could `(∃R)(a)` come to say that `a` has a successor outside some set of names? */
  private isHarmful(role: Seed, term: TermId): boolean {
    let harm = this.harm.get(role);
    if (harm === undefined) {
      harm = new Uint8Array(this.schema.vocabulary.termLimit);
      this.harm.set(role, harm);
    }
    harm[term] ||= this.isHarmless(role, term) ? HARMLESS : HARMFUL;
    return harm[term] === HARMFUL;
  }

  private isHarmless(role: Seed, term: TermId): boolean {
    const { old, news, newNames } = this.situation;
    const isMentioned = newNames.has(term);
    if (isMentioned && [...news.fillers(role, term)].length > 0) return true;
    let hasFiller = false;
    for (const filler of old.fillers(role, term)) {
      if (!newNames.has(filler) || !news.refutes(factOf(role, term, filler))) return true;
      hasFiller = true;
    }
    if (hasFiller || (isMentioned && !old.entails(factOf(domainOf(role), term)))) return false;
    for (const _ of this.barredOnlyByNews(role, term)) return false;
    return true;
  }

  /** The names that the news, and not the old ABox, rules out as the term's `R`-successors. */
  private *barredOnlyByNews(role: Seed, term: TermId): Iterable<TermId> {
    const { old, news, newNames } = this.situation;
    const isNewlyBarred = (from: TermId, to: TermId): boolean =>
      news.refutes(factOf(role, from, to)) && !old.refutes(factOf(role, from, to));
    let forAnyone = this.newlyBarred.get(role);
    if (forAnyone === undefined) {
      forAnyone = [...newNames].filter((name) => isNewlyBarred(this.stranger, name));
      this.newlyBarred.set(role, forAnyone);
    }
    for (const name of forAnyone) if (isNewlyBarred(term, name)) yield name;
    for (const end of news.store.endsAt(term)) {
      const neighbour = news.store.termOpposite(end);
      if (newNames.has(neighbour) && isNewlyBarred(term, neighbour)) yield neighbour;
    }
  }

  /** The named roles `R` for which the seed implies `∃R`. */
  private rolesImpliedBy(seed: Seed): readonly Seed[] {
    if (seed === NONE || isNegative(seed)) return [];
    const { symbols } = this.schema.vocabulary;
    return (this.impliedRoles[seed] ??= [...this.schema.hierarchy.above(seed)]
      .filter((each) => symbols.isExistential(each))
      .filter((each) => !symbols.isHidden(each) && !symbols.isAttribute(each))
      .map(roleOf));
  }

  /** The demanded roles `R` such that this side of a fact keeps its term from being an `R`-successor. */
  private rolesThreatenedBy({ unary, role }: Side): readonly Seed[] {
    if (unary === NONE) return [];
    const { schema } = this;
    return (this.threatenedRoles[role === NONE ? unary : role] ??= [
      ...this.demandsByRole.keys(),
    ].filter(
      (demanded) =>
        schema.excludes(unary, domainOf(converse(demanded))) ||
        schema.sharedFunctional(role, converse(demanded)) !== undefined,
    ));
  }

  /** Many facts go for one reason. `cause` is a seed, or a chain of axioms as the explainer keeps it. */
  private reason(cause: unknown, key: string, make: () => Reason): Reason {
    const known = this.reasons.get(cause) ?? new Map<string, Reason>();
    let reason = known.get(key);
    if (reason === undefined) this.reasons.set(cause, known.set(key, (reason = make())));
    return reason;
  }
}
