import type { ChangeRequest } from '../../evolution/operator.ts';
import { Schema, schemaOf } from '../../evolution/types/schema.ts';
import { WitnessWords } from '../../evolution/types/witness-words.ts';
import { printerOf, type Printer } from '../../formats/dl/printer.ts';
import { story } from '../../formats/english/sentences.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { and, type Concept } from '../../model/concepts.ts';
import { THING, type Entity } from '../../model/entities.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { Context } from '../context.ts';
import type { AxiomView, Viewer } from '../views.ts';
import { idsOf, requestOf, type Wish } from '../wish.ts';

/** The change that is being previewed. */
export interface Previewed {
  readonly wish?: Wish;
  readonly removed: readonly LogicalAxiom[];
  readonly added: readonly LogicalAxiom[];
}

export interface ConceptView {
  readonly concept: Concept;
  readonly key: string;
  readonly text: string;
  readonly entity?: Entity;
}

/** Axioms that together are a reason, and the sentence that they make. */
export interface ReasonView {
  readonly words: string;
  readonly axioms: readonly AxiomView[];
}

/** What every picture of types is drawn from: the schema, and during a preview also the one to come. */
export class Scene {
  readonly request?: ChangeRequest;
  readonly before: Schema;
  readonly words: WitnessWords;
  readonly view: Viewer;
  private readonly printer: Printer;
  private readonly mentions: readonly LogicalAxiom[];
  private knownAfter: Schema | undefined;

  constructor(
    context: Context,
    readonly previewed: Previewed | undefined,
    concepts: readonly Concept[] = [],
  ) {
    this.request = previewed?.wish && requestOf(context, previewed.wish);
    const { ontology, by = [] } = this.request ?? { ontology: context.ontology };
    this.mentions = [subClassOf(and(concepts), THING), ...by, ...(previewed?.added ?? [])];
    this.before = schemaOf(ontology, this.mentions);
    this.words = new WitnessWords(this.before, this.mentions);
    this.view = context.viewerWith(this.mentions);
    this.printer = printerOf(ontology, {
      spelling: context.spelling,
      labels: true,
      also: this.mentions,
    });
  }

  /** Its nodes have other numbers than those of `before`. Without a preview it is `before`. */
  get after(): Schema {
    if (this.previewed === undefined) return this.before;
    const { ontology } = this.before;
    const { removed, added } = this.previewed;
    const variation = {
      names: signatureOf(this.mentions),
      without: idsOf(ontology, removed),
      added,
    };
    return (this.knownAfter ??= new Schema(ontology, variation));
  }

  text(node: GraphNode, { notation }: Schema = this.before): string {
    return notation.isRole(node)
      ? this.printer.role(notation.roleAt(node))
      : this.printer.concept(notation.conceptAt(node));
  }

  conceptView(node: GraphNode, schema: Schema = this.before): ConceptView {
    const { notation, graph } = schema;
    const [concept, key] = [notation.conceptAt(node), notation.sortKey(node)];
    return { concept, key, text: this.text(node, schema), entity: graph.nodes.entity(node) };
  }

  reason(axioms: readonly LogicalAxiom[]): ReasonView {
    return { words: story(axioms, this.words.names), axioms: axioms.map(this.view) };
  }
}

/** Is it a basic concept that a user could choose? */
export function isChoosable({ graph, notation }: Schema, node: GraphNode): boolean {
  return node !== TOP && node !== notation.bottom && graph.nodes.conceptAt(node) !== undefined;
}

export function nodesOf({ graph }: Schema, concepts: readonly Concept[]): GraphNode[] {
  return [...new Set(concepts.map((concept) => graph.nodes.intern(concept)))];
}
