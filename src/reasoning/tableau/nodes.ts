import { IntTable } from '../sat/int-list.ts';
import { TOP, type ConceptId, type IndividualId } from './concept-table.ts';
import { Triples } from './triples.ts';

export type NodeId = number & { readonly brand: 'NodeId' };

/** Where formulas hold. It stands for no element. */
export const WORLD = 0 as NodeId;

const INDIVIDUAL = -1;
const WITNESS = -2;

/**
 * Nodes are terms, read as Skolem functions: the same term means the same element in every branch
 * of every search, which is what keeps learnt clauses true.
 */
export class Nodes {
  private readonly terms = new Triples();
  private readonly depths = new IntTable();
  private readonly sortedBy = new IntTable<ConceptId>();
  private readonly leaves = new IntTable();

  individual(individual: IndividualId): NodeId {
    return this.terms.intern(WORLD, individual, INDIVIDUAL) as NodeId;
  }

  /** An element outside a concept that does not hold everywhere. */
  witness(concept: ConceptId): NodeId {
    return this.terms.intern(WORLD, concept, WITNESS) as NodeId;
  }

  /** A root for one of the few neighbours that an at-most restriction allows another root. */
  allowedNeighbour(root: NodeId, atMost: ConceptId, index: number): NodeId {
    const node = this.terms.intern(-root, atMost, index) as NodeId;
    this.depths.set(node, this.depthOf(root) + 1);
    return node;
  }

  child(parent: NodeId, atLeast: ConceptId, index: number, isValue: boolean): NodeId {
    const node = this.terms.intern(parent, atLeast, index) as NodeId;
    this.depths.set(node, this.depthOf(parent) + 1);
    if (isValue) this.leaves.set(node, 1);
    return node;
  }

  /** The child if its term has been made, and otherwise `WORLD`. */
  knownChild(parent: NodeId, atLeast: ConceptId, index: number): NodeId {
    return this.terms.find(parent, atLeast, index) as NodeId;
  }

  /** The child of the same restriction whose index is so much higher, or `WORLD` if there is none. */
  siblingOf(child: NodeId, distance: number): NodeId {
    const { terms } = this;
    return terms.find(
      terms.first(child),
      terms.second(child),
      terms.third(child) + distance,
    ) as NodeId;
  }

  /**
   * The children of one restriction are interchangeable, so we may suppose that those in some concept
   * come first. That spares trying every subset of them. Returns whether this is that concept,
   * which is the first one asked about.
   */
  sortSiblingsBy(child: NodeId, concept: ConceptId): boolean {
    const eldest = this.siblingOf(child, -this.terms.third(child));
    if (this.sortedBy.get(eldest) === TOP) this.sortedBy.set(eldest, concept);
    return this.sortedBy.get(eldest) === concept;
  }

  isRoot(node: NodeId): boolean {
    return this.terms.first(node) <= WORLD;
  }

  /** Does the node stand for a data value? */
  isValue(node: NodeId): boolean {
    return this.leaves.get(node) === 1;
  }

  /** `WORLD` for a root. */
  parentOf(node: NodeId): NodeId {
    return Math.max(this.terms.first(node), WORLD) as NodeId;
  }

  depthOf(node: NodeId): number {
    return this.depths.get(node);
  }

  individualOf(node: NodeId): IndividualId | undefined {
    if (this.terms.third(node) !== INDIVIDUAL) return undefined;
    return this.terms.second(node) as IndividualId;
  }
}
