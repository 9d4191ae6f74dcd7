// The definition of a run, checked on finite interpretations without any translation.
import type { LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf, type Concept } from '../../model/concepts.ts';
import type { Occlusion } from '../../model/definitions.ts';
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import type { Fact, SignedFact } from '../../model/pin/facts.ts';
import { share, shareFormula } from '../../model/pin/sharing.ts';
import { asPairwise, isShareable } from './constraints.ts';
import type { GroundAction } from './domain.ts';
import { roleInclusionsOf, withImplied } from './folding.ts';
import { valuesOf } from './step.ts';
import { nameKey, type Atom, type Name, type World } from './world.ts';

/** A licence that is in force in a world: memberships with these ends may take the value `holds`. */
export interface ActiveLicence {
  readonly name: Name;
  readonly holds: boolean;
  /** One set for a concept, and two for a role. */
  readonly ends: readonly ReadonlySet<number>[];
  readonly isEffect: boolean;
}

/** The same few formulas are read in every state of a long run. */
const SHARED = new WeakMap<Algebra, WeakMap<LogicalAxiom, Shared>>();

export function isTrueIn(world: World, formula: LogicalAxiom | undefined): boolean {
  if (formula === undefined) return true;
  const { algebra } = world.frame;
  const known = SHARED.get(algebra) ?? new WeakMap<LogicalAxiom, Shared>();
  let shared = known.get(formula);
  if (shared === undefined) {
    shared = shareFormula(algebra, formula);
    SHARED.set(algebra, known.set(formula, shared));
  }
  return world.holds(shared);
}

export function licencesIn(world: World, action: GroundAction): ActiveLicence[] {
  const isActive = ({ condition }: Pick<Occlusion, 'condition'>): boolean =>
    isTrueIn(world, condition);
  const point = (fact: Fact): Pick<ActiveLicence, 'name' | 'ends'> => ({
    name: fact.name,
    ends: world.endsOf(fact.name, world.atomOf(fact)).map((end) => new Set([end])),
  });
  const inside = (region: Concept): Set<number> => {
    const concept = share(world.frame.algebra, region);
    return new Set(world.elements.filter((x) => world.has(concept, x)));
  };
  const area = ({
    target,
  }: GroundAction['regions'][number]): Pick<ActiveLicence, 'name' | 'ends'> => {
    if (target.kind === 'members') return { name: target.name, ends: [inside(target.region)] };
    const ends = [target.from, target.to].map(inside);
    return {
      name: propertyOf(target.role),
      ends: target.role.kind === 'ObjectProperty' ? ends : ends.reverse(),
    };
  };
  return [
    ...action.literals
      .filter(isActive)
      .map(({ fact, holds }) => ({ ...point(fact), holds, isEffect: true })),
    ...[...action.occluded, ...action.regions].filter(isActive).flatMap((each) => {
      const covered = 'fact' in each ? point(each.fact) : area(each);
      return valuesOf(each.direction).map((holds) => ({ ...covered, holds, isEffect: false }));
    }),
  ];
}

export function covers(world: World, licence: ActiveLicence, name: Name, atom: Atom): boolean {
  return (
    nameKey(name) === nameKey(licence.name) &&
    world.endsOf(name, atom).every((end, i) => licence.ends[i].has(end))
  );
}

export interface Difference {
  readonly name: Name;
  readonly atom: Atom;
  readonly holds: boolean;
}

/** The memberships in primitive names that differ, with their new values. */
export function differences(before: World, after: World): Difference[] {
  return [...after.extensions.values()].flatMap(({ name, atoms }) => {
    const old = before.atomsOf(name);
    if (old === atoms) return [];
    return [
      ...[...atoms].filter((atom) => !old.has(atom)).map((atom) => ({ name, atom, holds: true })),
      ...[...old].filter((atom) => !atoms.has(atom)).map((atom) => ({ name, atom, holds: false })),
    ];
  });
}

/** Do the effects hold afterwards, and was each change licensed? */
export function isStep(before: World, action: GroundAction, after: World): boolean {
  const licences = licencesIn(before, action);
  const fires = ({ condition }: Pick<Occlusion, 'condition'>): boolean =>
    isTrueIn(before, condition);
  return (
    action.literals.filter(fires).every((literal) => hasFact(after, literal)) &&
    action.complex.filter(fires).every(({ effect }) => isTrueIn(after, effect)) &&
    differences(before, after).every(({ name, atom, holds }) =>
      licences.some((licence) => licence.holds === holds && covers(before, licence, name, atom)),
    )
  );
}

/** What the literal effects alone would make of a world. */
export function attempted(world: World, action: GroundAction): World {
  return action.literals
    .filter(({ condition }) => isTrueIn(world, condition))
    .reduce(withFact, world);
}

function hasFact(world: World, { fact, holds }: SignedFact): boolean {
  return world.atomsOf(fact.name).has(world.atomOf(fact)) === holds;
}

export function withFact(world: World, { fact, holds }: SignedFact): World {
  if (hasFact(world, { fact, holds })) return world;
  const atoms = new Set(world.atomsOf(fact.name));
  atoms[holds ? 'add' : 'delete'](world.atomOf(fact));
  return world.with([{ name: fact.name, atoms }]);
}

/** Keys and axioms on attributes alone are left to the reasoner: no action bears on them. */
export function satisfies(world: World, axiom: LogicalAxiom): boolean {
  if (isShareable(world.frame.algebra, axiom)) return isTrueIn(world, axiom);
  const { roles = [], relation } = asPairwise(axiom) ?? {};
  if (relation === 'disjoint')
    return world.elements.every((x) => {
      const reached = roles.flatMap((role) => world.successors(role, x));
      return new Set(reached).size === reached.length;
    });
  return roleInclusionsOf(axiom).every((inclusion) => {
    const { name, atoms } = withImplied(world, inclusion);
    return atoms.size === world.atomsOf(name).size;
  });
}
