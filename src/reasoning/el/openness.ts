import type { Budget } from '../../model/budget.ts';
import type { Context, Link } from './contexts.ts';
import { TOP, type Atom, type Bound } from './rules.ts';
import type { Saturation } from './saturation.ts';

/** Can one element certainly have all these data restrictions? */
export type ValueCheck = (restrictions: readonly Atom[], budget: Budget) => boolean;

const isMultiple = ({ count }: Link): boolean => count > 1;

/**
 * Finds the contexts whose labels are complete. Unravelling the links from a context gives an
 * interpretation in which each class holds just where the labels say. If no context on the way
 * breaks an axiom, that interpretation can be put beside any model, and so refutes every
 * subsumption that was not derived. All other contexts are marked `open`.
 */
export class Openness {
  private checked = 0;
  private hasAllIndividuals = false;

  constructor(
    private readonly saturation: Saturation,
    private readonly canHaveValues: ValueCheck,
    /** Which of its guesses each unmet choice takes, counting round. */
    private readonly guess = 0,
  ) {}

  /** Saturates, and marks the contexts that are new since the last call. */
  settle(budget: Budget): void {
    const { saturation } = this;
    const { contexts } = saturation;
    do saturation.run(budget);
    while (this.takeInIndividuals() || this.makeGuesses());
    if (this.checked === contexts.length) return;
    const open = new Set<Context>();
    for (let id = this.checked; id < contexts.length; id++) {
      budget.tick();
      if (!contexts[id].unsatisfiable && !this.holdsLocally(contexts[id], budget))
        open.add(contexts[id]);
    }
    this.spread(open);
    this.checked = contexts.length;
  }

  /** One for each new context that has a choice to make, as it may settle the others. */
  private makeGuesses(): boolean {
    const { contexts, rules } = this.saturation;
    let guessed = false;
    for (let id = this.checked; id < contexts.length; id++) {
      const context = contexts[id];
      const choice = context.duties.find(
        (atom) => rules.atoms[atom].guesses?.length && !this.isMet(context, atom),
      );
      const guesses =
        choice === undefined || context.unsatisfiable ? undefined : rules.atoms[choice].guesses;
      if (guesses === undefined) continue;
      this.saturation.assume(context, guesses[this.guess % guesses.length]);
      guessed = true;
    }
    return guessed;
  }

  private isMet(context: Context, duty: Atom): boolean {
    const { needsOneOf } = this.saturation.rules.atoms[duty];
    return needsOneOf?.some((atom) => this.has(context, atom)) ?? true;
  }

  /** Where nominals can tie individuals together, meeting one of them means meeting all. */
  private takeInIndividuals(): boolean {
    const { contexts, rules } = this.saturation;
    if (this.hasAllIndividuals || !rules.reachesIndividuals) return false;
    if (contexts.slice(this.checked).every(({ individual }) => individual === undefined))
      return false;
    for (const nominal of rules.nominals) this.saturation.contextOf(nominal);
    return (this.hasAllIndividuals = true);
  }

  private spread(open: Set<Context>): void {
    const { contexts, rules } = this.saturation;
    // A choice made for one individual may lead to a nominal, and so say more about any other.
    let reachesOthers = rules.reachesIndividuals;
    for (const context of open) {
      context.open = true;
      for (const link of context.incoming) if (link.target === context) open.add(link.source);
      if (reachesOthers && context.individual !== undefined) {
        reachesOthers = false;
        for (const other of contexts) if (other.individual !== undefined) open.add(other);
      }
    }
  }

  private holdsLocally(context: Context, budget: Budget): boolean {
    const { keyed } = this.saturation.rules;
    if (context.individual !== undefined && keyed.some((atom) => this.has(context, atom)))
      return false;
    return (
      this.meetsDuties(context, budget) &&
      this.keepsBounds(context) &&
      context.links.every((link) => this.isSound(link)) &&
      (context.namedLinks?.every((link) => this.isSoundToIndividual(link)) ?? true)
    );
  }

  private meetsDuties(context: Context, budget: Budget): boolean {
    if (context.duties.length === 0) return true;
    const { atoms } = this.saturation.rules;
    for (const atom of context.duties) {
      if (atoms[atom].nominal && atom !== context.individual) return false;
      if (!this.isMet(context, atom)) return false;
    }
    const restrictions = context.duties.filter((atom) => atoms[atom].data);
    return restrictions.length === 0 || this.canHaveValues(restrictions, budget);
  }

  private isSound(link: Link): boolean {
    const { target } = link;
    if (target === undefined || target.open || target.individual !== undefined) return false;
    return this.isMetBy(link, target) && this.keepsBounds(target, link);
  }

  private isSoundToIndividual(link: Link): boolean {
    const { target, roles } = link;
    if (target === undefined || target.open || roles.restricted) return false;
    if (link.asserted) return true;
    // Any number of elements may be like the source, and the individual has not counted them.
    const counts = this.boundsOf(target).some(({ role }) => roles.inverse.members.has(role));
    return !counts && roles.inverse.functional.length === 0 && this.isMetBy(link, target);
  }

  private isMetBy(link: Link, target: Context): boolean {
    return this.saturation.pushedAlong(link).every((atom) => this.has(target, atom));
  }

  /** Counts the neighbours of a context, as a root or as the target of `arrival`. */
  private keepsBounds(context: Context, arrival?: Link): boolean {
    const back = arrival?.roles.inverse;
    const mayBeBounded =
      context.duties.length > 0 ||
      (back
        ? back.functional.length > 0
        : context.namedLinks !== undefined || context.links.some(isMultiple));
    if (!mayBeBounded) return true;
    const bounds = this.boundsOf(context);
    const functional = back?.functional ?? this.functionalRolesOf(context);
    for (const role of functional) bounds.push({ role, count: 1, filler: TOP, functional: true });
    return bounds.every(({ role, count, filler }) => {
      let neighbours = 0;
      if (arrival && back) {
        if (!back.members.has(role)) return true;
        if (this.has(arrival.source, filler)) neighbours++;
      }
      const onward = context.links.filter((link) => !back || !context.merges(back, link.roles));
      for (const link of [...onward, ...(context.namedLinks ?? [])]) {
        if (link.roles.members.has(role) && link.target && this.has(link.target, filler))
          neighbours += link.count;
      }
      return neighbours <= count;
    });
  }

  /** Those that merging has not already seen to. */
  private functionalRolesOf({ links, namedLinks = [] }: Context): Set<Bound['role']> {
    const unmerged = [...links.filter(isMultiple), ...namedLinks];
    return new Set(unmerged.flatMap(({ roles }) => roles.functional));
  }

  private boundsOf(context: Context): Bound[] {
    return context.duties.flatMap((atom) => this.saturation.rules.atoms[atom].bound ?? []);
  }

  private has(context: Context, atom: Atom): boolean {
    return this.saturation.has(context, atom);
  }
}
