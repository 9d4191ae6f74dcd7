import { funnelsOf } from '../../evolution/debugging/funnel.ts';
import type { ChangeRequest } from '../../evolution/operator.ts';
import type { Link, Place, Region } from '../../evolution/types/region.ts';
import {
  IN,
  OUT,
  UNDECIDED,
  WITNESS_MOVES,
  type WitnessMove,
} from '../../evolution/types/moves.ts';
import type { Candidate } from '../../evolution/types/search.ts';
import { endOf, nodeIn, type Cell } from '../../evolution/types/seeds.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import { axiomsOf, REQUESTED } from '../../model/change.ts';
import { InputError } from '../../model/errors.ts';
import { BUILT_IN } from '../../reasoning/dl-lite/digraph.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { entails } from '../../reasoning/dl-lite/entailment.ts';
import { graphOf } from '../../reasoning/dl-lite/graph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { summaryOf } from '../changing/change-report.ts';
import { changedOntology } from '../changing/changed.ts';
import { operatorNamed } from '../families.ts';
import { counted } from '../report.ts';
import { printerFor } from '../style.ts';
import { Film, type FilmNode, type Walk } from './film.ts';
import { axiomsIn, changeBlocks, code, codes, type Guide, type Setting } from './guide.ts';

const MOST_SUGGESTED = 10;

export const WITNESS_GUIDE: Guide = {
  suggestions(setting) {
    const { ontology, budget } = setting;
    const printer = printerFor(setting);
    const clashes = new Set(funnelsOf(graphOf(ontology), budget).map(({ axiom }) => axiom));
    clashes.delete(BUILT_IN);
    if (clashes.size > 0)
      return [Array.from(clashes, (id) => printer.axiom(ontology.axiom(id))).join('; ')];
    const stated = ontology.axioms
      .filter(
        (axiom) =>
          axiom.kind === 'SubClassOf' && axiom.sub.kind === 'Class' && axiom.sup.kind === 'Class',
      )
      .slice(0, MOST_SUGGESTED);
    return [
      ...changeBlocks(setting, (axiom) => !isAssertion(axiom)),
      ...stated.map((axiom) => printer.axiom(axiom)),
    ];
  },
  walk(setting, input) {
    const by = axiomsIn(setting, input);
    if (by.some(isAssertion)) {
      throw new InputError({
        message: 'A witness type is chosen for a change to the schema, and this is an assertion',
        remedy: 'Give an inclusion, or step through an ABox update',
      });
    }
    return by.length === 0 ? undefined : new WitnessWalk(setting, requestFor(setting, by)).walk();
  },
};

/** What follows from a coherent TBox is contracted. Anything else is news, even if it is stated already. */
function requestFor({ ontology, budget }: Setting, by: readonly LogicalAxiom[]): ChangeRequest {
  const graph = graphOf(ontology);
  if (emptinessOf(graph, budget).coherent && by.every((axiom) => entails(graph, axiom, budget)))
    return { verb: 'contract', ontology, by };
  const removed = by
    .filter((axiom) => ontology.idOf(axiom) !== undefined)
    .map((axiom) => ({ axiom, reason: REQUESTED }));
  return {
    verb: 'revise',
    by,
    ontology: removed.length === 0 ? ontology : changedOntology(ontology, { removed, added: [] }),
  };
}

class WitnessWalk {
  private readonly film = new Film();
  private readonly printer: Printer;

  constructor(
    private readonly setting: Setting,
    private readonly request: ChangeRequest,
  ) {
    this.printer = printerFor(setting, request.by);
  }

  walk(): Walk {
    const { film, request } = this;
    const budget = WITNESS_MOVES.watched(this.setting.budget, (move) => this.observe(move));
    const [proposal] = operatorNamed(request.verb, 'types').run(request, budget).proposals;
    const news =
      proposal.witnesses?.at(0)?.sentence ?? 'Nothing stands in the way, so no witness is needed.';
    return film.end(`${news} ${summaryOf(proposal)}`, {
      axioms: axiomsOf(proposal.change.removed),
    });
  }

  private observe(move: WitnessMove): void {
    const { film } = this;
    if (film.isFull) return;
    switch (move.kind) {
      case 'start':
        return this.start(move.region, move.values);
      case 'decide':
      case 'prune':
        return this.decide(move);
      case 'offer':
        return this.offer(move.candidate);
      case 'choose':
        return this.choose(move.candidate);
      case 'restore':
        film.phase = 'Restoring';
        film.step(
          `Every witness can bear ${code(this.printer.axiom(move.axiom))}, so it is kept after all.`,
          { axioms: [move.axiom] },
        );
    }
  }

  private start(region: Region, values: Uint8Array): void {
    const { film, request } = this;
    const seed = this.namesOf(region, region.start);
    const banned =
      region.seed.outside === undefined
        ? ''
        : ` and outside ${code(this.nameOfCell(region, region.seed.outside))}`;
    const aim =
      request.verb === 'contract'
        ? 'The axiom stops following only if'
        : 'The news leaves a name empty, unless';
    const all = [...region.cells.keys()];
    const { conflict = [] } = region.spread(region.start, () => true);
    film.erase();
    this.draw(
      region,
      new Uint8Array(region.size).map((_, place) =>
        region.start.includes(place) ? IN : place === region.banned ? OUT : UNDECIDED,
      ),
    );
    film.phase = 'The seed';
    film.step(`${aim} something can be in ${seed}${banned}. These axioms forbid it.`, {
      lit: conflict.map((link) => linkId(region, link)),
      axioms: conflict.flatMap(({ source }) => source ?? []),
    });
    this.draw(region, values);
    const open = all.filter((place) => values[place] === UNDECIDED);
    film.phase = 'Narrowing down';
    film.step(
      `The witness is in whatever is demanded or leads to no trouble. ${open.length === 0 ? 'That leaves nothing to decide.' : `That leaves ${this.namesOf(region, open)} to decide.`}`,
      { lit: open.map((place) => cellId(region, place)) },
    );
  }

