import type { Budget } from '../../../../model/budget.ts';
import type { TermId } from '../facts.ts';
import { converse, NONE, type Seed } from '../seeds.ts';
import { requirementsOf, slotsOf, type Atom, type Conjunction, type Slot } from './atoms.ts';
import type { CanonicalModel, Element, Support, Visit } from './canonical-model.ts';

/** Takes an answer and the facts behind it. `true` stops the search. */
export type Found = (terms: TermId[], support: Support[]) => boolean;

type Step =
  | { readonly kind: 'scan'; readonly slot: Slot; readonly elements: readonly Element[] }
  | { readonly kind: 'check'; readonly atom: Atom }
  | {
      readonly kind: 'follow';
      readonly role: Seed;
      readonly from: Slot;
      readonly slot: Slot;
      readonly withAnonymous: boolean;
    };

/** Matches one conjunctive query against a canonical model, by backtracking. */
export class Join {
  private readonly binding: Element[] = [];
  private readonly support: Support[] = [];

  constructor(
    private readonly model: CanonicalModel,
    private readonly query: Conjunction,
    private readonly budget: Budget,
  ) {
    for (const [slot, term] of query.constants) this.binding[slot] = term;
  }

  /** Reports the answers that are not known yet, and says whether `found` stopped it. */
  run(isKnown: (terms: TermId[]) => boolean, found: Found): boolean {
    const { answers } = this.query;
    const steps: Step[] = [];
    for (const component of this.query.components()) {
      if (component.flatMap(slotsOf).some((slot) => answers.includes(slot)))
        steps.push(...this.plan(component, this.cheapestStart(component)));
      else if (!this.holds(component)) return false;
    }
    // Once the answer variables are bound, one match of the others is enough.
    const bound = steps.findLastIndex((step) => 'slot' in step && answers.includes(step.slot)) + 1;
    const rest = steps.slice(bound);
    return this.match(steps.slice(0, bound), 0, () => {
      const terms = answers.map((slot) => this.binding[slot] as TermId);
      const support = isKnown(terms) ? undefined : this.firstMatch(rest);
      return support !== undefined && found(terms, support);
    });
  }

  /** Matches a part without answer variables, and keeps its support for every answer. */
  private holds(component: readonly Atom[]): boolean {
    const slots = [...new Set(component.flatMap(slotsOf))];
    const isAnchored = slots.some((slot) => this.isNamed(component, slot));
    const starts: (() => Step | undefined)[] = isAnchored
      ? [() => this.cheapestStart(component)]
      : slots.flatMap((slot) => [
          () => this.scanOf(component, slot),
          (): Step => ({ kind: 'scan', slot, elements: this.model.samples() }),
        ]);
    return starts.some((start) => {
      const support = this.firstMatch(this.plan(component, start()));
      if (support !== undefined) this.support.splice(0, Infinity, ...support);
      return support !== undefined;
    });
  }

  private firstMatch(steps: readonly Step[]): Support[] | undefined {
    let support: Support[] | undefined;
    this.match(steps, 0, () => {
      support = [...new Set(this.support)].filter((each) => each !== NONE);
      return true;
    });
    return support;
  }

  private match(steps: readonly Step[], index: number, done: () => boolean): boolean {
    if (index === steps.length) return done();
    this.budget.tick();
    const { model, binding } = this;
    const step = steps[index];
    const proceed = (support: Support): boolean => {
      this.support.push(support);
      const stopped = this.match(steps, index + 1, done);
      this.support.pop();
      return stopped;
    };
    if (step.kind === 'check') {
      const { seed, subject, object } = step.atom;
      const support =
        object === NONE
          ? model.supportOf(seed, binding[subject])
          : model.supportOfLink(seed, binding[subject], binding[object]);
      return support !== undefined && proceed(support);
    }
    const visit: Visit = (element, support) => {
      if (this.query.answers.includes(step.slot) && !this.canAnswer(element)) return false;
      binding[step.slot] = element;
      return proceed(support);
    };
    return step.kind === 'scan'
      ? step.elements.some((element) => visit(element, NONE))
      : model.someSuccessor(step.role, binding[step.from], step.withAnonymous, visit);
  }

  private canAnswer(element: Element): boolean {
    return typeof element === 'number' && !this.model.schema.vocabulary.isAnonymous(element);
  }

  /** Checks as early as it can, and otherwise follows the role that leads to the fewest elements. */
  private plan(component: readonly Atom[], start: Step | undefined): Step[] {
    const bound = new Set(this.query.constants.keys());
    if (start?.kind === 'scan') bound.add(start.slot);
    const steps = start === undefined ? [] : [start];
    const left = new Set(component);
    const costOf = (atom: Atom): number => {
      const open = slotsOf(atom).filter((slot) => !bound.has(slot));
      if (open.length === 0) return atom.object === NONE ? -2 : -1;
      if (open.length === slotsOf(atom).length) return Infinity;
      return Math.min(Number.MAX_VALUE, this.rarestSeed(component, open[0]).estimate);
    };
    while (left.size > 0) {
      const atom = leastBy([...left], costOf);
      left.delete(atom);
      steps.push(this.stepOf(component, atom, bound));
      for (const slot of slotsOf(atom)) bound.add(slot);
    }
    return steps;
  }

  private stepOf(component: readonly Atom[], atom: Atom, bound: ReadonlySet<Slot>): Step {
    const { seed, subject, object } = atom;
    if (slotsOf(atom).every((slot) => bound.has(slot))) return { kind: 'check', atom };
    const [role, from, slot] = bound.has(subject)
      ? [seed, subject, object]
      : [converse(seed), object, subject];
    return { kind: 'follow', role, from, slot, withAnonymous: !this.isNamed(component, slot) };
  }

  /** A scan for the rarest slot that must be named. A part that mentions a name starts from that. */
  private cheapestStart(component: readonly Atom[]): Step | undefined {
    const slots = [...new Set(component.flatMap(slotsOf))];
    if (slots.some((slot) => this.query.constants.has(slot))) return undefined;
    const named = slots.filter((slot) => this.isNamed(component, slot));
    return this.scanOf(
      component,
      leastBy(named, (slot) => this.rarestSeed(component, slot).estimate),
    );
  }

  private scanOf(component: readonly Atom[], slot: Slot): Step {
    const elements = this.model.members(this.rarestSeed(component, slot).seed);
    return { kind: 'scan', slot, elements };
  }

  private rarestSeed(component: readonly Atom[], slot: Slot): { seed: Seed; estimate: number } {
    const seeds = requirementsOf(component, slot);
    const estimates = seeds.map((seed) => ({ seed, estimate: this.model.estimate(seed) }));
    return leastBy(estimates, ({ estimate }) => estimate);
  }

  /** Is the slot's element sure to be one that the facts mention? */
  private isNamed(component: readonly Atom[], slot: Slot): boolean {
    const { answers, constants } = this.query;
    if (answers.includes(slot) || constants.has(slot)) return true;
    return !this.model.admitsAnonymous(requirementsOf(component, slot));
  }
}

function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}
