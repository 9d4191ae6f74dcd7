import { inverse, isNothing, some, type Concept, type Role } from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  THING,
  type Class,
  type DataProperty,
  type Datatype,
  type ObjectProperty,
} from '../../model/entities.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { withRoomFor } from './columns.ts';
import { areDisjointDatatypes, isSubDatatype } from './datatypes.ts';
import { BUILT_IN, type Digraph, type GraphNode } from './digraph.ts';

/** `⊤`. Every concept node has a built-in arc to it. */
export const TOP: GraphNode = 0;

/** `exists` is `∃r`, `∃r⁻` or `∃u`; `values` is what an attribute `u` leads to. */
export type NodeSort = 'class' | 'role' | 'exists' | 'values' | 'datatype';

export type NodeEntity = Class | ObjectProperty | DataProperty | Datatype;

/** The sub-role that stands for one `∃r.C` on the right of an inclusion. */
export interface HiddenRole {
  readonly kind: 'HiddenRole';
  readonly axiom: AxiomId;
  /** The left side of the inclusion. */
  readonly subject: GraphNode;
  readonly restriction: Concept;
  readonly isAttribute: boolean;
}

type Meaning = NodeEntity | HiddenRole | { readonly kind: 'Identity' };

// A role is four nodes in a row: r, r⁻, ∃r, ∃r⁻. Flipping the low bit of a place inverts the role.
const INVERTED = 1;
const EXISTS = 2;
const ALONE = 4;

/** What the nodes of a graph stand for. */
export class NodeTable {
  private readonly meanings: Meaning[] = [];
  private places: Int32Array = new Int32Array(0);
  private readonly byIri: Record<NodeEntity['kind'], Map<Iri, GraphNode>> = {
    Class: new Map(),
    ObjectProperty: new Map(),
    DataProperty: new Map(),
    Datatype: new Map(),
  };
  private identityRole: GraphNode | undefined;

  constructor(private readonly graph: Digraph) {
    this.byIri.Class.set(THING.iri, this.addNode(THING, ALONE));
  }

  /** The node of a basic concept: `A`, `⊤`, `∃r`, `∃r⁻` or `∃u`. */
  find(concept: Concept): GraphNode | undefined {
    if (concept.kind === 'Class') return this.byIri.Class.get(concept.iri);
    const role = roleOfBasic(concept);
    const node = role && this.findRole(role);
    return node === undefined ? undefined : this.domain(node);
  }

  findRole(role: Role | DataProperty): GraphNode | undefined {
    if (role.kind !== 'ObjectInverseOf') return this.byIri[role.kind].get(role.iri);
    const node = this.findRole(role.property);
    return node === undefined ? undefined : this.inverse(node);
  }

  /** `find`, adding the node if it is new. */
  intern(concept: Concept): GraphNode {
    if (concept.kind === 'Class') return this.find(concept) ?? this.addClass(concept);
    const role = roleOfBasic(concept);
    if (role === undefined) throw new Error(`${concept.kind} is not a basic concept`);
    return this.domain(this.internRole(role));
  }

  internRole(role: Role | DataProperty): GraphNode {
    if (role.kind === 'ObjectInverseOf') return this.inverse(this.internRole(role.property));
    let node = this.findRole(role);
    if (node === undefined) {
      node = this.addRole(role);
      this.byIri[role.kind].set(role.iri, node);
    }
    return node;
  }

  internDatatype(datatype: Datatype): GraphNode {
    const known = this.byIri.Datatype.get(datatype.iri);
    if (known !== undefined) return known;
    const node = this.addNode(datatype, ALONE);
    for (const [iri, other] of this.byIri.Datatype) {
      if (isSubDatatype(datatype.iri, iri)) this.graph.addArc(node, other, BUILT_IN);
      if (isSubDatatype(iri, datatype.iri)) this.graph.addArc(other, node, BUILT_IN);
      if (areDisjointDatatypes(iri, datatype.iri)) this.graph.addClash([other, node], BUILT_IN);
    }
    this.byIri.Datatype.set(datatype.iri, node);
    return node;
  }

  get datatypes(): Iri[] {
    return [...this.byIri.Datatype.keys()];
  }

  /** The role that links everything to itself: a reflexive role contains it, an irreflexive one excludes it. */
  identity(): GraphNode {
    if (this.identityRole === undefined) {
      const role = this.addRole({ kind: 'Identity' });
      this.graph.addArc(role, this.inverse(role), BUILT_IN);
      this.graph.addArc(this.inverse(role), role, BUILT_IN);
      this.graph.addArc(TOP, this.domain(role), BUILT_IN);
      this.graph.addArc(TOP, this.range(role), BUILT_IN);
      this.identityRole = role;
    }
    return this.identityRole;
  }

  /** Adds the four nodes of a role, and returns the first. */
  addRole(meaning: Exclude<Meaning, Class | Datatype>): GraphNode {
    const role = this.graph.nodeCount;
    for (let place = 0; place < ALONE; place++) this.addNode(meaning, place);
    this.graph.addArc(this.domain(role), TOP, BUILT_IN);
    if (!this.isAttribute(role)) this.graph.addArc(this.range(role), TOP, BUILT_IN);
    return role;
  }

