import { WEAKENINGS, type Weakened } from '../../evolution/abox/salvage.ts';
import type { ChangeRequest, Proposal } from '../../evolution/operator.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import { isThing } from '../../model/concepts.ts';
import type { ChangedAxiom } from '../../model/change.ts';
import { axiomKey } from '../../model/identity.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { aboxOf, type ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { explainConflict } from '../../reasoning/dl-lite/abox/explanation.ts';
import type { Fact } from '../../reasoning/dl-lite/abox/facts.ts';
import { minimalConflicts } from '../../reasoning/dl-lite/abox/groups.ts';
import { summaryOf } from '../changing/change-report.ts';
import { operatorNamed } from '../families.ts';
import { printerFor } from '../style.ts';
import { Film, MOST_STEPS, type FilmNode, type Walk } from './film.ts';
import { axiomsIn, changeBlocks, code, type Guide, type Setting } from './guide.ts';

/** So many conflicts and their consequences still fit the picture. */
const MOST_FOLLOWED = 12;

export const UPDATE_GUIDE: Guide = {
  suggestions: (setting) => changeBlocks(setting, isAssertion),
  walk(setting, input) {
    const by = axiomsIn(setting, input);
    if (by.length === 0) return undefined;
    return new AboxWalk(setting, { verb: 'update', ontology: setting.ontology, by }).update();
  },
};

export const CLEANING_GUIDE: Guide = {
  suggestions: () => [],
  walk: (setting) =>
    new AboxWalk(setting, { verb: 'repair', ontology: setting.ontology, by: [] }).clean(),
};

const LOOKS = {
  stated: { sign: '', tone: 'neutral' },
  new: { sign: '+ ', tone: 'accent' },
  removed: { sign: '− ', tone: 'removed' },
  refused: { sign: '✗ ', tone: 'conflict', dashed: true },
  passed: { sign: '', tone: 'neutral', dashed: true },
  admitted: { sign: '✓ ', tone: 'neutral', dashed: true },
  salvaged: { sign: '+ ', tone: 'added' },
} satisfies Record<string, { sign: string } & Partial<FilmNode>>;

/** Both operators drop the assertions that are in a conflict, and then weaken each until it can stay. */
class AboxWalk {
  private readonly film = new Film();
  private readonly printer: Printer;
  private readonly abox: ABox;
  private readonly weakenings: Weakened[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly request: ChangeRequest,
  ) {
    this.printer = printerFor(setting, request.by);
    this.abox = aboxOf(setting.ontology, setting.budget);
  }

  update(): Walk {
    const { film, request } = this;
    const proposal = this.run('naive');
    film.phase = 'The news';
    film.step(
      'The new facts are taken as true. Only old facts about the same individuals can contradict them.',
      {
        axioms: request.by,
        lit: this.first(request.by).map((axiom) => this.draw(axiom, 'new')),
      },
    );
    film.phase = 'Finding conflicts';
    for (const { axiom, reason } of this.first(proposal.change.removed)) {
      const [opponent, ...schema] = reason.because;
      this.showConflict([axiom, opponent], schema);
    }
    return this.finish(proposal, 'the news contradicts it');
  }

  clean(): Walk {
    const { film, abox } = this;
    const { ontology, budget } = this.setting;
    const proposal = this.run('icar');
    const axiomsAt = (ids: readonly AxiomId[]): LogicalAxiom[] =>
      ids.map((id) => ontology.axiom(id));
    film.phase = 'Finding conflicts';
    for (const conflict of this.first(minimalConflicts(conflictsOf(ontology, budget).groups)))
      this.showConflict(axiomsAt(conflict), axiomsAt(explainConflict(abox, conflict)));
    return this.finish(proposal, 'another fact disputes it');
  }

  private run(operator: string): Proposal {
    const { request, weakenings } = this;
    const budget = WEAKENINGS.watched(this.setting.budget, (weakened) => {
      if (weakenings.length < 4 * MOST_STEPS) weakenings.push(weakened);
    });
    const { proposals, complete } = operatorNamed(request.verb, operator).run(request, budget);
    if (!complete) this.film.omit('Axioms beyond DL-Lite are set aside.');
    return proposals[0];
  }

  private first<Item>(items: Iterable<Item>): Item[] {
    const first: Item[] = [];
    for (const item of items) {
      if (first.push(item) <= MOST_FOLLOWED) continue;
      this.film.omit(`Only the first ${MOST_FOLLOWED} conflicts and facts are followed.`);
      break;
    }
    return first.slice(0, MOST_FOLLOWED);
  }

