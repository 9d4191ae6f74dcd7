import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { REQUESTED, type ChangedAxiom, type Reason } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { judgeComparison } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { FactSet } from '../../reasoning/dl-lite/abox/fact-set.ts';
import { sidesOf, termsOf, type Fact, type TermId } from '../../reasoning/dl-lite/abox/facts.ts';
import { NONE } from '../../reasoning/dl-lite/abox/seeds.ts';
import { factAt, FactStore } from '../../reasoning/dl-lite/abox/store.ts';
import type { ChangeRequest, Outcome } from '../operator.ts';
import { addition, salvage, type Salvaged, type SalvageRule } from './salvage.ts';
import {
  axiomsAt,
  isComplete,
  needsUniqueNames,
  quoted,
  requireNoneIgnored,
  scopeOf,
} from './scope.ts';

/** What an operator makes of the old ABox. */
export interface Verdict {
  readonly dropped: ReadonlyMap<AxiomId, Reason>;
  readonly salvaged: readonly Salvaged[];
}

/** A consistent ABox and consistent news: what every update and revision starts from. */
export class Situation {
  readonly abox: ABox;
  readonly old: FactSet;
  readonly news: FactSet;
  readonly newFacts: Fact[] = [];
  /** The individuals that the news mentions. */
  readonly newNames = new Set<TermId>();
  readonly ignored: LogicalAxiom[];

  /** In the order of `newFacts`. */
  private readonly newAssertions: LogicalAxiom[] = [];

  /** Throws the `Refusal`s that all these operators share. */
  constructor(
    private readonly request: ChangeRequest,
    readonly budget: Budget,
  ) {
    const { ontology, by, strict } = request;
    requireAssertions(by);
    const { abox, conflicts, ignored } = scopeOf(ontology, strict, budget);
    if (conflicts.groups.length > 0) {
      throw new Refusal(
        'contradiction',
        'the old ABox is inconsistent: repair it first',
        'Run repair with the operator iar or icar, and change its result',
        quoted(abox, conflicts.groups),
      );
    }
    this.abox = abox;
    this.ignored = [...ignored];
    this.old = new FactSet(abox.schema, abox.store);
    this.news = new FactSet(abox.schema, new FactStore(by.length));
    for (const axiom of by) this.learn(axiom);
    if (strict) requireNoneIgnored(ontology, this.ignored);
  }

  requireUniqueNames(): void {
    if (!this.abox.ontology.uniqueNames) throw needsUniqueNames([]);
  }

  /** The old assertions that the news contradicts. Only its own individuals need a visit. */
  contradicted(): Map<AxiomId, Reason> {
    const { store } = this.abox;
    const near = new Set([...this.newNames].flatMap((name) => store.endsAt(name).map(factAt)));
    const contradicted = new Map<AxiomId, Reason>();
    for (const id of near) {
      this.budget.tick();
      const reason = this.contradiction(store.fact(id));
      if (reason !== undefined) contradicted.set(id as AxiomId, reason);
    }
    return contradicted;
  }

  /** How the news contradicts the fact, if it does. */
  contradiction(fact: Fact): Reason | undefined {
    const opponent = this.news.opponentOf(fact);
    if (opponent === NONE) return undefined;
    const { ontology, explainer } = this.abox;
    const path = axiomsAt(ontology, explainer.conflict(fact, this.newFacts[opponent]) ?? []);
    return { kind: 'conflict', because: [this.newAssertions[opponent], ...path] };
  }

  newAssertion(index: number): LogicalAxiom {
    return this.newAssertions[index];
  }

  /** Drops these assertions, save those that the news repeats, and salvages by the rule. */
  verdict(dropped: Map<AxiomId, Reason>, rule: SalvageRule): Verdict {
    const { abox, request } = this;
    const sources = [...dropped.keys()];
    for (const id of request.cut ?? []) if (abox.ontology.has(id)) dropped.set(id, REQUESTED);
    for (const axiom of request.by) dropped.delete(abox.ontology.idOf(axiom) ?? (NONE as AxiomId));
    const staying = [this.news, this.survivorsOf(dropped)];
    return { dropped, salvaged: salvage(abox, sources, rule, staying, this.budget) };
  }

