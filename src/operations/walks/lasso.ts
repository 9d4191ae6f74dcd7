import type { Atoms } from '../../dynamics/temporal/atoms.ts';
import {
  LASSO_MOVES,
  type Lasso,
  type Taken,
  type LassoMove,
} from '../../dynamics/temporal/core/lasso.ts';
import type { Cube, Ltl } from '../../dynamics/temporal/core/ltl.ts';
import { ROUNDS, type Round } from '../../dynamics/temporal/search.ts';
import { parseQuestion } from '../../formats/dl/fragments.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { InputError } from '../../model/errors.ts';
import { asSentence, type Sentence } from '../../model/sentences.ts';
import { printerFor } from '../style.ts';
import { inquire, type Inquiry } from '../temporal/inquiry.ts';
import { counted } from '../report.ts';
import { Film, MOST_NODES, type Walk } from './film.ts';
import { code, codes, scriptsOf, shortened, type Guide, type Setting } from './guide.ts';
import { atomsOf, isLinear } from '../../dynamics/temporal/mentions.ts';
import type { Question } from '../../model/questions.ts';

const LONGEST_FORMULA = 60;
const LONGEST_LABEL = 30;
const MOST_LINES = 4;

export const LASSO_GUIDE: Guide = {
  suggestions: ({ ontology }) =>
    scriptsOf(ontology).flatMap(({ questions }) =>
      questions.flatMap(({ question, text }) => (isAboutTime(question) ? text : [])),
    ),
  walk: (setting, input) =>
    input.trim() === ''
      ? undefined
      : new LassoWalk(setting, parseQuestion(input, setting.ontology)).walk(),
};

function isAboutTime(question: Question): boolean {
  if (question.kind === 'runs') return true;
  return question.kind === 'sentence' && question.mode !== 'valid' && isLinear(question.sentence);
}

/** A node is a state together with what must hold from there on. */
class LassoWalk {
  private readonly film = new Film();
  private readonly printer: SentencePrinter;
  private round: Round | undefined;
  private rounds = 0;
  private names = new Map<number, string>();
  /** The temporal formulas that have been met, by id. */
  private readonly promises = new Map<number, Ltl>();
  private lasso: string[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly question: Question,
  ) {
    const also = 'sentence' in question ? atomsOf(question.sentence) : [];
    this.printer = new SentencePrinter(printerFor(setting, also));
  }

  walk(): Walk {
    const { ontology } = this.setting;
    const moving = LASSO_MOVES.watched(this.setting.budget, (move) => this.observe(move));
    const budget = ROUNDS.watched(moving, (round) => this.begin(round));
    const inquiry = inquire(this.question, { ontology, script: scriptsOf(ontology)[0], budget });
    if (inquiry === undefined) {
      throw new InputError({
        message: 'This is no question about linear time, a system or a trace',
        remedy: 'Ask satisfiable or entails with ○, ◇, □ or until, or verify … on a system',
      });
    }
    if (this.rounds === 0)
      this.film.omit('This question is answered by a bounded search, which has no steps to show.');
    return this.film.end(verdictOf(inquiry), {
      lit: inquiry.finding.kind === 'model' ? this.lasso : [],
    });
  }

  private begin(round: Round): void {
    const { film } = this;
    const isNewSearch = round.product !== this.round?.product;
    const clashing = round.nogood?.map((cube) => this.cubeInWords(cube, round.atoms)) ?? [];
    if (clashing.length > 0) {
      film.phase = 'Checking the lasso';
      film.step(
        `Rigid names tie the times together, and no model has ${codes(clashing)} at its times. The search starts again, and avoids one of these for ever.`,
        {
          lit: this.lasso,
          axioms: round.nogood?.flat().map((literal) => round.atoms.axiomOf(literal)),
        },
      );
    } else if (isNewSearch && this.rounds > 0) {
      film.phase = 'Checking the system';
      film.step(
        'No run breaks the formula. A second search makes sure that there is a run at all.',
      );
    }
    if (isNewSearch) {
      this.names = new Map();
      this.promises.clear();
      this.rounds++;
    }
    this.round = round;
    film.erase();
  }

  private observe(move: LassoMove): void {
    const { film, round } = this;
    if (round === undefined) return;
    if (move.kind === 'lasso') return this.showLasso(round, move.lasso);
    if (film.isFull) return;
    film.phase = 'Searching depth first';
    if (move.kind === 'enter') this.enter(round, move);
    else if (move.kind === 'cycle') this.closeCycle(round, move);
    else {
      const ids = move.nodes.map((node) => this.idOf(node));
      for (const id of ids) film.restyle(id, { faded: true, note: 'ruled out' });
      const names = codes(move.nodes.map((node) => this.nameOf(node)));
      film.step(
        `Every way on from ${names} has been tried, and none leads to a good cycle. The search backs up.`,
        { lit: ids },
      );
    }
  }

  private draw(round: Round, node: number): { place: string; owed: string[] } {
    const { state, formulas } = round.product.pairAt(node);
    const { name: place } = round.kripke.states[state % round.kripke.states.length];
    const name = `n${this.names.size}`;
    this.names.set(node, name);
    for (const formula of formulas) this.note(formula);
    const owed = formulas.map((formula) => this.textOf(formula, round.atoms));
    const lines = owed.length > MOST_LINES ? [...owed.slice(0, MOST_LINES - 1), '…'] : owed;
    const label = [place === '' ? name : `${name} · ${place}`, ...lines].join('\n');
    this.film.node({ id: this.idOf(node), label });
    return { place, owed };
  }

