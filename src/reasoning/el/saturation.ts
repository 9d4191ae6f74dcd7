import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { AtomSets } from './atom-sets.ts';
import { sorted } from './concepts.ts';
import { Context, Link } from './contexts.ts';
import { fact, type Inferences } from './inferences.ts';
import {
  BOTTOM,
  TOP,
  type Atom,
  type Consequences,
  type Exclusion,
  type Propagation,
  type Rules,
  type Successor,
} from './rules.ts';

/** Contexts can be exponentially many. Past this many, links keep their targets and stay open. */
const MOST_CONJUNCTIVE_CONTEXTS = 500_000;
const MOST_BYTES = 2 ** 29;

/**
 * Derives the atoms of each context that is asked for. On EL this is the calculus of Kazakov,
 * Krötzsch and Simančík ("The incredible ELK"). Inverse and functional roles need contexts that are
 * conjunctions, as in Kazakov's "Consequence-driven reasoning for Horn SHIQ ontologies". Chains are
 * followed by automata, since composing links would miss paths that go both up and down.
 */
export class Saturation {
  readonly contexts: Context[] = [];

  private readonly labels = new AtomSets();
  private readonly byAtom = new Map<Atom, Context>();
  private readonly byConjunction = new Map<string, Context>();
  /** Pairs of a context's id and an atom whose rules have yet to fire there. */
  private readonly agenda: number[] = [];
  private readonly due: Context[] = [];

  constructor(
    readonly rules: Rules,
    private readonly log?: Inferences,
  ) {}

  contextOf(atom: Atom): Context {
    let context = this.byAtom.get(atom);
    if (context === undefined) this.byAtom.set(atom, (context = this.begin([atom])));
    return context;
  }

  has(context: Context, atom: Atom): boolean {
    return this.labels.has(context.id, atom);
  }

  label(context: Context): Atom[] {
    return this.labels.members(context.id);
  }

  /** Applies the rules until nothing is new. If the budget stops it, a later call goes on. */
  run(budget: Budget): void {
    for (;;) {
      budget.tick();
      if (this.agenda.length > 0) {
        const atom = this.agenda.pop() as Atom;
        const context = this.contexts[this.agenda.pop() as number];
        if (!context.unsatisfiable) this.fire(context, atom);
        continue;
      }
      if (this.labels.bytes > MOST_BYTES) throw new LimitReached('the memory limit was reached');
      const context = this.due.pop();
      if (context === undefined) return;
      context.due = false;
      if (!context.unsatisfiable) this.expand(context);
    }
  }

  /** Adds an atom that need not follow. Labels are then those of one model, and no longer of all. */
  assume(context: Context, atom: Atom): void {
    this.derive(context, atom);
  }

  /** What the source of a link requires of its target, by its propagations from this one on. */
  pushedAlong({ source, roles }: Link, from = 0): readonly Atom[] {
    const ranges = from === 0 ? this.rules.acrossAny(roles) : [];
    if (!this.rules.mayCross(source.states, roles)) return ranges;
    const atoms = [...ranges];
    for (let i = from; i < source.propagations.length; i++) {
      const atom = this.rules.across(source.propagations[i], roles);
      if (atom !== TOP) atoms.push(atom);
    }
    return atoms;
  }

  private contextOfAll(core: readonly Atom[]): Context {
    if (core.length === 1) return this.contextOf(core[0]);
    const key = core.join();
    let context = this.byConjunction.get(key);
    if (context === undefined) this.byConjunction.set(key, (context = this.begin(core)));
    return context;
  }

  private begin(core: readonly Atom[]): Context {
    const isIndividual = core.length === 1 && this.rules.atoms[core[0]].nominal;
    const context = new Context(this.labels.create(), isIndividual ? core[0] : undefined);
    this.contexts.push(context);
    this.derive(context, TOP);
    for (const atom of core) this.derive(context, atom);
    return context;
  }

  private derive(context: Context, atom: Atom): boolean {
    if (!this.labels.add(context.id, atom)) return false;
    this.agenda.push(context.id, atom);
    return true;
  }

