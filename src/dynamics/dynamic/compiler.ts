import type { NamedIndividual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { asAxiom, type Call, type Program, type Sentence } from '../../model/sentences.ts';
import type { Span } from '../../model/source.ts';
import type { Domain, GroundAction } from '../actions/domain.ts';
import { refuse } from '../refusal.ts';
import {
  ALWAYS,
  and,
  END,
  not,
  START,
  type Edge,
  type Formula,
  type Move,
  type Option,
  type Reach,
} from './formula.ts';
import { allCalls } from './individuals.ts';
import { isLinear } from './operators.ts';

const MOST_EDGES = 500_000;

/** An automaton in the making. No edge enters `START` or leaves `END`. */
class Draft {
  size = 2;
  hasLoops = false;
  readonly edges: Edge[] = [];

  newState(): number {
    return this.size++;
  }

  /** A new state, entered from this one, for a loop to return to. */
  newLoop(from: number): number {
    const to = this.newState();
    this.add({ from, to });
    this.hasLoops = true;
    return to;
  }

  add(edge: Edge): void {
    if (this.edges.push(edge) > MOST_EDGES)
      throw new LimitReached('the program is too long once its named parts are written out');
  }

  finish(): Reach {
    return { kind: 'reach', size: this.size, edges: this.edges, hasLoops: this.hasLoops };
  }
}

type Ends = readonly [from: number, to: number];

/** Turns sentences into formulas and programs into automata, and refuses what has no meaning. */
export class Compiler {
  private readonly formulas = new Map<Sentence, Formula>();
  private readonly moves = new Map<GroundAction, Move>();
  /** The programs and actions that are being compiled. */
  private readonly open = new Set<string>();
  private anyOptions: readonly Option[] | undefined;

  constructor(private readonly domain: Domain) {}

  formula(sentence: Sentence): Formula {
    const formula = this.formulas.get(sentence) ?? this.compile(sentence);
    this.formulas.set(sentence, formula);
    return formula;
  }

  private compile(sentence: Sentence): Formula {
    if (isLinear(sentence))
      refuse(
        'an operator of linear time cannot be mixed with modalities or asked with ? valid',
        'Use a path quantifier such as AG or EF',
      );
    const axiom = asAxiom(sentence);
    if (axiom !== undefined) return { kind: 'plain', axiom };
    const inner = (part: Sentence): Formula => this.formula(part);
    switch (sentence.kind) {
      case 'not':
        return not(inner(sentence.operand));
      case 'and':
        return and(...sentence.operands.map(inner));
      case 'or':
        return not(and(...sentence.operands.map(inner).map(not)));
      case 'implies':
        return not(and(inner(sentence.left), not(inner(sentence.right))));
      case 'iff':
        return { kind: 'iff', left: inner(sentence.left), right: inner(sentence.right) };
      case 'diamond':
        return this.endsIn(sentence.program, inner(sentence.operand));
      case 'box':
        return not(this.endsIn(sentence.program, not(inner(sentence.operand))));
      case 'throughout':
        return not(this.passes(sentence.program, not(inner(sentence.operand))));
      case 'EU':
      case 'AU':
        return this.until(sentence, inner(sentence.left), inner(sentence.right));
      default:
        return this.branching(sentence);
    }
  }

  private branching(sentence: Sentence): Formula {
    const operand = 'operand' in sentence ? this.formula(sentence.operand) : ALWAYS;
    switch (sentence.kind) {
      case 'EX':
        return this.nextIs(operand);
      case 'AX':
        return not(this.nextIs(not(operand)));
      case 'EF':
        return this.leadsTo(operand);
      case 'AG':
        return not(this.leadsTo(not(operand)));
      case 'EG':
        return this.stays(operand);
      case 'AF':
        return not(this.stays(not(operand)));
      default:
        return refuse(
          `"${sentence.kind}" speaks of the runs of a system or a program`,
          'Ask with ? verify … on NAME',
        );
    }
  }

  /**
   * Without a program, `A` ranges over maximal paths. The paper on temporal dynamic description
   * logic lets it range over `any*`, whose empty run makes `AF φ` and `EG φ` equal to `φ`.
   */
  private until(
    { kind, program }: Sentence & { kind: 'EU' | 'AU' },
    left: Formula,
    right: Formula,
  ): Formula {
    if (kind === 'EU')
      return program ? this.inTwoPhases(program, left, right) : this.leadsTo(right, left);
    const waiting = not(right);
    const broken = and(not(left), waiting);
    if (program !== undefined) return not(this.inTwoPhases(program, waiting, broken, waiting));
    return and(not(this.leadsTo(broken, waiting)), not(this.stays(waiting)));
  }

  private endsIn(program: Program, goal: Formula): Reach {
    const draft = new Draft();
    const last = draft.newState();
    this.build(draft, program, [START, last], []);
    draft.add({ from: last, to: END, test: goal });
    return draft.finish();
  }

  /** The goal holds at some point of an attempt, which need not complete. */
  private passes(program: Program, goal: Formula): Reach {
    const draft = new Draft();
    this.build(draft, program, [START, draft.newState()], []);
    for (let from = 0; from < draft.size; from++)
      if (from !== END) draft.add({ from, to: END, test: goal });
    return draft.finish();
  }

  /**
   * Some complete run keeps to `kept` until it meets `turn`, and is free from then on. With
   * `atEnd`, it may also keep to it all the way, and stop in a state where that holds.
   */
  private inTwoPhases(program: Program, kept: Formula, turn: Formula, atEnd?: Formula): Reach {
    const draft = new Draft();
    const last = draft.newState();
    this.build(draft, program, [START, last], []);
    const { size } = draft;
    const edges = draft.edges.splice(0);
    draft.size *= 2;
    for (const edge of edges) draft.add(edge.move ? { ...edge, test: kept } : edge);
    for (let from = 0; from < size; from++)
      if (from !== END) draft.add({ from, to: from + size, test: turn });
    for (const edge of edges) draft.add({ ...edge, from: edge.from + size, to: edge.to + size });
    draft.add({ from: last + size, to: END });
    if (atEnd !== undefined) draft.add({ from: last, to: END, test: atEnd });
    return draft.finish();
  }

  private nextIs(goal: Formula): Reach {
    const draft = new Draft();
    const last = draft.newState();
    for (const option of this.any()) draft.add({ from: START, to: last, ...option });
    draft.add({ from: last, to: END, test: goal });
    return draft.finish();
  }

  private leadsTo(goal: Formula, test?: Formula): Reach {
    const draft = new Draft();
    const loop = draft.newLoop(START);
    for (const option of this.any()) draft.add({ from: loop, to: loop, test, ...option });
    draft.add({ from: loop, to: END, test: goal });
    return draft.finish();
  }

  private stays(operand: Formula): Formula {
    return { kind: 'stay', operand, options: this.any() };
  }

  /** Adds the program's runs as paths between the two states. `spans` are the calls that led here. */
  private build(draft: Draft, program: Program, [from, to]: Ends, spans: readonly Span[]): void {
    const part = (inner: Program, ...ends: Ends): void => this.build(draft, inner, ends, spans);
    const tested = (source: number, test: Formula): number => {
      const target = draft.newState();
      draft.add({ from: source, to: target, test });
      return target;
    };
    switch (program.kind) {
      case 'call':
        return this.buildCall(draft, program, [from, to], spans);
      case 'skip':
        return draft.add({ from, to });
      case 'test':
        return draft.add({ from, to, test: this.formula(program.condition) });
      case 'choice':
        return program.parts.forEach((each) => part(each, from, to));
      case 'sequence': {
        const states = [from, ...program.parts.slice(1).map(() => draft.newState()), to];
        if (program.parts.length === 0) draft.add({ from, to });
        return program.parts.forEach((each, i) => part(each, states[i], states[i + 1]));
      }
      case 'star': {
        const loop = draft.newLoop(from);
        part(program.body, loop, loop);
        return draft.add({ from: loop, to });
      }
      case 'if': {
        const condition = this.formula(program.condition);
        part(program.body, tested(from, condition), to);
        if (program.otherwise === undefined) return draft.add({ from, to, test: not(condition) });
        return part(program.otherwise, tested(from, not(condition)), to);
      }
      case 'while': {
        const condition = this.formula(program.condition);
        const loop = draft.newLoop(from);
        part(program.body, tested(loop, condition), loop);
        return draft.add({ from: loop, to, test: not(condition) });
      }
      case 'interleaving':
        refuse('interleaving cannot stand in a modality', 'Ask with ? verify … on NAME');
    }
  }

  private buildCall(draft: Draft, call: Call, [from, to]: Ends, outer: readonly Span[]): void {
    const spans = [...outer, { start: call.start, end: call.end }];
    const block = this.domain.block(call.name);
    if (block?.kind === 'program' && call.arguments.length === 0)
      return this.within(call.name, () => this.build(draft, block.body, [from, to], spans));
    if (block !== undefined || call.name !== 'any' || call.arguments.length > 0)
      return draft.add({ from, to, move: this.move(call.name, call.arguments), spans });
    for (const { move } of this.any()) draft.add({ from, to, move, spans });
  }

  /** The calls that the CTL operators range over. */
  private any(): readonly Option[] {
    this.anyOptions ??= this.within('any', () => {
      const block = this.domain.block('any');
      if (block?.kind !== 'program')
        return allCalls(this.domain).map((call) => ({
          move: this.move(call.name, call.arguments),
          spans: [],
        }));
      const draft = new Draft();
      this.build(draft, block.body, [START, END], []);
      return draft.edges.map(({ from, to, move, spans = [] }) =>
        move !== undefined && from === START && to === END
          ? { move, spans }
          : refuse('"any" must be a choice among calls', 'Write it as: program any { a | b(x) }'),
      );
    });
    return this.anyOptions;
  }

  private move(name: string, given: readonly NamedIndividual[]): Move {
    const action = this.domain.ground({ name, arguments: given });
    if (action.regions.length > 0)
      refuse(`action ${name}: occlusion regions make dynamic formulas undecidable`, 'Use ? after');
    const move = this.moves.get(action) ?? {
      action,
      preconditions: this.within(name, () => action.preconditions.map((pre) => this.formula(pre))),
    };
    this.moves.set(action, move);
    return move;
  }

  private within<Result>(name: string, work: () => Result): Result {
    if (this.open.has(name)) refuse(`recursive definition of ${name}`, 'Use * or while');
    this.open.add(name);
    const result = work();
    this.open.delete(name);
    return result;
  }
}