  private enter(round: Round, { node, by }: Extract<LassoMove, { kind: 'enter' }>): void {
    const { place, owed } = this.draw(round, node);
    const where = `${code(this.nameOf(node))}${place === '' ? '' : `, in ${code(place)}`}`;
    const demand =
      owed.length === 0 ? 'Nothing more is owed.' : `From here on ${codes(owed)} must hold.`;
    const lit = [this.idOf(node), ...(by === undefined ? [] : [this.link(round, by)])];
    const arrival =
      by === undefined ? `Start at ${where}.` : `${this.departure(round, by)} go on to ${where}.`;
    this.film.step(`${arrival} ${demand}`, { lit, axioms: by && factsOn(by, round) });
  }

  private closeCycle(round: Round, { by, pending }: Extract<LassoMove, { kind: 'cycle' }>): void {
    const owed = pending.map((id) => {
      const until = this.promises.get(id);
      if (id < 0) return 'it misses a set of fair states';
      return `${until ? code(this.textOf(until, round.atoms)) : 'a promise'} is put off all the way round`;
    });
    const verdict =
      owed.length === 0
        ? 'It is good: no promise is put off for ever.'
        : `It is not good, because ${owed[0]}.`;
    this.film.step(
      `${this.departure(round, by)} go back to ${code(this.nameOf(by.edge.to))}, which closes a cycle. ${verdict}`,
      { lit: [this.link(round, by), this.idOf(by.edge.to)], axioms: factsOn(by, round) },
    );
  }

  private showLasso(round: Round, { prefix, loop }: Lasso<Taken>): void {
    const { film } = this;
    const moves = [...prefix, ...loop];
    const nodes = [...new Set(moves.flatMap((move) => [move.from, move.edge.to]))];
    for (const node of nodes.slice(0, MOST_NODES))
      if (!this.names.has(node)) this.draw(round, node);
    const links = moves.map((move) => this.link(round, move));
    this.lasso = [...nodes.map((node) => this.idOf(node)), ...links];
    for (const id of this.lasso) film.restyle(id, { tone: 'added', note: 'on the lasso' });
    film.phase = 'Reading off the lasso';
    film.step(
      `A shortest way to the good cycle takes ${counted(prefix.length, 'move')}, and a loop through it that keeps every promise takes ${loop.length}.`,
      { lit: this.lasso },
    );
  }

  private departure({ atoms }: Round, move: Taken): string {
    const from = code(this.nameOf(move.from));
    const cube = cubeOn(move);
    return cube.length === 0
      ? `From ${from},`
      : `With ${code(this.cubeInWords(cube, atoms))} true at ${from},`;
  }

  /** One arrow stands for all the moves between two nodes, and is labelled by the latest. */
  private link({ atoms }: Round, move: Taken): string {
    const [source, target] = [this.idOf(move.from), this.idOf(move.edge.to)];
    const id = `${source} → ${target}`;
    const cube = cubeOn(move);
    const label =
      cube.length === 0 ? undefined : shortened(this.cubeInWords(cube, atoms), LONGEST_LABEL);
    this.film.edge({ id, source, target, label });
    return id;
  }

  private idOf(node: number): string {
    return `${this.rounds} ${node}`;
  }

  private nameOf(node: number): string {
    return this.names.get(node) ?? '';
  }

  private note(formula: Ltl): void {
    if (!formula.temporal || this.promises.has(formula.id)) return;
    this.promises.set(formula.id, formula);
    if ('operands' in formula) formula.operands.forEach((operand) => this.note(operand));
    else if ('operand' in formula) this.note(formula.operand);
    else if ('left' in formula) [formula.left, formula.right].forEach((side) => this.note(side));
  }

  private cubeInWords(cube: Cube, atoms: Atoms): string {
    const operands = cube.map((literal) => asSentence(atoms.axiomOf(literal)));
    return this.printer.sentence({ kind: 'and', operands });
  }

  private textOf(formula: Ltl, atoms: Atoms): string {
    return shortened(this.printer.sentence(sentenceOf(formula, atoms)), LONGEST_FORMULA);
  }
}

/** The edges of a product carry what holds as they are taken. */
function cubeOn({ edge }: Taken): Cube {
  return 'cube' in edge ? (edge.cube as Cube) : [];
}

function factsOn(move: Taken, { atoms }: Round): LogicalAxiom[] {
  return cubeOn(move).map((literal) => atoms.axiomOf(literal));
}

function verdictOf({ finding, seeks, answer }: Inquiry): string {
  if (finding.kind === 'unknown') return `The answer is unknown, because ${finding.reason}.`;
  if (answer === 'inconsistent') return 'There is no run at all.';
  const run = seeks === 'model' ? 'run that satisfies the formula' : 'run that breaks the formula';
  return finding.kind === 'model'
    ? `The lasso is a ${run}, so the answer is ${answer}.`
    : `There is no ${run}, so the answer is ${answer}.`;
}

function sentenceOf(formula: Ltl, atoms: Atoms): Sentence {
  const of = (part: Ltl): Sentence => sentenceOf(part, atoms);
  const not = (part: Ltl): Sentence => ({ kind: 'not', operand: of(part) });
  switch (formula.kind) {
    case 'literal':
      return asSentence(atoms.axiomOf(formula.literal));
    case 'and':
    case 'or':
      return { kind: formula.kind, operands: formula.operands.map(of) };
    case 'next':
      return { kind: 'next', operand: of(formula.operand) };
    case 'postponed':
      return of(formula.operand);
    default: {
      const { kind, bounds, left, right } = formula;
      const isUntil = kind === 'until';
      if (left.kind === (isUntil ? 'and' : 'or') && left.operands.length === 0)
        return { kind: isUntil ? 'eventually' : 'always', bounds, operand: of(right) };
      if (isUntil) return { kind, bounds, left: of(left), right: of(right) };
      return {
        kind: 'not',
        operand: { kind: 'until', bounds, left: not(left), right: not(right) },
      };
    }
  }
}
