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
  ) {}

  /** Saturates, and marks the contexts that are new since the last call. */
  settle(budget: Budget): void {
    const { saturation } = this;
    const { contexts, rules } = saturation;
    saturation.run(budget);
    if (this.checked === contexts.length) return;
    if (!this.hasAllIndividuals && rules.reachesIndividuals && this.meetsIndividual()) {
      for (const nominal of rules.nominals) saturation.contextOf(nominal);
      saturation.run(budget);
      this.hasAllIndividuals = true;
    }
    const open = new Set<Context>();
    for (let id = this.checked; id < contexts.length; id++) {
      budget.tick();
      if (!contexts[id].unsatisfiable && !this.holdsLocally(contexts[id], budget))
        open.add(contexts[id]);
    }
    this.spread(open);
    this.checked = contexts.length;
  }

  private meetsIndividual(): boolean {
    return this.saturation.contexts
      .slice(this.checked)
      .some(({ individual }) => individual !== undefined);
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
      const { needsOneOf, nominal } = atoms[atom];
      if (nominal && atom !== context.individual) return false;
      if (needsOneOf && !needsOneOf.some((other) => this.has(context, other))) return false;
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
