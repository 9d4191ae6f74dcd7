import { allMips } from '../../evolution/debugging/all-mips.ts';
import { frequencies, type AxiomSet } from '../../evolution/debugging/axiom-sets.ts';
import { SCORES, type Scored } from '../../evolution/debugging/cuts.ts';
import { SCORING } from '../../evolution/debugging/operators.ts';
import { Situation } from '../../evolution/debugging/situation.ts';
import { growTree, type TreeNode } from '../../evolution/debugging/tree.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { axiomsOf } from '../../model/change.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { summaryOf } from '../changing/change-report.ts';
import { counted } from '../report.ts';
import { printerFor } from '../style.ts';
import { Film, MOST_NODES, MOST_STEPS, type Walk } from './film.ts';
import { axiomsIn, code, codes, type Guide, type Setting } from './guide.ts';
import { additionsToDebug, SECONDS_FOR_MORE_MIPS } from './mips.ts';

const NOTHING_TO_CUT = 'No MIPS was found, so there is nothing to cut.';

export const SCORING_GUIDE: Guide = {
  suggestions: additionsToDebug,
  walk: (setting, input) => new ScoringWalk(setting, axiomsIn(setting, input)).walk(),
};

export const TREE_GUIDE: Guide = {
  suggestions: additionsToDebug,
  walk: (setting, input) => walkTree(setting, axiomsIn(setting, input)),
};

/** The conflicts stand on one side, and the axioms with their scores on the other. */
class ScoringWalk {
  private readonly film = new Film();
  private readonly printer: Printer;
  private readonly cut = new Set<AxiomId>();
  private conflicts: readonly AxiomSet[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly by: readonly LogicalAxiom[],
  ) {
    this.printer = printerFor(setting, by);
  }

  walk(): Walk {
    const { film, by } = this;
    const { ontology } = this.setting;
    const budget = SCORES.watched(this.setting.budget, (event) => this.observe(event));
    const verb = by.length > 0 ? 'revise' : 'repair';
    const [proposal] = SCORING.run({ verb, ontology, by }, budget).proposals;
    const removed = axiomsOf(proposal.change.removed);
    if (removed.length === 0) return film.end(NOTHING_TO_CUT);
    const chosen = removed.flatMap((axiom) => ontology.idOf(axiom) ?? []);
    const swapped = chosen.filter((id) => !this.cut.has(id));
    this.cut.clear();
    for (const id of chosen) this.cut.add(id);
    this.draw();
    film.phase = 'Breaking ties';
    if (swapped.length > 0) {
      const sentence = `Cutting ${codes(swapped.map((id) => this.textOf(id)))} instead scores the same and loses less.`;
      film.step(sentence, this.about(swapped));
    }
    return film.end(`Every conflict has lost an axiom. ${summaryOf(proposal)}`, this.about(chosen));
  }

  private observe(event: Scored): void {
    const { film } = this;
    if (event.kind === 'start') this.cut.clear();
    else if (event.kind === 'conflicts') this.learn(event.conflicts);
    else if (event.kind === 'cut') this.take(event.axiom);
    else {
      this.cut.delete(event.axiom);
      if (film.isFull) return;
      this.draw();
      film.phase = 'Putting back';
      const sentence = `Later cuts meet all the conflicts of ${code(this.textOf(event.axiom))}, so it is put back.`;
      film.step(sentence, this.about([event.axiom]));
    }
  }

  private learn(conflicts: readonly AxiomSet[]): void {
    const { film } = this;
    const fresh = conflicts.length - this.conflicts.length;
    if (fresh === 0 || film.isFull) return;
    const news =
      this.conflicts.length === 0
        ? `Start from ${counted(fresh, 'conflict')} (MIPS).`
        : `Checking the cut reveals ${counted(fresh, 'more conflict')}.`;
    this.conflicts = [...conflicts];
    this.draw();
    film.phase = 'Scoring';
    film.step(`${news} An axiom scores a point for each open conflict that it is in.`);
  }

  private take(axiom: AxiomId): void {
    const { film } = this;
    const met = film.isFull ? [] : this.open.filter((conflict) => conflict.includes(axiom));
    const weight = this.setting.ontology.weight(axiom);
    const text = code(this.textOf(axiom));
    film.phase = 'Scoring';
    film.step(
      `${text} scores ${met.length}${weight === 1 ? '' : ` at a confidence of ${weight}`}, and no axiom of a connected conflict is a better cut.`,
      {
        ...this.about([axiom]),
        lit: [String(axiom), ...met.flatMap((set) => [nameOf(set), `${axiom} ${nameOf(set)}`])],
      },
    );
    this.cut.add(axiom);
    if (film.isFull) return;
    this.draw();
    film.phase = 'Cutting';
    const left = this.open.length;
    film.step(
      `Cutting ${text} resolves ${counted(met.length, 'conflict')}. ${left === 0 ? 'None is left open.' : `The scores are counted again for the ${left.toLocaleString('en')} still open.`}`,
      this.about([axiom]),
    );
  }

