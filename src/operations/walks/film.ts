import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Entity } from '../../model/entities.ts';

export const MOST_STEPS = 250;
export const MOST_NODES = 60;

type Tone = 'neutral' | 'accent' | 'conflict' | 'removed' | 'added' | 'trusted' | 'unknown';

interface Look<Axiom> {
  readonly tone?: Tone;
  readonly dashed?: boolean;
  readonly faded?: boolean;
  /** Set on what the current step is about. */
  readonly shaded?: boolean;
  readonly axiom?: Axiom;
}

export interface FilmNode<Axiom = LogicalAxiom> extends Look<Axiom> {
  readonly id: string;
  readonly label: string;
  readonly shape?: 'box' | 'pill' | 'circle' | 'text';
  readonly ringed?: boolean;
  /** What its look says, in words. */
  readonly note?: string;
  readonly entity?: Entity;
}

export interface FilmEdge<Axiom = LogicalAxiom> extends Look<Axiom> {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly label?: string;
  readonly kind?: 'arrow' | 'line' | 'clash' | 'aside';
}

export interface Step<Axiom = LogicalAxiom> {
  /** The part of the algorithm, in a few words. */
  readonly phase: string;
  readonly sentence: string;
  readonly axioms: readonly Axiom[];
  readonly nodes: readonly FilmNode<Axiom>[];
  readonly edges: readonly FilmEdge<Axiom>[];
}

/** One run of an algorithm, step by step. */
export interface Walk<Axiom = LogicalAxiom> {
  readonly steps: readonly Step<Axiom>[];
  /** What is left out because the input is large, in sentences. */
  readonly omissions: readonly string[];
}

interface Subject {
  /** The ids of nodes and edges to light. */
  readonly lit?: Iterable<string>;
  readonly axioms?: readonly LogicalAxiom[];
}

/** A picture that changes, and a still of it for each step. Stills share what has not changed. */
export class Film {
  phase = '';
  private readonly nodes = new Map<string, FilmNode>();
  private readonly edges = new Map<string, FilmEdge>();
  /** Every node that has had a place in the layout. */
  private readonly placed = new Set<string>();
  private readonly steps: Step[] = [];
  private readonly omissions = new Set<string>();

  /** Are no more steps taken? A caller may then save the work of drawing. */
  get isFull(): boolean {
    if (this.steps.length < MOST_STEPS - 1) return false;
    this.omit(`Only the first ${MOST_STEPS - 1} steps and the result are shown.`);
    return true;
  }

  has(id: string): boolean {
    return this.nodes.has(id) || this.edges.has(id);
  }

  /** Adds a node, or replaces the one with its id. */
  node(node: FilmNode): void {
    if (this.placed.size < MOST_NODES) this.placed.add(node.id);
    if (this.placed.has(node.id)) this.nodes.set(node.id, node);
    else this.omit(`Only the first ${MOST_NODES} nodes are drawn.`);
  }

  /** An edge is drawn while both its ends are. */
  edge(edge: FilmEdge): void {
    if (this.placed.has(edge.source) && this.placed.has(edge.target)) this.edges.set(edge.id, edge);
  }

  restyle(id: string, look: Look<never> & { label?: string; note?: string }): void {
    const [node, edge] = [this.nodes.get(id), this.edges.get(id)];
    if (node !== undefined) this.nodes.set(id, { ...node, ...look });
    if (edge !== undefined) this.edges.set(id, { ...edge, ...look });
  }

  erase(): void {
    this.nodes.clear();
    this.edges.clear();
  }

  omit(sentence: string): void {
    this.omissions.add(sentence);
  }

  step(sentence: string, subject: Subject = {}): void {
    if (!this.isFull) this.steps.push(this.still(sentence, subject));
  }

  /** The last step, which is shown however many came before. */
  end(sentence: string, subject: Subject = {}): Walk {
    this.phase = 'Result';
    return {
      steps: [...this.steps, this.still(sentence, subject)],
      omissions: [...this.omissions],
    };
  }

  private still(sentence: string, subject: Subject): Step {
    const lit = new Set(subject.lit);
    const lighted = <Item extends { id: string }>(item: Item): Item =>
      lit.has(item.id) ? { ...item, shaded: true } : item;
    const edges = [...this.edges.values()].filter(
      ({ source, target }) => this.nodes.has(source) && this.nodes.has(target),
    );
    return {
      phase: this.phase,
      sentence,
      axioms: [...new Set(subject.axioms)],
      nodes: [...this.nodes.values()].map(lighted),
      edges: edges.map(lighted),
    };
  }
}
