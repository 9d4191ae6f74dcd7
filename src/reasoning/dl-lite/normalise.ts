import type { LogicalAxiom } from '../../model/axioms.ts';
import {
  inverse,
  isNothing,
  isThing,
  some,
  type Concept,
  type DataRange,
  type Role,
} from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  BOTTOM_ATTRIBUTE,
  BOTTOM_ROLE,
  TOP_ATTRIBUTE,
  TOP_ROLE,
  type DataProperty,
} from '../../model/entities.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { GraphNode } from './digraph.ts';
import { restrictionOf, roleOfBasic, TOP, type NodeTable, type Restriction } from './nodes.ts';
import { conjunctsOf, disjunctsOf } from './parts.ts';

/** Where the normal form of an axiom goes. */
export interface NormalForm {
  arc(tail: GraphNode, head: GraphNode): void;
  clash(members: readonly GraphNode[]): void;
  functional(role: GraphNode): void;
  /** Says that the arcs and clashes follow from the axiom, but do not say all of it. */
  weakened(): void;
}

export type Link = Role | DataProperty;

/** Turns one part of an axiom into arcs and clashes: all of it in OWL 2 QL, else what it entails there. */
export class Normaliser {
  constructor(
    private readonly nodes: NodeTable,
    private readonly id: AxiomId,
    private readonly form: NormalForm,
  ) {}

  add(part: LogicalAxiom): void {
    const { nodes, form } = this;
    switch (part.kind) {
      case 'SubClassOf':
        return this.inclusion(part.sub, part.sup);
      case 'DisjointClasses':
        return this.disjointConcepts(part.operands);
      case 'ObjectPropertyDomain':
        return this.inclusion(some(part.role), part.concept);
      case 'ObjectPropertyRange':
        return this.inclusion(some(inverse(part.role)), part.concept);
      case 'DataPropertyDomain':
        for (const role of this.subRole(part.attribute))
          this.implies(nodes.domain(role), part.concept);
        return;
      case 'DataPropertyRange':
        for (const role of this.subRole(part.attribute))
          this.valuesIn(nodes.range(role), part.range);
        return;
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
        for (const sub of this.subRole(part.sub)) this.roleImplies(sub, part.sup);
        return;
      case 'SymmetricObjectProperty':
        for (const sub of this.subRole(part.role)) this.roleImplies(sub, inverse(part.role));
        return;
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return this.disjointRoles(part.operands.flatMap((role) => this.subRole(role)));
      case 'AsymmetricObjectProperty':
        for (const role of this.subRole(part.role)) form.clash([role, nodes.inverse(role)]);
        return;
      case 'ReflexiveObjectProperty':
        return this.roleImplies(nodes.identity(), part.role);
      case 'IrreflexiveObjectProperty':
        return this.disjointRoles([nodes.identity(), ...this.subRole(part.role)]);
      case 'FunctionalObjectProperty':
        return this.functional(part.role);
      case 'InverseFunctionalObjectProperty':
        return this.functional(inverse(part.role));
      case 'FunctionalDataProperty':
        return this.functional(part.attribute);
      case 'DatatypeDefinition':
        if (part.range.kind !== 'Datatype' || part.range.iri === ANY_LITERAL.iri)
          return form.weakened();
        this.valuesIn(nodes.internDatatype(part.datatype), part.range);
        return this.valuesIn(nodes.internDatatype(part.range), part.datatype);
      default:
        form.weakened();
    }
  }

  private inclusion(sub: Concept, sup: Concept): void {
    if (isThing(sup)) return;
    const conjuncts = conjunctsOf(sub);
    if (conjuncts.length === 2 && isNothing(sup)) return this.disjointConcepts(conjuncts);
    for (const node of this.subConcepts(sub)) this.implies(node, sup);
  }

  /** The basic concepts whose union the concept is, or at least contains. */
  private subConcepts(concept: Concept): GraphNode[] {
    return disjunctsOf(concept).flatMap((disjunct) => {
      if (disjunct.kind === 'Class')
        return isNothing(disjunct) ? [] : [this.nodes.intern(disjunct)];
      const role = roleOfBasic(disjunct);
      if (role !== undefined) return this.subRole(role).map((node) => this.nodes.domain(node));
      this.form.weakened();
      return [];
    });
  }

  /** The role's node, or none for the empty role. */
  private subRole(role: Link): GraphNode[] {
    if (isUniversal(role)) this.form.weakened();
    return isUniversal(role) || isEmptyRole(role) ? [] : [this.nodes.internRole(role)];
  }