  sort(node: GraphNode): NodeSort {
    const place = this.places[node];
    if (place === ALONE) return this.meanings[node].kind === 'Class' ? 'class' : 'datatype';
    if (place < EXISTS) return 'role';
    return this.isInverted(node) && this.isAttribute(node) ? 'values' : 'exists';
  }

  /** Is it `r⁻` or `∃r⁻`? */
  isInverted(node: GraphNode): boolean {
    return (this.places[node] & INVERTED) !== 0;
  }

  inverse(role: GraphNode): GraphNode {
    return this.isInverted(role) ? role - 1 : role + 1;
  }

  domain(role: GraphNode): GraphNode {
    return role + EXISTS;
  }

  range(role: GraphNode): GraphNode {
    return this.domain(this.inverse(role));
  }

  /** `R` for `∃R`. */
  roleOf(exists: GraphNode): GraphNode {
    return exists - EXISTS;
  }

  /** The nodes that are empty or not together: `r, r⁻, ∃r, ∃r⁻` for any of these, else the node alone. */
  family(node: GraphNode): GraphNode[] {
    if (this.places[node] === ALONE) return [node];
    const role = node - this.places[node];
    return [role, role + 1, role + 2, role + 3];
  }

  /** Does it belong to a role that the ontology does not name? */
  isHidden(node: GraphNode): boolean {
    return !('iri' in this.meanings[node]);
  }

  hiddenRole(node: GraphNode): HiddenRole | undefined {
    const meaning = this.meanings[node];
    return meaning.kind === 'HiddenRole' ? meaning : undefined;
  }

  /** The class, role, attribute or datatype that the node is made of. */
  entity(node: GraphNode): NodeEntity | undefined {
    const meaning = this.meanings[node];
    return 'iri' in meaning ? meaning : undefined;
  }

  /** The basic concept that a `class` or `exists` node stands for, unless it is hidden. */
  conceptAt(node: GraphNode): Concept | undefined {
    const meaning = this.meanings[node];
    if (meaning.kind === 'Class') return meaning;
    const role = this.sort(node) === 'exists' ? this.roleAt(this.roleOf(node)) : undefined;
    if (role?.kind !== 'DataProperty') return role && some(role);
    return { kind: 'DataSomeValuesFrom', attribute: role, range: ANY_LITERAL };
  }

  /** What a `role` node stands for, unless it is hidden or the inverse of an attribute. */
  roleAt(node: GraphNode): Role | DataProperty | undefined {
    const meaning = this.meanings[node];
    if (this.sort(node) !== 'role') return undefined;
    if (meaning.kind === 'ObjectProperty')
      return this.isInverted(node) ? inverse(meaning) : meaning;
    return meaning.kind === 'DataProperty' && !this.isInverted(node) ? meaning : undefined;
  }

  isAttribute(node: GraphNode): boolean {
    const meaning = this.meanings[node];
    return meaning.kind === 'HiddenRole' ? meaning.isAttribute : meaning.kind === 'DataProperty';
  }

  private addClass(named: Class): GraphNode {
    const node = this.addNode(named, ALONE);
    this.byIri.Class.set(named.iri, node);
    this.graph.addArc(node, TOP, BUILT_IN);
    return node;
  }

  private addNode(meaning: Meaning, place: number): GraphNode {
    const node = this.graph.addNode();
    this.meanings.push(meaning);
    this.places = withRoomFor(this.places, node);
    this.places[node] = place;
    return node;
  }
}

/** Is it `A`, `⊤`, `∃r`, `∃r⁻` or `∃u`? */
export function isBasic(concept: Concept): boolean {
  return concept.kind === 'Class' ? !isNothing(concept) : roleOfBasic(concept) !== undefined;
}

/** `R`, if the concept says just `∃R`. */
export function roleOfBasic(concept: Concept): Role | DataProperty | undefined {
  const restriction = restrictionOf(concept);
  if (restriction?.least !== 1 || restriction.most !== Infinity) return undefined;
  return restriction.isQualified ? undefined : restriction.role;
}

/** `∃` and the cardinalities, of roles and attributes alike, as a count between two bounds. */
export interface Restriction {
  readonly role: Role | DataProperty;
  readonly least: number;
  readonly most: number;
  readonly isQualified: boolean;
}

export function restrictionOf(concept: Concept): Restriction | undefined {
  if (!('filler' in concept || 'range' in concept) || concept.kind.endsWith('AllValuesFrom'))
    return undefined;
  const count = 'count' in concept ? concept.count : 1;
  const qualifier = 'filler' in concept ? concept.filler : concept.range;
  const anything = 'filler' in concept ? THING : ANY_LITERAL;
  return {
    role: 'role' in concept ? concept.role : concept.attribute,
    least: concept.kind.endsWith('MaxCardinality') ? 0 : count,
    most: 'count' in concept && !concept.kind.endsWith('MinCardinality') ? count : Infinity,
    isQualified: !('iri' in qualifier) || qualifier.iri !== anything.iri,
  };
}
