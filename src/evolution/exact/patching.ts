import type { LogicalAxiom } from '../../model/axioms.ts';
import { inverse, propertyOf, type Role } from '../../model/concepts.ts';
import { entity, type Individual, type ObjectProperty } from '../../model/entities.ts';
import { keyOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import { patchedRestriction, turned, type Patch } from '../../model/pin/patches.ts';
import { Pin } from '../../model/pin/pin.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import type { Term } from '../../model/shapes.ts';
import { mapTerms } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';

interface PatchedRole {
  readonly base: ObjectProperty;
  readonly patches: readonly Patch[];
}

/** While a result is built, each patched role goes by a name of its own. */
export class PatchedRoles {
  private readonly meanings = new Map<Iri, PatchedRole>();

  meaningOf(role: Role): PatchedRole {
    const property = propertyOf(role);
    return this.meanings.get(property.iri) ?? { base: property, patches: [] };
  }

  /** The role with a patch beneath those that it has, which therefore still win. */
  beneath(role: Role, patch: Patch): Role {
    const { base, patches: later } = this.meaningOf(role);
    const pairOf = ({ subject, object }: Patch): string => `${keyOf(subject)} ${keyOf(object)}`;
    if (later.some((each) => pairOf(each) === pairOf(patch))) return role;
    const patches = [patch, ...later];
    const spelled = patches.map((each) => `${each.holds} ${pairOf(each)}`).join(' ');
    const name = entity('ObjectProperty', `${AUXILIARY}${base.iri} ${spelled}`);
    this.meanings.set(name.iri, { base, patches });
    return role.kind === 'ObjectProperty' ? name : inverse(name);
  }

  /** The axiom with patched restrictions in the place of these names. */
  written(axiom: LogicalAxiom): LogicalAxiom {
    return this.meanings.size === 0 ? axiom : mapTerms(axiom, (part) => this.writtenPart(part));
  }

  private writtenPart(part: Term): Term {
    if (!('role' in part)) return part;
    const { base, patches } = this.meaningOf(part.role);
    if (patches.length === 0) return part;
    const isForward = part.role.kind === 'ObjectProperty';
    const role = isForward ? base : inverse(base);
    const directed = isForward ? patches : patches.map(turned);
    if ('filler' in part || part.kind === 'ObjectHasValue')
      return patchedRestriction({ ...part, role }, directed);
    if (part.kind !== 'ObjectPropertyAssertion' && part.kind !== 'NegativeObjectPropertyAssertion')
      return part;
    const value = { kind: 'ObjectHasValue', role, individual: part.object } as const;
    const concept = patchedRestriction(value, directed);
    const assertion = { kind: 'ClassAssertion', concept, individual: part.subject } as const;
    return part.kind === 'ObjectPropertyAssertion'
      ? assertion
      : { kind: 'Not', operand: assertion };
  }
}

/** Pins an edge, and leaves the pin on the role instead of splitting a restriction into cases. */
export class PatchingPin extends Pin {
  constructor(
    algebra: Algebra,
    private readonly edge: Fact & { kind: 'edge' } & Patch,
    definitions: Terminology['definitions'],
    private readonly roles: PatchedRoles,
  ) {
    super(algebra, [{ fact: edge, value: algebra.constant(edge.holds) }], definitions);
  }

  protected override regressAtom(node: Shared, here?: Individual): Shared {
    if (node.kind !== 'atLeast') return super.regressAtom(node, here);
    const { algebra, edge, roles } = this;
    const { count, role, filler } = node;
    const { base, patches } = roles.meaningOf(role);
    if (filler.kind === 'nominal' && patches.length === 0) return super.regressAtom(node, here);
    const { subject, object, holds } = edge;
    const source = role.kind === 'ObjectProperty' ? subject : object;
    const isReached = base.iri === edge.name.iri && !(here && algebra.areDistinct(here, source));
    const patched = isReached ? roles.beneath(role, { subject, object, holds }) : role;
    const concept = algebra.atLeast(count, patched, this.of(filler));
    return here ? algebra.at(here, concept) : concept;
  }
}