  private implies(node: GraphNode, concept: Concept): void {
    const { nodes, form } = this;
    switch (concept.kind) {
      case 'Class':
        if (isNothing(concept)) form.clash([node, node]);
        else if (!isThing(concept)) form.arc(node, nodes.intern(concept));
        return;
      case 'ObjectIntersectionOf':
        for (const operand of concept.operands) this.implies(node, operand);
        return;
      case 'ObjectComplementOf':
        for (const other of this.subConcepts(concept.operand)) form.clash([node, other]);
        return;
      case 'ObjectAllValuesFrom':
        if (isNothing(concept.filler)) this.excludes(node, concept.role);
        else if (node === TOP) this.inclusion(some(inverse(concept.role)), concept.filler);
        else if (!isThing(concept.filler)) form.weakened();
        return;
      case 'DataAllValuesFrom':
        if (node !== TOP) return form.weakened();
        return this.add({ ...concept, kind: 'DataPropertyRange' });
      case 'ObjectHasSelf':
        if (node === TOP) return this.roleImplies(nodes.identity(), concept.role);
        this.hasSome(node, concept.role);
        this.hasSome(node, inverse(concept.role));
        return form.weakened();
      case 'ObjectHasValue':
      case 'DataHasValue':
        this.hasSome(node, 'role' in concept ? concept.role : concept.attribute);
        return form.weakened();
      default: {
        const restriction = restrictionOf(concept);
        return restriction ? this.restricts(node, concept, restriction) : form.weakened();
      }
    }
  }

  private restricts(node: GraphNode, concept: Concept, restriction: Restriction): void {
    const { role, least, most, isQualified } = restriction;
    if (least > 0 && isQualified) this.hasSomeIn(node, role, concept);
    else if (least > 0) this.hasSome(node, role);
    if (least > 1) this.form.weakened();
    if (most === 0 && !isQualified) this.excludes(node, role);
    else if (most === 1 && !isQualified && node === TOP) this.functional(role);
    else if (most !== Infinity) this.form.weakened();
  }

  private hasSome(node: GraphNode, role: Link): void {
    if (isEmptyRole(role)) this.form.clash([node, node]);
    else if (!isUniversal(role))
      this.form.arc(node, this.nodes.domain(this.nodes.internRole(role)));
  }

  /** `B ⊑ ∃r.C` is `B ⊑ ∃h`, `h ⊑ r` and `∃h⁻ ⊑ C`, for a new role `h`. */
  private hasSomeIn(subject: GraphNode, role: Link, restriction: Concept): void {
    const { nodes } = this;
    const hidden = nodes.addRole({
      kind: 'HiddenRole',
      axiom: this.id,
      subject,
      restriction,
      isAttribute: role.kind === 'DataProperty',
    });
    this.form.arc(subject, nodes.domain(hidden));
    this.roleImplies(hidden, role);
    if ('filler' in restriction) this.implies(nodes.range(hidden), restriction.filler);
    else if ('range' in restriction) this.valuesIn(nodes.range(hidden), restriction.range);
  }

  private excludes(node: GraphNode, role: Link): void {
    for (const other of this.subRole(role)) this.form.clash([node, this.nodes.domain(other)]);
  }

  private valuesIn(values: GraphNode, range: DataRange): void {
    if (range.kind === 'Datatype') {
      if (range.iri !== ANY_LITERAL.iri) this.form.arc(values, this.nodes.internDatatype(range));
    } else if (range.kind === 'DataIntersectionOf') {
      for (const operand of range.operands) this.valuesIn(values, operand);
    } else {
      if (range.kind === 'DatatypeRestriction') this.valuesIn(values, range.datatype);
      this.form.weakened();
    }
  }

  private roleImplies(sub: GraphNode, role: Link): void {
    const { nodes, form } = this;
    if (isUniversal(role)) return;
    if (isEmptyRole(role)) return form.clash([sub, sub]);
    const sup = nodes.internRole(role);
    form.arc(sub, sup);
    form.arc(nodes.inverse(sub), nodes.inverse(sup));
    form.arc(nodes.domain(sub), nodes.domain(sup));
    form.arc(nodes.range(sub), nodes.range(sup));
  }

  private disjointConcepts(operands: readonly Concept[]): void {
    const sides = operands.map((operand) => this.subConcepts(operand));
    if (sides.every((side) => side.length <= 1)) return this.form.clash(sides.flat());
    // The disjuncts of one operand may overlap, so they cannot share a group.
    sides.forEach((side, i) => {
      for (const other of sides.slice(i + 1).flat()) {
        for (const node of side) this.form.clash([node, other]);
      }
    });
  }

  /**
   * Fu, Qi, Zhang and Zhou (Graph-based approaches to debugging and revision of terminologies in
   * DL-Lite) also make the domains clash. That is unsound: disjoint roles may share a subject.
   */
  private disjointRoles(roles: readonly GraphNode[]): void {
    this.form.clash(roles);
    this.form.clash(roles.map((role) => this.nodes.inverse(role)));
  }

  private functional(role: Link): void {
    for (const node of this.subRole(role)) this.form.functional(node);
  }
}

function iriOf(role: Link): string {
  return role.kind === 'ObjectInverseOf' ? role.property.iri : role.iri;
}

export function isUniversal(role: Link): boolean {
  return iriOf(role) === TOP_ROLE.iri || iriOf(role) === TOP_ATTRIBUTE.iri;
}

export function isEmptyRole(role: Link): boolean {
  return iriOf(role) === BOTTOM_ROLE.iri || iriOf(role) === BOTTOM_ATTRIBUTE.iri;
}
