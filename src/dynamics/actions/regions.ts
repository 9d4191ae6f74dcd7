import type { LogicalAxiom } from '../../model/axioms.ts';
import { inverse, propertyOf, type Role } from '../../model/concepts.ts';
import { entity, type Class, type ObjectProperty } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import { share } from '../../model/pin/sharing.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';
import { regionNames, type GroundAction } from './domain.ts';
import { conditionOf, PRESENT, valuesOf, type State } from './step.ts';
import { nameKey, type Name } from './world.ts';

const MOST_PARTS = 256;

/** A licence on a concept, or on `from × to` for a role. Its condition is part of `from`. */
interface Rectangle {
  readonly holds: boolean;
  readonly from: Shared;
  readonly to: Shared;
  /** Set if `from` has no other member. */
  readonly source?: Shared & { kind: 'nominal' };
}

/** The edges that are present at just the times whose bit is set. */
interface History {
  readonly role: ObjectProperty;
  readonly bits: readonly boolean[];
}

/**
 * The names that a region may change at unnamed elements, which no pin can follow. A concept gets a
 * new name at each step that touches it. A role is split into history roles, which say when an edge
 * is present. That replaces the types of Liu, Lutz, Miličić and Wolter, "Reasoning about Actions
 * using Description Logics with General TBoxes".
 */
export class Regions {
  readonly names: readonly Name[];
  /** Where a role is counted, no edge may have two histories. */
  readonly disjointness: LogicalAxiom[] = [];

  /** By name, then by time. */
  private readonly versions = new Map<string, Class[]>();
  private readonly histories = new Map<string, History[]>();

  constructor(
    private readonly algebra: Algebra,
    private readonly definitions: Terminology['definitions'],
    private readonly actions: readonly GroundAction[],
    isCounted: (role: ObjectProperty) => boolean,
  ) {
    this.names = [
      ...new Map(actions.flatMap(regionNames).map((name) => [nameKey(name), name])).values(),
    ];
    for (const name of this.names) {
      if (name.kind === 'Class') this.versions.set(nameKey(name), this.versionsOf(name));
      else this.split(name, isCounted(name));
    }
  }

  covers({ name }: Fact): boolean {
    return this.versions.has(nameKey(name)) || this.histories.has(nameKey(name));
  }

  /** The names whose union a covered name is, after so many steps. */
  partsOf(name: Name, time: number): Name[] {
    return (
      this.versions.get(nameKey(name))?.slice(time, time + 1) ?? this.rolesOf(name, time) ?? []
    );
  }

  /** Puts for each covered name what it is after so many steps. */
  at(time: number): State {
    if (this.names.length === 0) return PRESENT;
    const known = new Map<Shared, Shared>();
    const state: State = (node) => {
      const result = known.get(node) ?? this.translate(node, time, state);
      known.set(node, result);
      return result;
    };
    return state;
  }

  /** What changes in the step after `time` had a licence. */
  isLicensed(time: number, before: State): Shared {
    const { algebra } = this;
    return algebra.and(
      this.names.flatMap((name) =>
        [true, false].flatMap((holds) => {
          const rectangles = this.rectangles(name, time, before).filter(
            (each) => each.holds === holds,
          );
          if (name.kind === 'ObjectProperty')
            return (this.histories.get(nameKey(name)) ?? [])
              .filter(({ bits }) => bits[time] !== holds && bits[time + 1] === holds)
              .flatMap(({ role }) => this.within(role, rectangles));
          const [was, is] = [time, time + 1].map((each) =>
            algebra.name(this.versionAt(name, each)),
          );
          const changed = algebra.and(holds ? [algebra.not(was), is] : [was, algebra.not(is)]);
          return algebra.everywhere(
            algebra.implies(changed, algebra.or(rectangles.map(({ from }) => from))),
          );
        }),
      ),
    );
  }

  private versionAt(name: Class, time: number): Class {
    return this.versions.get(nameKey(name))?.[time] ?? name;
  }

  private rolesOf(name: Name, time: number): ObjectProperty[] | undefined {
    return this.histories.get(nameKey(name))?.flatMap(({ role, bits }) => (bits[time] ? role : []));
  }

  private versionsOf(name: Class): Class[] {
    const versions = [name];
    for (const time of this.actions.keys()) {
      const isTouched = this.rectangles(name, time, PRESENT).length > 0;
      versions.push(
        isTouched ? entity('Class', `${AUXILIARY}after${time}:${name.iri}`) : versions[time],
      );
    }
    return versions;
  }

  /** Where nothing counts the role, an edge that comes back may as well have two histories. */
  private split(name: ObjectProperty, isCounted: boolean): void {
    let pasts = [[false], [true]];
    for (const time of this.actions.keys()) {
      const values = this.rectangles(name, time, PRESENT).map(({ holds }) => holds);
      pasts = pasts.flatMap((bits) => {
        const now = bits[time];
        const mayFlip = values.includes(!now) && (isCounted || now || !bits.includes(true));
        return (mayFlip ? [now, !now] : [now]).map((next) => [...bits, next]);
      });
      if (pasts.length > MOST_PARTS + 1)
        throw new LimitReached(
          `an occluded role has more than ${MOST_PARTS} histories: ask about fewer steps`,
        );
    }
    const histories = pasts
      .filter((bits) => bits.includes(true))
      .map((bits, index) => ({
        bits,
        role: entity('ObjectProperty', `${AUXILIARY}history${index}:${name.iri}`),
      }));
    this.histories.set(nameKey(name), histories);
    if (isCounted && histories.length > 1)
      this.disjointness.push({
        kind: 'DisjointObjectProperties',
        operands: histories.map(({ role }) => role),
      });
  }

