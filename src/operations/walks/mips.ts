import { allMips } from '../../evolution/debugging/all-mips.ts';
import { DistinctSets, type AxiomSet } from '../../evolution/debugging/axiom-sets.ts';
import type { Funnel, Step, Vertex } from '../../evolution/debugging/funnel.ts';
import { PATH_PAIRS, type JudgedPair } from '../../evolution/debugging/mips.ts';
import { Situation } from '../../evolution/debugging/situation.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { appendTo, BUILT_IN, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { Sketch, type Picture, type PictureEdge } from '../debugging/sketch.ts';
import { counted } from '../report.ts';
import { printerFor } from '../style.ts';
import { Film, MOST_NODES, MOST_STEPS, type FilmEdge, type Walk } from './film.ts';
import { axiomsIn, changeBlocks, code, codes, type Guide, type Setting } from './guide.ts';

/** A TBox with more axioms is drawn only where it leads to a clash. */
const LARGEST_DRAWN_WHOLE = 20;

/** The full reasoner may take minutes to rule out a further MIPS, and that search has no steps to show. */
export const SECONDS_FOR_MORE_MIPS = 1;

export const MIPS_GUIDE: Guide = {
  suggestions: additionsToDebug,
  walk: (setting, input) => new MipsWalk(setting, axiomsIn(setting, input)).walk(),
};

/** Nothing, if the ontology has conflicts of its own; and then its changes to the schema. */
export function additionsToDebug(setting: Setting): string[] {
  const { coherent } = emptinessOf(graphOf(setting.ontology), setting.budget);
  return [...(coherent ? [] : ['']), ...changeBlocks(setting, (axiom) => !isAssertion(axiom))];
}

class MipsWalk {
  private readonly film = new Film();
  private readonly situation: Situation;
  private readonly sketch: Sketch;
  private readonly picture: Picture;
  private readonly found = new DistinctSets();

  constructor(setting: Setting, by: readonly LogicalAxiom[]) {
    const budget = PATH_PAIRS.watched(setting.budget, (pair) => this.judge(pair));
    this.situation = new Situation({ ontology: setting.ontology, by }, budget, 'own');
    const { graph } = this.situation;
    this.sketch = new Sketch(graph, printerFor(setting, by), (id) => graph.axiom(id), budget);
    this.picture = this.sketch.draw(this.nodesToDraw(), 'everything');
  }

  walk(): Walk {
    const { film, situation } = this;
    this.buildGraph();
    film.phase = 'Searching below the clashes';
    for (const funnel of situation.finder.funnels) if (!film.isFull) this.descend(funnel);
    film.phase = 'Pairing paths';
    const { sets, complete, reason } = allMips(situation, MOST_STEPS, SECONDS_FOR_MORE_MIPS);
    film.phase = 'Beyond the graph';
    for (const mips of sets.filter((set) => this.found.add(set))) {
      const axioms = situation.axiomsOf(mips);
      film.step('The graph does not show this MIPS. The full reasoner finds it.', { axioms });
    }
    if (!complete) film.omit(`There may be more MIPS, because ${reason}.`);
    return film.end(
      sets.length === 0
        ? 'No MIPS was found.'
        : `The search ends with ${counted(sets.length, 'MIPS', 'MIPS')}. A repair must remove an axiom from each.`,
      { axioms: situation.axiomsOf(sets.flat()) },
    );
  }

  private nodesToDraw(): GraphNode[] {
    const { sketch, film } = this;
    const { graph, finder } = this.situation;
    const guilty = finder.funnels.flatMap(({ vertices }) => vertices.map(({ node }) => node));
    const schema = graph.ids.filter((id) => !isAssertion(graph.axiom(id)));
    const isSmall = schema.length <= LARGEST_DRAWN_WHOLE;
    if (!isSmall) film.omit('Only the part of the graph that leads to a clash is drawn.');
    // This also tells the sketch which arcs to ⊤ matter.
    if (guilty.length > 0) sketch.towardsClashes(guilty[0]);
    const nodes = [
      ...new Set([...guilty, ...(isSmall ? schema.flatMap((id) => this.nodesOf(id)) : [])]),
    ];
    if (nodes.length > MOST_NODES) film.omit(`Only the first ${MOST_NODES} nodes are drawn.`);
    return nodes.length === 0 ? [TOP] : nodes.slice(0, MOST_NODES);
  }

  /** Without the inner workings of its restrictions. */
  private nodesOf(id: AxiomId): GraphNode[] {
    const { graph } = this.situation;
    const arcs = [...graph.arcsOf(id)].filter((arc) => !graph.nodes.hiddenRole(graph.tail(arc)));
    return [
      ...arcs.flatMap((arc) => [graph.tail(arc), graph.head(arc)]),
      ...[...graph.clashesOf(id)].flatMap((clash) => graph.members(clash)),
    ];
  }

