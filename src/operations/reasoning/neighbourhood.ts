import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { isThing } from '../../model/concepts.ts';
import { THING, type Class } from '../../model/entities.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { Hierarchy, StatedHierarchy } from './hierarchies.ts';

export interface Neighbour {
  readonly named: Class;
  readonly unsatisfiable: boolean;
  /** How many of its parents and children are not shown. */
  readonly hidden: number;
}

export interface HierarchyLink {
  readonly sub: Iri;
  readonly sup: Iri;
  readonly equivalence: boolean;
  /** `indirect`: stated, but the inferred hierarchy has a longer way. `top`: to `owl:Thing`. */
  readonly standing: 'stated' | 'indirect' | 'inferred' | 'top';
  /** The axiom that states it, or else the one that is inferred. */
  readonly axiom: LogicalAxiom;
}

export interface Neighbourhood {
  readonly classes: Neighbour[];
  readonly links: HierarchyLink[];
}

export interface Outlook {
  readonly stated: StatedHierarchy;
  /** The hierarchies to draw together. */
  readonly shown: readonly Hierarchy[];
  /** The best that is known, if the stated one is not drawn alone. */
  readonly inferred?: Hierarchy;
  readonly focus: Class;
  /** The classes whose neighbours were asked for. Each repeat shows more of them. */
  readonly grown: readonly Class[];
  readonly nameOf: (named: Class) => string;
}

const MOST_UNASKED = 12;
const NEIGHBOURS_AT_A_TIME = 8;

/** A class with its parents and some of its children, and the neighbours of those that were grown. */
export function neighbourhoodOf(outlook: Outlook): Neighbourhood {
  const classes = chosen(outlook);
  const links = [...classes.values()].flatMap((named) => linksFrom(named, classes, outlook));
  return {
    classes: Array.from(classes.values(), (named) => ({
      named,
      unsatisfiable: outlook.inferred?.isUnsatisfiable(named) ?? false,
      hidden: neighboursOf(named, outlook).filter(({ iri }) => !classes.has(iri)).length,
    })),
    links,
  };
}

function chosen(outlook: Outlook): Map<Iri, Class> {
  const { focus, grown, shown } = outlook;
  const classes = new Map([[focus.iri, focus]]);
  const isNew = ({ iri }: Class): boolean => !classes.has(iri);
  const take = (more: readonly Class[]): void => {
    for (const named of more) classes.set(named.iri, named);
  };
  take(shown.flatMap((each) => [...each.equivalents(focus), ...each.parents(focus)]));
  take(neighboursOf(focus, outlook).filter(isNew).slice(0, NEIGHBOURS_AT_A_TIME));
  // Further rings are shown whole or not at all, for as long as the picture stays small.
  for (;;) {
    const around = [...classes.values()].flatMap((named) => neighboursOf(named, outlook));
    const ring = new Map(around.filter(isNew).map((named) => [named.iri, named]));
    if (ring.size === 0 || classes.size + ring.size > MOST_UNASKED) break;
    take([...ring.values()]);
  }
  for (const named of grown)
    take([named, ...neighboursOf(named, outlook).filter(isNew).slice(0, NEIGHBOURS_AT_A_TIME)]);
  return classes;
}

/** Those above first, then children that only a reasoner finds, then the others by name. */
function neighboursOf(named: Class, { shown, stated, nameOf }: Outlook): Class[] {
  const above = shown.flatMap((each) => [...each.equivalents(named), ...each.parents(named)]);
  const below = shown
    .flatMap((each) => each.children(named))
    .map((child) => ({ child, name: nameOf(child), told: stated.axiomFor(child, named) ? 1 : 0 }))
    .sort((left, right) => left.told - right.told || (left.name < right.name ? -1 : 1));
  const all = [...above, ...below.map(({ child }) => child)];
  return [...new Map(all.map((each) => [each.iri, each])).values()];
}

function linksFrom(
  sub: Class,
  classes: ReadonlyMap<Iri, Class>,
  outlook: Outlook,
): HierarchyLink[] {
  const { shown, stated, inferred } = outlook;
  const links = new Map<Iri, HierarchyLink>();
  const add = (sup: Class, equivalence: boolean, direct: boolean): void => {
    if (!classes.has(sup.iri) || links.has(sup.iri)) return;
    const told = stated.axiomFor(sub, sup);
    const isStated = told !== undefined && (!equivalence || stated.axiomFor(sup, sub));
    const derived: LogicalAxiom = equivalence
      ? { kind: 'EquivalentClasses', operands: [sub, sup] }
      : subClassOf(sub, sup);
    const standing = !isStated ? 'inferred' : direct ? 'stated' : 'indirect';
    const axiom = isStated ? told : derived;
    links.set(sup.iri, { sub: sub.iri, sup: sup.iri, equivalence, standing, axiom });
  };
  const best = inferred && !inferred.isUnsatisfiable(sub) ? inferred : stated;
  for (const hierarchy of [best, ...shown]) {
    for (const sup of hierarchy.equivalents(sub)) add(sup, true, hierarchy === best);
    for (const sup of hierarchy.parents(sub)) add(sup, false, hierarchy === best);
  }
  // An equivalence is found from both of its ends, and drawn from one.
  const drawn = [...links.values()].filter(({ equivalence, sup }) => !equivalence || sub.iri < sup);
  const isTop = !isThing(sub) && shown.some((each) => each.parents(sub).length === 0);
  if (!isTop || !classes.has(THING.iri) || drawn.some(({ equivalence }) => !equivalence))
    return drawn;
  const top = { sub: sub.iri, sup: THING.iri, equivalence: false, axiom: subClassOf(sub, THING) };
  return [...drawn, { ...top, standing: 'top' }];
}