  private rectangles(name: Name, time: number, before: State): Rectangle[] {
    const { algebra } = this;
    const { literals, occluded, regions } = this.actions[time];
    const isOwn = (other: Name): boolean => nameKey(other) === nameKey(name);
    const points = [...literals, ...occluded].flatMap((each): Rectangle[] => {
      const { fact } = each;
      const source = algebra.nominal(fact.subject);
      if (!isOwn(fact.name) || source.kind !== 'nominal') return [];
      const from = algebra.and([source, before(conditionOf(algebra, each.condition))]);
      const to = fact.kind === 'edge' ? algebra.nominal(fact.object) : algebra.top;
      return ('holds' in each ? [each.holds] : valuesOf(each.direction)).map((holds) => ({
        holds,
        from,
        to,
        source,
      }));
    });
    const areas = regions.flatMap(({ target, direction, condition }): Rectangle[] => {
      if (!isOwn(target.kind === 'members' ? target.name : propertyOf(target.role))) return [];
      const sides = target.kind === 'members' ? [target.region] : [target.from, target.to];
      if (target.kind === 'pairs' && target.role.kind === 'ObjectInverseOf') sides.reverse();
      const [region, to = algebra.top] = sides.map((side) => before(share(algebra, side)));
      const from = algebra.and([region, before(conditionOf(algebra, condition))]);
      const source = region.kind === 'nominal' ? region : undefined;
      return valuesOf(direction).map((holds) => ({ holds, from, to, source }));
    });
    return [...points, ...areas];
  }

  /** Each edge of the role lies in one of the rectangles. */
  private within(role: Role, rectangles: readonly Rectangle[]): Shared[] {
    const { algebra } = this;
    const only = (targets: readonly Shared[]): Shared =>
      algebra.not(algebra.atLeast(1, role, algebra.not(algebra.or(targets))));
    const sources = [...new Set(rectangles.flatMap(({ source }) => source ?? []))];
    const atSources = sources.map(({ individual }) =>
      algebra.at(
        individual,
        only(rectangles.map(({ from, to }) => algebra.and([algebra.at(individual, from), to]))),
      ),
    );
    // An element that is outside some rectangles has its successors in the others.
    let cases = [
      { outside: sources.map((source) => algebra.not(source)), targets: [] as Shared[] },
    ];
    for (const { from, to } of rectangles.filter(({ source }) => source === undefined)) {
      cases = cases.flatMap(({ outside, targets }) => [
        { outside: [...outside, algebra.not(from)], targets },
        { outside, targets: [...targets, to] },
      ]);
      if (cases.length > MOST_PARTS)
        throw new LimitReached('an action has too many regions on one role');
    }
    const elsewhere = cases.map(({ outside, targets }) =>
      algebra.everywhere(algebra.implies(algebra.and(outside), only(targets))),
    );
    return [...atSources, ...elsewhere];
  }

  private translate(node: Shared, time: number, state: State): Shared {
    const { algebra } = this;
    switch (node.kind) {
      case 'name': {
        const definition = this.definitions.get(node.name.iri);
        if (definition === undefined) return algebra.name(this.versionAt(node.name, time));
        const body = share(algebra, definition.body);
        return state(body) === body ? node : state(body);
      }
      case 'not':
        return algebra.not(state(node.operand));
      case 'and':
        return algebra.and(node.operands.map(state));
      case 'at':
        return algebra.at(node.individual, state(node.operand));
      case 'self':
        return algebra.or(
          (this.rolesOf(propertyOf(node.role), time) ?? [node.role]).map((role) =>
            algebra.self(role),
          ),
        );
      case 'atLeast': {
        const parts = this.rolesOf(propertyOf(node.role), time) ?? [propertyOf(node.role)];
        const roles = node.role.kind === 'ObjectProperty' ? parts : parts.map(inverse);
        return this.distributed(node.count, roles, state(node.filler));
      }
      default:
        return node;
    }
  }

  /** `≥n (r₁ ∪ … ∪ rₘ).C` for disjoint roles. `reached[j]` says that those so far give j successors. */
  private distributed(count: number, roles: readonly Role[], filler: Shared): Shared {
    const { algebra } = this;
    if (roles.length === 1) return algebra.atLeast(count, roles[0], filler);
    let reached = Array.from({ length: count + 1 }, (_, j) => algebra.constant(j === 0));
    for (const role of roles)
      reached = reached.map((_, j, before) =>
        algebra.or(
          before
            .slice(0, j + 1)
            .map((earlier, i) => algebra.and([earlier, algebra.atLeast(j - i, role, filler)])),
        ),
      );
    return reached[count];
  }
}