  private get open(): AxiomSet[] {
    return this.conflicts.filter((conflict) => !conflict.some((id) => this.cut.has(id)));
  }

  private draw(): void {
    const { film, cut } = this;
    const open = new Set(this.open);
    const scores = frequencies(open);
    this.conflicts.slice(0, MOST_NODES).forEach((conflict, index) => {
      const target = nameOf(conflict);
      const isOpen = open.has(conflict);
      const label = `${isOpen ? '' : '✓ '}MIPS ${index + 1}`;
      film.node({ id: target, label, shape: 'pill', tone: isOpen ? 'conflict' : 'added' });
      for (const id of conflict) {
        const source = String(id);
        film.node({
          id: source,
          label: `${this.textOf(id)}\n${cut.has(id) ? 'cut' : `score ${scores.get(id) ?? 0}`}`,
          tone: cut.has(id) ? 'removed' : 'neutral',
          axiom: this.setting.ontology.axiom(id),
        });
        film.edge({
          id: `${source} ${target}`,
          source,
          target,
          kind: 'line',
          faded: !isOpen && !cut.has(id),
        });
      }
    });
  }

  private about(ids: AxiomSet): { lit: string[]; axioms: LogicalAxiom[] } {
    return { lit: ids.map(String), axioms: ids.map((id) => this.setting.ontology.axiom(id)) };
  }

  private textOf(id: AxiomId): string {
    return this.printer.axiom(this.setting.ontology.axiom(id));
  }
}

function nameOf(conflict: AxiomSet): string {
  return `{${conflict.join()}}`;
}

const VERDICTS: Record<TreeNode['state'], string> = {
  open: 'A MIPS survives, so the tree branches on each of its axioms.',
  repair: 'No MIPS survives: this is a repair.',
  repeat: 'Another branch cuts the same axioms, so this one is closed.',
  excess: 'A part of these axioms is a repair already, so the branch is closed.',
};

function walkTree(setting: Setting, by: readonly LogicalAxiom[]): Walk {
  const film = new Film();
  const situation = new Situation({ ontology: setting.ontology, by }, setting.budget, 'own');
  const { sets, complete, reason } = allMips(situation, MOST_STEPS, SECONDS_FOR_MORE_MIPS);
  if (!complete) film.omit(`There may be more MIPS, because ${reason}.`);
  if (sets.length === 0) return film.end(NOTHING_TO_CUT);
  const printer = printerFor(setting, by);
  const textsOf = (ids: AxiomSet): string[] =>
    situation.axiomsOf(ids).map((axiom) => printer.axiom(axiom));
  const repairs: { id: string; cut: AxiomSet }[] = [];
  let count = 0;
  for (const { parent, axiom, cut, state, conflict = [] } of growTree(sets)) {
    if (count === MOST_NODES) {
      film.omit(`The tree is followed for its first ${MOST_NODES} nodes only.`);
      break;
    }
    const id = String(count++);
    const verdict = {
      open: `MIPS ${sets.indexOf(conflict) + 1} survives`,
      repair: '✓ repair',
      repeat: '= seen',
      excess: '✗ too much',
    }[state];
    film.node({
      id,
      label: axiom === undefined ? verdict : `cut ${textsOf([axiom])[0]}\n${verdict}`,
      tone: state === 'open' ? 'conflict' : state === 'repair' ? 'added' : 'neutral',
      dashed: state === 'repeat' || state === 'excess',
      axiom: axiom === undefined ? undefined : situation.graph.axiom(axiom),
    });
    film.edge({ id: `to ${id}`, source: String(parent), target: id });
    if (state === 'repair') repairs.push({ id, cut });
    film.phase = `Depth ${cut.length}`;
    const start = cut.length === 0 ? 'At the root nothing is cut.' : `Cut ${codes(textsOf(cut))}.`;
    const axioms = situation.axiomsOf(state === 'open' ? conflict : cut);
    film.step(`${start} ${VERDICTS[state]}`, { lit: [id, `to ${id}`], axioms });
  }
  const first = repairs.at(0);
  if (first === undefined) return film.end('No branch that is drawn has reached a repair yet.');
  return film.end(
    `The tree shows ${counted(repairs.length, 'repair')}. It grows level by level, so the first is a smallest one: cut ${codes(textsOf(first.cut))}.`,
    { lit: [first.id], axioms: situation.axiomsOf(first.cut) },
  );
}