  private decide(move: Extract<WitnessMove, { kind: 'decide' | 'prune' }>): void {
    const { kind, region, place, value, written } = move;
    const values = move.values.with(place, value);
    const choice = `${value === IN ? 'in' : 'outside'} ${code(this.nameOfCell(region, region.cells[place]))}`;
    const cost =
      written === 0
        ? 'need break no further written axiom'
        : `will break at least ${counted(written, 'written axiom')}`;
    const pruned =
      written === Infinity ? 'breaks what is demanded' : 'loses more than the best so far';
    this.film.phase = 'Branch and bound';
    this.film.step(
      kind === 'decide'
        ? `Try a witness ${choice}. It ${cost}.`
        : `A witness ${choice} ${pruned}, so this branch is dropped.`,
      { axioms: this.draw(region, values), lit: [cellId(region, place)] },
    );
  }

  private offer(candidate: Candidate): void {
    const axioms = this.draw(candidate.region, candidate.holding);
    this.film.phase = 'Branch and bound';
    this.film.step(`All is decided. ${this.costOf(candidate)}`, { axioms });
  }

  private choose(candidate: Candidate): void {
    this.film.erase();
    const axioms = this.draw(candidate.region, candidate.holding);
    this.film.phase = 'The witness';
    this.film.step(`The witness that loses least is taken. ${this.costOf(candidate)}`, { axioms });
  }

  private costOf({ region, holding, written, lost }: Candidate): string {
    const type = this.namesOf(
      region,
      [...holding.keys()].filter((place) => holding[place] === IN),
    );
    const consequences = lost.map((member) =>
      this.printer.axiom(region.schema.notation.axiomOf(member)),
    );
    const broken = written === 0 ? 'no further written axiom' : counted(written, 'written axiom');
    const cost =
      lost.length === 0
        ? 'costs nothing more'
        : `breaks ${broken}, and loses ${codes(consequences)}`;
    return `Something in ${type} ${cost}.`;
  }

  /** Gives the axioms that the choices so far break. */
  private draw(region: Region, values: Uint8Array): LogicalAxiom[] {
    const { film } = this;
    const links = region.links.flat().filter(({ from, to, disjoint }) => !disjoint || from <= to);
    const isNeeded = (place: Place): boolean =>
      links.some(({ from, to }) => from === place || to === place);
    region.cells.forEach((cell, place) => {
      if (nodeIn(cell) === TOP && !isNeeded(place)) return;
      const { sign, tone, note } = LOOKS[values[place]];
      film.node({
        id: cellId(region, place),
        label: `${sign} ${this.nameOfCell(region, cell)}`,
        tone,
        note,
        dashed: values[place] === OUT,
      });
    });
    return links.flatMap((link) => {
      const isBroken = values[link.from] === IN && values[link.to] === (link.disjoint ? IN : OUT);
      film.edge({
        id: linkId(region, link),
        source: cellId(region, link.from),
        target: cellId(region, link.to),
        kind: link.disjoint ? 'clash' : 'arrow',
        label: isBroken ? 'broken' : link.disjoint ? 'disjoint' : undefined,
        tone: isBroken ? 'removed' : link.disjoint ? 'conflict' : 'neutral',
        dashed: link.source === undefined,
        axiom: link.source,
      });
      return isBroken ? (link.source ?? []) : [];
    });
  }

  private namesOf(region: Region, places: readonly Place[]): string {
    const cells = places.map((place) => region.cells[place]);
    const proper = cells.filter((cell) => nodeIn(cell) !== TOP);
    return codes((proper.length > 0 ? proper : cells).map((cell) => this.nameOfCell(region, cell)));
  }

  private nameOfCell({ schema: { notation } }: Region, cell: Cell): string {
    const node = nodeIn(cell);
    if (notation.isRole(node)) return `link ${this.printer.role(notation.roleAt(node))}`;
    return `${this.printer.concept(notation.conceptAt(node))}${endOf(cell) === 1 ? ' (far end)' : ''}`;
  }
}

const LOOKS: Record<number, { sign: string; tone: FilmNode['tone']; note: string }> = {
  [IN]: { sign: '✓', tone: 'added', note: 'the witness is in it' },
  [OUT]: { sign: '✗', tone: 'removed', note: 'the witness is outside it' },
  [UNDECIDED]: { sign: '?', tone: 'neutral', note: 'undecided' },
};

function cellId({ cells }: Region, place: Place): string {
  return String(cells[place]);
}

function linkId({ cells }: Region, { from, to, disjoint }: Link): string {
  const ends = [cells[from], cells[to]];
  return disjoint ? ends.sort().join(' ╳ ') : ends.join(' → ');
}