  private schedule(context: Context): void {
    if (context.due) return;
    context.due = true;
    this.due.push(context);
  }

  private fire(context: Context, atom: Atom): void {
    if (atom === BOTTOM) {
      context.unsatisfiable = true;
      for (const link of context.incoming) this.pullBottom(link, context);
      return;
    }
    const rules = this.rules.atoms[atom];
    const { implied } = rules;
    for (let i = 0; i < implied.length; i += 2) {
      if (this.derive(context, implied[i] as Atom))
        this.log?.record(fact(context, implied[i] as Atom), [fact(context, atom)], implied[i + 1]);
    }
    if (rules.conjunctions) this.conjoin(context, atom, rules.conjunctions);
    if (rules.exclusions) this.exclude(context, atom, rules.exclusions);
    if (rules.successor) this.addLink(context, atom, rules.successor);
    if (rules.propagations && atom !== TOP) this.propagate(context, rules.propagations);
    if (rules.bound ?? rules.needsOneOf ?? rules.data ?? rules.nominal)
      this.addDuty(context, atom, rules);
  }

  private conjoin(context: Context, atom: Atom, conjunctions: ReadonlyMap<Atom, Atom>): void {
    const few = conjunctions.size <= this.labels.size(context.id);
    for (const other of few ? conjunctions.keys() : this.label(context)) {
      const both = few && !this.has(context, other) ? undefined : conjunctions.get(other);
      if (both !== undefined && this.derive(context, both))
        this.log?.record(fact(context, both), [fact(context, atom), fact(context, other)]);
    }
  }

  private exclude(context: Context, atom: Atom, exclusions: readonly Exclusion[]): void {
    for (const { marker, conclusion, axiom } of exclusions) {
      if (this.labels.add(context.id, marker)) {
        this.log?.record(fact(context, marker), [fact(context, atom)]);
      } else if (this.derive(context, conclusion)) {
        const premises = [fact(context, atom), fact(context, marker)];
        this.log?.record(fact(context, conclusion), premises, axiom);
      }
    }
  }

  private addLink(context: Context, atom: Atom, successor: Successor): void {
    const { role, fillers, count, asserted } = successor;
    const [filler] = fillers;
    const link = new Link(context, this.rules.roles.supersOf(role), fillers, count, asserted);
    this.log?.record(link, [fact(context, atom)]);
    if (this.rules.atoms[filler].nominal && count === 1) {
      (context.namedLinks ??= []).push(link);
      this.connect(link, this.contextOf(filler));
    } else {
      context.links.push(link);
      context.reshaped = true;
      this.schedule(context);
    }
  }

  private propagate(context: Context, propagations: readonly Propagation[]): void {
    for (const propagation of propagations) {
      context.propagations.push(propagation);
      if (!context.states.includes(propagation.state))
        context.states = [...context.states, propagation.state];
      for (const link of context.incoming)
        if (link.target === context) this.pull(link, context, propagation);
    }
    if (context.links.length > 0) this.schedule(context);
  }

  private addDuty(context: Context, atom: Atom, { bound }: Consequences): void {
    context.duties.push(atom);
    if (!bound?.functional) return;
    context.functional = [...context.functional, bound.role];
    context.reshaped = true;
    this.schedule(context);
  }

  private pull(link: Link, target: Context, propagation: Propagation): void {
    const atom = this.rules.across(propagation, link.roles.inverse);
    if (atom !== TOP && this.derive(link.source, atom))
      this.log?.record(fact(link.source, atom), [link, fact(target, propagation.trigger)]);
  }

  private pullBottom(link: Link, target: Context): void {
    if (this.derive(link.source, BOTTOM))
      this.log?.record(fact(link.source, BOTTOM), [link, fact(target, BOTTOM)]);
  }