  private buildGraph(): void {
    const { film, situation } = this;
    const byAxiom = new Map<LogicalAxiom | undefined, PictureEdge[]>();
    for (const edge of this.picture.edges) appendTo(byAxiom, edge.axiom, edge);
    film.phase = 'Building the graph';
    for (const axiom of situation.axioms) {
      const edges = byAxiom.get(axiom);
      if (edges !== undefined)
        film.step(this.inWords(edges), { axioms: [axiom], lit: this.draw(edges) });
    }
    const implied = byAxiom.get(undefined);
    if (implied === undefined) return;
    const sentence = 'These links hold in every ontology, so they need no axiom.';
    film.step(sentence, { lit: this.draw(implied) });
  }

  private inWords(edges: readonly PictureEdge[]): string {
    const [{ from, to, kind }] = edges;
    const [tail, head] = [from, to].map((id) => code(this.labelOf(id)));
    const more = edges.length > 1 ? ` It gives ${counted(edges.length - 1, 'more link')}.` : '';
    if (kind !== 'clash') return `An inclusion becomes an arc: from ${tail} to ${head}.${more}`;
    if (from === to) return `This axiom makes ${tail} empty: it clashes with itself.${more}`;
    return `A disjointness becomes a clash: nothing may reach both ${tail} and ${head}.${more}`;
  }

  /** Gives the ids of what it has drawn. */
  private draw(edges: readonly PictureEdge[]): string[] {
    return edges.flatMap((edge) => {
      for (const { id, label, entity } of this.picture.nodes) {
        if (id !== edge.from && id !== edge.to) continue;
        this.film.node({ id, label, entity, shape: entity?.kind === 'Class' ? 'box' : 'pill' });
      }
      const drawn = filmEdge(edge);
      this.film.edge(drawn);
      return [drawn.id, edge.from, edge.to];
    });
  }

  private descend({ apexes, ends, vertices, axiom }: Funnel): void {
    const { film, situation } = this;
    for (const apex of apexes)
      film.restyle(this.idOf(apex), { tone: 'conflict', note: 'unsatisfiable' });
    const [starts, members] = [apexes, [...new Set(ends)]].map((some) =>
      codes(some.map((vertex) => this.nameOf(vertex))),
    );
    film.step(
      `Following the arcs backwards from ${members}, the searches meet at ${starts}. Nothing can be an instance there.`,
      {
        lit: [
          ...vertices.map((each) => this.idOf(each)),
          ...this.idsOf(vertices.flatMap(({ outs }) => outs)),
        ],
        axioms: axiom === BUILT_IN ? [] : situation.axiomsOf([axiom]),
      },
    );
  }

  private judge({ apex, funnel, axioms, isMinimal }: JudgedPair): void {
    const { film, situation } = this;
    // The full reasoner searches graphs of its own.
    if (!situation.finder.funnels.includes(funnel)) return;
    const isNew = isMinimal && this.found.add(axioms);
    if (film.isFull) return;
    const steps = this.pathsFrom(apex, axioms);
    const stops = [apex, ...steps.map(({ to }) => to)];
    const ends = new Set(funnel.ends.filter((end) => stops.includes(end)));
    const paths = `Two paths lead from ${code(this.nameOf(apex))} to the clash of ${codes([...ends].map((end) => this.nameOf(end)))}.`;
    const verdict = isNew
      ? `No axiom can be spared, so this is MIPS ${this.found.sets.length}.`
      : isMinimal
        ? 'Their axioms are a MIPS that is already known.'
        : 'A part of their axioms is incoherent already, so this is no MIPS.';
    const unlisted =
      steps.some(({ axiom }) => this.isFixed(axiom)) || this.isFixed(funnel.axiom)
        ? ' Trusted and new axioms are not counted.'
        : '';
    film.step(`${paths} ${verdict}${unlisted}`, {
      lit: [...stops.map((stop) => this.idOf(stop)), ...this.idsOf(steps)],
      axioms: situation.axiomsOf(axioms),
    });
  }

  private pathsFrom(apex: Vertex, axioms: AxiomSet): Step[] {
    const holds = ({ axiom }: Step): boolean =>
      axiom === BUILT_IN || axioms.includes(axiom) || this.isFixed(axiom);
    const reached = new Set([apex]);
    for (const { outs } of reached) for (const { to } of outs.filter(holds)) reached.add(to);
    return [...reached].flatMap(({ outs }) => outs.filter(holds));
  }

  private isFixed(axiom: AxiomId): boolean {
    return axiom !== BUILT_IN && this.situation.isFixed(axiom);
  }

  private idsOf(steps: readonly Step[]): string[] {
    return steps.map(({ from, to }) => arcId(this.idOf(from), this.idOf(to)));
  }

  private idOf({ node }: Vertex): string {
    return this.sketch.idOf(node);
  }

  private nameOf({ node }: Vertex): string {
    return this.sketch.labelOf(node);
  }

  private labelOf(id: string): string {
    return this.picture.nodes.find((node) => node.id === id)?.label ?? '';
  }
}

function arcId(from: string, to: string): string {
  return `${from} → ${to}`;
}

function filmEdge({ from, to, kind, axiom }: PictureEdge): FilmEdge {
  const ends = { source: from, target: to, axiom };
  if (kind !== 'clash') return { ...ends, id: arcId(from, to), dashed: kind !== 'inclusion' };
  const label = from === to ? 'empty' : 'disjoint';
  return { ...ends, id: `${from} ╳ ${to}`, kind, tone: 'conflict', label };
}
