import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import { isNothing, isThing, type Concept } from '../../model/concepts.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { canRunOutOfValues } from './datatypes.ts';
import { Digraph, type Arc, type GraphNode } from './digraph.ts';
import { NodeTable } from './nodes.ts';
import { Normaliser } from './normalise.ts';
import { partsOf } from './parts.ts';

export interface Functionality {
  /** `r`, `r⁻` or an attribute. */
  readonly role: GraphNode;
  readonly axiom: AxiomId;
}

/**
 * A TBox as a graph: an arc for each positive inclusion, a clash for each negative one. It holds all
 * of OWL 2 QL, and of a richer axiom the DL-Lite part that it entails, so what it shows is true.
 * Assertions get a number, and nothing else.
 */
export class TBoxGraph extends Digraph {
  readonly nodes: NodeTable = new NodeTable(this);

  private readonly axioms: (LogicalAxiom | undefined)[] = [];
  private readonly removed = new Set<AxiomId>();
  private readonly weakened = new Set<AxiomId>();
  private assertionCount = 0;
  private readonly functionalities: Functionality[] = [];
  // Only parts after an axiom's first are recorded.
  private readonly arcParts = new Map<Arc, number>();

  /** Numbers the axioms by their position. */
  constructor(axioms: Iterable<LogicalAxiom> = []) {
    super();
    for (const axiom of axioms) this.append(axiom);
  }

  get idLimit(): number {
    return this.axioms.length;
  }

  get ids(): AxiomId[] {
    return ([...this.axioms.keys()] as AxiomId[]).filter((id) => this.has(id));
  }

  get hasAssertions(): boolean {
    return this.assertionCount > 0;
  }

  has(id: AxiomId): boolean {
    return this.axioms[id] !== undefined && !this.removed.has(id);
  }

  /** The axiom with this number, even if it is removed. */
  axiom(id: AxiomId): LogicalAxiom {
    const axiom = this.axioms[id];
    if (axiom === undefined) throw new Error(`The graph has no axiom ${id}`);
    return axiom;
  }

  append(axiom: LogicalAxiom): AxiomId {
    const id = this.idLimit as AxiomId;
    this.put(id, axiom);
    return id;
  }

  /** Adds an axiom under a given number, or restores the one that has it. */
  put(id: AxiomId, axiom: LogicalAxiom): void {
    if (this.axioms[id] !== undefined) return this.restore(id);
    while (this.axioms.length < id) this.axioms.push(undefined);
    this.axioms[id] = axiom;
    this.revision++;
    if (axiom.kind === 'SubClassOf' && isProperClass(axiom.sub) && isProperClass(axiom.sup)) {
      const [sub, sup] = [this.nodes.intern(axiom.sub), this.nodes.intern(axiom.sup)];
      if (sub !== sup) this.addArc(sub, sup, id);
    } else if (isAssertion(axiom)) {
      this.assertionCount++;
    } else {
      partsOf(axiom).forEach((part, index) => this.normalise(id, part, index));
    }
  }

  override remove(id: AxiomId): void {
    if (!this.has(id)) return;
    this.removed.add(id);
    if (isAssertion(this.axiom(id))) this.assertionCount--;
    super.remove(id);
  }

  override restore(id: AxiomId): void {
    if (!this.removed.delete(id)) return;
    if (isAssertion(this.axiom(id))) this.assertionCount++;
    super.restore(id);
  }

  partOfArc(arc: Arc): LogicalAxiom {
    return partsOf(this.axiom(this.axiomOfArc(arc)))[this.arcParts.get(arc) ?? 0];
  }

  get functional(): Functionality[] {
    return this.functionalities.filter(({ axiom }) => this.has(axiom));
  }

  /** A role below this one and not equivalent to it: a named one if there is any. */
  properSubRole(role: GraphNode): GraphNode | undefined {
    const above = new Set(this.up([role]));
    const proper = this.down([role]).filter((sub) => !above.has(sub));
    return proper.find((sub) => !this.nodes.isHidden(sub)) ?? proper.at(0);
  }

  /** The TBox axioms that may have consequences which the graph does not show, in document order. */
  setAside(): AxiomId[] {
    const ids = new Set([...this.weakened].filter((id) => this.has(id)));
    for (const { role, axiom } of this.functional) {
      if (this.properSubRole(role) !== undefined) ids.add(axiom);
    }
    if (this.nodes.datatypes.some(canRunOutOfValues)) {
      for (const clash of this.clashes()) {
        const [member] = this.members(clash);
        if (this.nodes.sort(member) === 'role' && this.nodes.isAttribute(member))
          ids.add(this.axiomOfClash(clash));
      }
    }
    return [...ids].sort((left, right) => left - right);
  }

  private normalise(id: AxiomId, part: LogicalAxiom, index: number): void {
    new Normaliser(this.nodes, id, {
      arc: (tail, head) => {
        if (tail === head) return;
        const arc = this.addArc(tail, head, id);
        if (index > 0) this.arcParts.set(arc, index);
      },
      clash: (members) => {
        if (members.length > 1) this.addClash(members, id);
      },
      functional: (role) => this.functionalities.push({ role, axiom: id }),
      weakened: () => this.weakened.add(id),
    }).add(part);
  }
}

function isProperClass(concept: Concept): boolean {
  return concept.kind === 'Class' && !isThing(concept) && !isNothing(concept);
}

/** A graph of the ontology, under its axiom numbers, that the caller may change. */
export function copyOfGraph(ontology: Ontology): TBoxGraph {
  const graph = new TBoxGraph();
  for (const id of ontology.ids) graph.put(id, ontology.axiom(id));
  return graph;
}

const SHARED = new WeakMap<Ontology, { graph: TBoxGraph; revision: number }>();

/** The ontology's graph, under its axiom numbers. It is shared, and catches up with edits. */
export function graphOf(ontology: Ontology): TBoxGraph {
  const { graph, revision } = SHARED.get(ontology) ?? {
    graph: copyOfGraph(ontology),
    revision: ontology.revision,
  };
  for (const id of ontology.touchedSince(revision)) {
    if (ontology.has(id)) graph.put(id, ontology.axiom(id));
    else graph.remove(id);
  }
  SHARED.set(ontology, { graph, revision: ontology.revision });
  return graph;
}