  private connect(link: Link, target: Context): void {
    if (link.target !== target) target.incoming.push(link);
    link.target = target;
    if (target.unsatisfiable || link.roles.contradictory) this.pullBottom(link, target);
    for (const atom of this.rules.acrossAny(link.roles.inverse))
      if (this.derive(link.source, atom)) this.log?.record(fact(link.source, atom), [link]);
    if (!this.rules.mayCross(target.states, link.roles.inverse)) return;
    for (const propagation of target.propagations) this.pull(link, target, propagation);
  }

  /** Brings a context's links up to date with its label, once the cheaper rules are done. */
  private expand(context: Context): void {
    this.mergeSuccessors(context);
    for (const link of context.links) {
      this.retarget(link);
      if (link.target?.mayMerge(link.roles.inverse)) this.mergeIntoPredecessor(link, link.target);
    }
    if (!context.reshaped) return;
    context.reshaped = false;
    for (const link of context.incoming)
      if (link.target === context && context.mayMerge(link.roles.inverse))
        this.schedule(link.source);
  }

  private mergeSuccessors(context: Context): void {
    if (!context.links.some((link) => context.mayMerge(link.roles))) return;
    const kept: Link[] = [];
    for (const link of context.links) {
      const twin = context.mayMerge(link.roles)
        ? kept.find((other) => context.merges(link.roles, other.roles))
        : undefined;
      if (twin === undefined) {
        kept.push(link);
        continue;
      }
      twin.fillers = sorted([...twin.fillers, ...link.fillers]);
      twin.count = Math.max(twin.count, link.count);
      twin.base = link.target = undefined;
      this.widen(twin, twin.roles.union(link.roles));
      this.log?.record(twin, [link, ...this.boundsOf(context)]);
    }
    context.links = kept;
  }

  /** A successor of the target that shares a functional role with the way back is the source. */
  private mergeIntoPredecessor(link: Link, target: Context): void {
    for (const onward of target.links) {
      if (!target.merges(link.roles.inverse, onward.roles)) continue;
      const premises = this.log ? [link, onward, ...this.boundsOf(target)] : [];
      for (const atom of onward.fillers)
        if (this.derive(link.source, atom)) this.log?.record(fact(link.source, atom), premises);
      const roles = link.roles.union(onward.roles.inverse);
      if (roles === link.roles) continue;
      this.widen(link, roles);
      this.log?.record(link, premises);
    }
  }

  private widen(link: Link, roles: Link['roles']): void {
    link.roles = roles;
    link.pushed = -1;
    link.source.reshaped = true;
    this.schedule(link.source);
  }

  private boundsOf(context: Context): number[] {
    const bounds = context.duties.filter((atom) => this.rules.atoms[atom].bound?.functional);
    return bounds.map((atom) => fact(context, atom));
  }

  /**
   * Points a link at a context that has all that its source pushes. The fillers' own context is
   * saturated first, as it usually has it all already, and is shared far more widely.
   */
  private retarget(link: Link): void {
    const { source } = link;
    if (link.pushed === source.propagations.length) return;
    const contextCount = this.contexts.length;
    const base = (link.base ??= this.contextOfAll(link.fillers));
    if (this.contexts.length > contextCount) {
      this.schedule(source);
      return;
    }
    const changed = link.pushed < 0;
    const target = changed ? base : (link.target ?? base);
    const news = this.pushedAlong(link, Math.max(link.pushed, 0));
    link.pushed = source.propagations.length;
    const full = this.byConjunction.size > MOST_CONJUNCTIVE_CONTEXTS;
    if (full || news.every((atom) => this.has(target, atom))) {
      if (changed) this.connect(link, target);
      return;
    }
    const missing = (changed ? news : this.pushedAlong(link)).filter(
      (atom) => !this.has(base, atom),
    );
    this.log?.record(link, this.pushersOf(link));
    this.connect(link, this.contextOfAll(sorted([...link.fillers, ...missing])));
  }

  private pushersOf({ source, roles }: Link): number[] {
    const pushing = source.propagations.filter((each) => this.rules.across(each, roles) !== TOP);
    return pushing.map(({ trigger }) => fact(source, trigger));
  }
}