  survivorsOf(dropped: Verdict['dropped']): FactSet {
    const { schema, store } = this.abox;
    const isDropped = new Uint8Array(store.idLimit);
    for (const id of dropped.keys()) isDropped[id] = 1;
    return new FactSet(schema, store, (id) => isDropped[id] === 0);
  }

  outcome({ dropped, salvaged }: Verdict, caveats: readonly string[] = []): Outcome {
    const { abox, ignored } = this;
    const { ontology, by } = this.request;
    const removed = Array.from(Int32Array.from(dropped.keys()).sort(), (id) =>
      this.removal(id as AxiomId, dropped.get(id as AxiomId) ?? REQUESTED),
    );
    const requested = by
      .filter((axiom) => ontology.idOf(axiom) === undefined)
      .map((axiom) => ({ axiom, reason: REQUESTED }));
    const added = [...requested, ...salvaged.map((each) => addition(abox, each))];
    const complete = isComplete(ontology, ignored);
    return { proposals: [{ change: { removed, added } }], complete, ignored, caveats };
  }

  private removal(id: AxiomId, reason: Reason): ChangedAxiom {
    const { ontology, keep } = this.request;
    const axiom = ontology.axiom(id);
    if (!keep?.has(id) && !ontology.isTrusted(id)) return { axiom, reason };
    throw new Refusal(
      'contradiction',
      'the change would have to remove a trusted assertion',
      'Stop trusting it, or change the new assertions',
      [[axiom, ...reason.because]],
    );
  }

  private learn(axiom: LogicalAxiom): void {
    const { vocabulary, schema, explainer, ontology } = this.abox;
    const fact = vocabulary.factOf(axiom);
    if (fact === undefined) return this.learnOutside(axiom);
    if (schema.isImpossible(fact))
      throw contradictsTBox([axiom, ...axiomsAt(ontology, explainer.impossibility(fact))]);
    const contradiction = this.contradiction(fact);
    if (contradiction !== undefined) throw contradictsTBox([axiom, ...contradiction.because]);
    this.checkFillers(axiom, fact);
    this.news.add(fact);
    this.newFacts.push(fact);
    this.newAssertions.push(axiom);
    for (const term of termsOf(fact)) if (!vocabulary.isValue(term)) this.newNames.add(term);
  }

  private learnOutside(axiom: LogicalAxiom): void {
    const { schema } = this.abox;
    if (axiom.kind === 'SameIndividual' || axiom.kind === 'DifferentIndividuals') {
      const verdict = judgeComparison(schema, axiom);
      if (verdict === 'harmless') return;
      if (verdict === 'impossible') throw contradictsTBox([axiom]);
      if (!schema.uniqueNames) throw needsUniqueNames([[axiom]]);
    }
    this.ignored.push(axiom);
  }

  /** A second filler of a functional role that may be the first one is beyond DL-Lite. */
  private checkFillers(axiom: LogicalAxiom, fact: Fact): void {
    const { schema, vocabulary, ontology } = this.abox;
    for (const { at, other, role } of sidesOf(fact)) {
      for (const { member, constraint } of schema.functionalsOf(role)) {
        const doubtful = [...this.old.fillers(member, at), ...this.news.fillers(member, at)].filter(
          (filler) => filler !== other && !schema.areDistinct(filler, other),
        );
        if (doubtful.length === 0) continue;
        const functional = ontology.axiom(constraint.axiom);
        if (vocabulary.isNamed(other) && doubtful.some((each) => vocabulary.isNamed(each)))
          throw needsUniqueNames([[axiom, functional]]);
        if (!this.ignored.includes(functional)) this.ignored.push(functional);
      }
    }
  }
}

function requireAssertions(by: readonly LogicalAxiom[]): void {
  const others = by.filter((axiom) => !isAssertion(axiom));
  if (others.length === 0) return;
  throw new Refusal(
    'unsupported',
    'this operator changes assertions only',
    'Revise by the other axioms first, with the operator hitting-set or types',
    others.map((axiom) => [axiom]),
  );
}

function contradictsTBox(conflict: readonly LogicalAxiom[]): Refusal {
  return new Refusal(
    'contradiction',
    'the new assertions contradict the TBox',
    'Correct them, or change the TBox as well with the operator types',
    [conflict],
  );
}
