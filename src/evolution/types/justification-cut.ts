import { AxiomTable } from '../../model/axiom-table.ts';
import { isAssertion, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { isThing, type Concept } from '../../model/concepts.ts';
import { NO_CHANGE, type AddedAxiom, type Change } from '../../model/change.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { axiomSet, type AxiomSet } from '../debugging/axiom-sets.ts';
import { runnersUp } from '../debugging/choices.ts';
import { Conflicts, smallestCut, type Cut } from '../debugging/cuts.ts';
import { Effort } from '../debugging/effort.ts';
import type { ChangeRequest, Outcome } from '../operator.ts';
import { moduleFor, noLongerFollow, reasonerOver } from './confirmation.ts';
import { nearestSurvivors } from './nearest-survivors.ts';
import { isAboutData, isKept, keepLeavesNoSolution } from './requests.ts';
import { sidesOf } from './rules.ts';
import { partOf } from './write-back.ts';

const SEARCH_STEPS = 200_000;
/** A cut is lighter for having fewer parts and, after that, for bearing on fewer classes. */
const WEIGHT_OF_A_PART = 100_000;
const GREATEST_REACH = 9_999;
/** Justifications that are listed at the outset, so that cuts can be compared with each other. */
const FIRST_JUSTIFICATIONS = 16;

/** Contraction in full OWL: cuts a smallest set of parts of axioms that meets every justification. */
export function cutJustifications(request: ChangeRequest, budget: Budget): Outcome {
  const { ontology, by, alternatives = 1 } = request;
  const target: LogicalAxiom = by.length === 1 ? by[0] : { kind: 'And', operands: by };
  const cutter = new Cutter(request, target, budget);
  const effort = new Effort(SEARCH_STEPS, budget);
  const changes = cutter.hasWork() ? cutter.best(alternatives, effort) : [NO_CHANGE];
  const verdict = noLongerFollow(ontology, [target], 'one')(changes[0], budget);
  return {
    proposals: changes.map((change) => ({ change })),
    complete: verdict.kind === 'met',
    ignored: cutter.setAside,
    optimal: !effort.isSpent,
    caveats: verdict.kind === 'met' ? [] : [verdict.words],
  };
}

class Cutter {
  /** The parts that may be cut. Cuts and conflicts use their numbers. */
  private readonly parts = new AxiomTable<LogicalAxiom>();
  private readonly wholes = new Map<number, LogicalAxiom[]>();
  private readonly fixed: LogicalAxiom[] = [];
  private readonly whole: Reasoner;
  private readonly conflicts = new Conflicts((cut) => this.justifications(cut, 1));

  constructor(
    private readonly request: ChangeRequest,
    private readonly target: LogicalAxiom,
    private readonly budget: Budget,
  ) {
    const { ontology, cut } = request;
    const onlyData = isAboutData(request);
    for (const axiom of moduleFor(ontology, [target])) {
      const id = ontology.idOf(axiom);
      if (id === undefined || cut?.has(id) === true) continue;
      if (isKept(request, id) || (onlyData && !isAssertion(axiom))) this.fixed.push(axiom);
      else for (const part of partsOf(axiom)) appendTo(this.wholes, this.parts.intern(part), axiom);
    }
    this.whole = reasonerOver(ontology, [...this.fixed, ...this.parts.axioms]);
  }

  get setAside(): LogicalAxiom[] {
    return this.whole.setAside.map(({ axiom }) => axiom);
  }

  hasWork(): boolean {
    if (this.follows(new Reasoner([]), this.target) || !this.follows(this.whole, this.target))
      return false;
    const consistency = this.whole.consistent(this.budget);
    if (consistency.verdict !== 'no') return true;
    const message = 'The ontology is inconsistent, so it entails everything';
    throw new Refusal('contradiction', message, 'Repair first', [
      consistency.evidence.justification(this.budget),
    ]);
  }

  best(wanted: number, effort: Effort): Change[] {
    const { conflicts, budget } = this;
    const weights = this.parts.axioms.map(() => 0);
    const weight = (part: AxiomId): number =>
      (weights[part] ||= this.weightOf(this.parts.axioms[part]));
    conflicts.learn(this.justifications(new Set(), FIRST_JUSTIFICATIONS));
    const cuts = [smallestCut(conflicts, weight, effort)];
    const preferences = { weight, salvaged: () => 0, isTie: () => false };
    for (const cut of wanted > 1 ? runnersUp(cuts[0], conflicts, preferences, budget) : []) {
      const isNew = !cuts.some((known) => [...known].every((part) => cut.has(part)));
      if (isNew && cuts.push(cut) === wanted) break;
    }
    return cuts.map((cut) => this.changeOf(cut));
  }

  private follows(reasoner: Reasoner, axiom: LogicalAxiom): boolean {
    const answer = reasoner.entails(axiom, this.budget);
    if (answer.verdict === 'unknown' && answer.cause === 'limit')
      throw new LimitReached(answer.reason);
    return answer.verdict === 'yes';
  }

  private without(cut: Cut, added: readonly LogicalAxiom[] = []): Reasoner {
    const left = this.parts.axioms.filter((_, part) => !cut.has(part as AxiomId));
    return reasonerOver(this.request.ontology, [...this.fixed, ...left, ...added]);
  }

  private justifications(cut: Cut, limit: number): AxiomSet[] {
    const fixed = new Set(this.fixed);
    const background = (axiom: LogicalAxiom): boolean => fixed.has(axiom);
    const found: AxiomSet[] = [];
    for (const justification of this.without(cut).justifications(this.target, this.budget, {
      background,
    })) {
      if (justification.length === 0) throw this.refusal();
      if (
        found.push(axiomSet(justification.map((part) => this.parts.intern(part) as AxiomId))) ===
        limit
      )
        break;
    }
    this.budget.check();
    return found;
  }

  private refusal(): Refusal {
    const answer = reasonerOver(this.request.ontology, this.fixed).entails(
      this.target,
      this.budget,
    );
    const culprits = answer.verdict === 'yes' ? answer.evidence.justification(this.budget) : [];
    return keepLeavesNoSolution(
      culprits,
      isAboutData(this.request) ? ', or contract the TBox first' : '',
    );
  }

  /** The classes below its left side are those that would feel the cut; a definition reaches those below the defined class. */
  private weightOf(part: LogicalAxiom): number {
    if (isAssertion(part)) return WEIGHT_OF_A_PART;
    const graph = graphOf(this.request.ontology);
    const sides = sidesOf(part);
    const anchor = sides && (graph.nodes.find(sides.sub) ?? graph.nodes.find(sides.sup));
    const spread = sides?.sub.kind === 'Class' ? 1 : 10;
    const reach = anchor === undefined ? GREATEST_REACH : graph.down([anchor]).length * spread;
    return WEIGHT_OF_A_PART + Math.min(reach, GREATEST_REACH);
  }

  private changeOf(cut: Cut): Change {
    const removed = new Map<LogicalAxiom, LogicalAxiom[]>();
    for (const part of axiomSet([...cut])) {
      const [conflict = []] = this.conflicts.hangingOn(part, cut);
      const because = conflict
        .filter((other) => other !== part)
        .map((other) => this.sourceOf(other));
      for (const whole of this.wholes.get(part) ?? []) removed.set(whole, because);
    }
    const isCut = (part: LogicalAxiom): boolean => cut.has(this.parts.intern(part) as AxiomId);
    const remnants = [...removed.keys()].flatMap((whole) =>
      partsOf(whole).flatMap((part) => (isCut(part) ? [] : [partOf(whole, part)])),
    );
    const change = {
      removed: Array.from(removed, ([axiom, because]) => ({
        axiom,
        reason: { kind: 'implies' as const, because },
      })),
      added: remnants.filter(({ axiom }) => this.request.ontology.idOf(axiom) === undefined),
    };
    return { ...change, added: [...change.added, ...this.salvage(cut, change)] };
  }

  private sourceOf(part: AxiomId): LogicalAxiom {
    return this.wholes.get(part)?.[0] ?? this.parts.axioms[part];
  }

  /** What lay next to each cut inclusion, and does not bring the target back. */
  private salvage(cut: Cut, change: Change): AddedAxiom[] {
    const relevant = new Set(
      signatureOf([this.target, ...this.whole.axioms]).map(({ iri }) => iri),
    );
    const bearing: LogicalAxiom[] = [];
    const isSafe = (sub: Concept, sup: Concept): boolean => {
      if (sub.kind === 'Class' && !isThing(sub) && !relevant.has(sub.iri)) return true;
      const axiom = subClassOf(sub, sup);
      if (this.follows(this.without(cut, [...bearing, axiom]), this.target)) return false;
      bearing.push(axiom);
      return true;
    };
    const cuts = axiomSet([...cut]).map((part) => ({
      part: this.parts.axioms[part],
      source: this.sourceOf(part),
    }));
    return nearestSurvivors(this.request.ontology, change, cuts, isSafe);
  }
}
