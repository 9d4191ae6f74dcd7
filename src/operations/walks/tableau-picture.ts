import type { Printer } from '../../formats/dl/printer.ts';
import type { Literal } from '../../reasoning/sat/literal.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import { Status, type Graph } from '../../reasoning/tableau/graph.ts';
import { WORLD, type NodeId } from '../../reasoning/tableau/nodes.ts';
import type { Film } from './film.ts';
import { code, shortened } from './guide.ts';
import { individualAt, nodesIn, type Plain } from './tableau-facts.ts';

const MOST_LINES = 6;
const LONGEST_LINE = 28;
const LONGEST_IN_SENTENCE = 90;

/** Draws the completion graph, and names its nodes. */
export class TableauPicture {
  /** Every fact that has been shown. Those that the search has taken back are not drawn. */
  private readonly shown = new Map<Literal, Plain>();
  private readonly invented = new Map<NodeId, string>();

  constructor(
    private readonly film: Film,
    readonly graph: Graph,
    private readonly printer: Printer,
  ) {}

  add(fact: Literal, plain: Plain): void {
    this.shown.delete(fact);
    this.shown.set(fact, plain);
  }

  hasShown(fact: Literal): boolean {
    return this.shown.has(fact);
  }

  /** Is the fact a case of a disjunction that holds now? */
  hasCaseFor(fact: Literal, { node }: Plain): boolean {
    const { facts, concepts, disjunctions } = this.graph;
    for (let i = 0; i < disjunctions.items.length; i++) {
      const disjunction = disjunctions.items.get(i);
      const owner = facts.nodeOf(disjunction);
      if (owner !== node && owner !== WORLD) continue;
      const cases = concepts.disjunctsOf(facts.conceptOf(disjunction));
      if (cases.some((each) => facts.knownMembership(owner, each) === fact)) return true;
    }
    return false;
  }

  /** The facts that hold now. */
  private get facts(): [Literal, Plain][] {
    return [...this.shown].filter(([fact]) => this.graph.isDemanded(fact));
  }

  draw(): void {
    const { film, graph, printer } = this;
    const isGone = (node: NodeId): boolean =>
      [Status.Merged, Status.Pruned].includes(graph.statusOf(node));
    const labels = new Map<NodeId, string[]>();
    const roles = new Map<string, string[]>();
    for (const [, plain] of this.facts) {
      if (nodesIn(plain).some(isGone)) continue;
      for (const node of nodesIn(plain)) labels.set(node, labels.get(node) ?? []);
      if (plain.kind === 'member')
        appendTo(labels, plain.node, shortened(printer.concept(plain.concept), LONGEST_LINE));
      else if (plain.kind === 'edge') appendTo(roles, edgeId(plain), printer.role(plain.role));
    }
    // When all is taken back, the last clash is more to the point than an empty picture.
    if (labels.size > 0) film.erase();
    for (const [node, all] of labels) {
      const older = all.length - MOST_LINES + 1;
      const lines = older > 1 ? [`… ${older} older`, ...all.slice(older)] : all;
      film.node({ id: String(node), label: [`${this.nameOf(node)}:`, ...lines].join('\n') });
    }
    for (const [id, names] of roles) {
      const [source, target] = id.split(' ');
      film.edge({ id, source, target, label: names.join(', ') });
    }
  }

  idsOf(facts: readonly Plain[]): string[] {
    return facts.flatMap((fact) =>
      fact.kind === 'edge' ? edgeId(fact) : nodesIn(fact).map(String),
    );
  }

  /** `A(x₁)`, marked as notation. */
  inWords(fact: Plain): string {
    const names = nodesIn(fact).map((node) => this.nameOf(node));
    if (fact.kind === 'edge') return code(`${this.printer.role(fact.role)}(${names.join(', ')})`);
    if (fact.kind !== 'member') return code(names.join(fact.kind === 'same' ? ' = ' : ' ≠ '));
    const concept = shortened(this.printer.concept(fact.concept), LONGEST_IN_SENTENCE);
    return code(`${fact.concept.kind === 'Class' ? concept : `(${concept})`}(${names[0]})`);
  }

  nameOf(node: NodeId): string {
    const individual = individualAt(this.graph, node);
    if (individual.kind === 'NamedIndividual') return this.printer.entity(individual);
    const name = this.invented.get(node) ?? `x${this.invented.size}`;
    this.invented.set(node, name);
    return name;
  }
}

function edgeId({ node, other }: Extract<Plain, { kind: 'edge' }>): string {
  return `${node} ${other}`;
}