  private showConflict(assertions: readonly LogicalAxiom[], schema: readonly LogicalAxiom[]): void {
    const { film } = this;
    const ids = assertions.map((axiom) =>
      film.has(axiomKey(axiom)) ? axiomKey(axiom) : this.draw(axiom, 'stated'),
    );
    const [source, target = source] = ids;
    const id = `${source} ╳ ${target}`;
    film.edge({ id, source, target, kind: 'clash', tone: 'conflict', axiom: schema.at(-1) });
    const [one, other] = assertions.map((axiom) => code(this.printer.axiom(axiom)));
    const sentence =
      other === undefined
        ? `${one} is impossible by itself.`
        : `${one} and ${other} cannot both hold.`;
    film.step(sentence, { lit: [...ids, id], axioms: [...assertions, ...schema] });
  }

  private finish(proposal: Proposal, objection: string): Walk {
    const { film, request } = this;
    const { removed, added } = proposal.change;
    if (removed.length === 0)
      return film.end(
        request.verb === 'repair'
          ? 'No facts are in conflict, so there is nothing to clean.'
          : 'No old fact contradicts the news, so it is simply added.',
      );
    const followed = removed.filter(({ axiom }) => film.has(axiomKey(axiom)));
    film.phase = 'Removing';
    film.step(
      request.verb === 'repair'
        ? 'Nothing says which side is wrong, so every disputed fact goes, unless it is trusted. The operator iar stops here.'
        : 'The news wins, so the old facts that contradict it go.',
      this.redraw(followed, 'removed'),
    );
    film.phase = 'Weakening';
    const stated = new Set(followed.map(({ axiom }) => axiomKey(axiom)));
    for (const weakened of this.weakenings) this.weaken(weakened, stated, objection);
    const salvaged = added.filter(
      ({ axiom, reason }) => reason.kind === 'salvaged' && film.has(axiomKey(axiom)),
    );
    return film.end(
      `What may stay is written down, unless it follows from the rest. ${summaryOf(proposal)}`,
      this.redraw(salvaged, 'salvaged'),
    );
  }

  private weaken(
    { source, from, fact, verdict }: Weakened,
    removed: ReadonlySet<string>,
    objection: string,
  ): void {
    const { film, abox } = this;
    const origin = abox.ontology.axiom(source);
    const axiom = this.assertionOf(fact);
    if (axiom === undefined || !removed.has(axiomKey(origin))) return;
    const parent = this.assertionOf(from);
    const isDrawn = parent !== undefined && film.has(axiomKey(parent));
    const [premise, start] = isDrawn ? [parent, from] : [origin, abox.store.fact(source)];
    const target = axiomKey(axiom);
    if (!removed.has(target)) this.draw(axiom, verdict);
    const axioms = abox.explainer.entailment(start, fact).map((id) => abox.ontology.axiom(id));
    const id = `${axiomKey(premise)} → ${target}`;
    film.edge({
      id,
      source: axiomKey(premise),
      target,
      axiom: axioms.at(0),
      dashed: axioms.length === 0,
    });
    const fate = {
      admitted: 'Nothing contradicts that, so it may stay.',
      refused: `That cannot stay either, as ${objection}.`,
      passed: 'That is no plain fact, so it is only weakened further.',
    }[verdict];
    film.step(
      `${code(this.printer.axiom(premise))} implies ${code(this.printer.axiom(axiom))}. ${fate}`,
      { lit: [id, target], axioms },
    );
  }

  /** `undefined` for a fact that says nothing, or has no name. */
  private assertionOf(fact: Fact): LogicalAxiom | undefined {
    const { vocabulary } = this.abox;
    if (vocabulary.symbols.isHidden(fact.seed)) return undefined;
    const axiom = vocabulary.assertionOf(fact);
    return axiom.kind === 'ClassAssertion' && isThing(axiom.concept) ? undefined : axiom;
  }

  private redraw(
    changed: readonly ChangedAxiom[],
    look: keyof typeof LOOKS,
  ): { lit: string[]; axioms: LogicalAxiom[] } {
    const axioms = changed.map(({ axiom }) => axiom);
    return { axioms, lit: axioms.map((axiom) => this.draw(axiom, look)) };
  }

  private draw(axiom: LogicalAxiom, note: keyof typeof LOOKS): string {
    const { sign, ...look } = LOOKS[note];
    const id = axiomKey(axiom);
    this.film.node({ ...look, id, label: sign + this.printer.axiom(axiom), axiom, note });
    return id;
  }
}
