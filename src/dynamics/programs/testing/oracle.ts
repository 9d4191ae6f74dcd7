// The definitions, applied to every model of a closed document: concrete worlds, programs as trees,
// and formulas with explicit clocks. It shares no code with the engine or the automaton core.
import type { Automaton } from '../../../model/definitions.ts';
import { asAxiom, type Call, type Program, type Sentence } from '../../../model/sentences.ts';
import type { Domain } from '../../actions/domain.ts';
import { StepOracle, type SmallWorld } from '../../actions/testing/oracle.ts';
import { Replay, type Truths } from '../../temporal/core/replay.ts';

/** A program, a state of the automaton, or `terminated` or `failed`. */
type Rest = Program | string;

interface Node {
  readonly id: number;
  readonly rest: Rest;
  readonly world: SmallWorld;
  steps?: { to: Node; duration: number }[];
  isBroken?: boolean;
}

/** That a sentence has a value, some time after its clock started. */
interface Duty {
  readonly sentence: Sentence;
  readonly value: boolean;
  readonly clock: number;
}

interface Way {
  readonly next: Duty[];
  readonly waiting: string[];
}

interface Vertex {
  readonly node: Node;
  readonly duties: Duty[];
  readonly into: { from: string; waiting: string[] }[];
}

const NOWHERE = { start: 0, end: 0 };
const SKIP: Program = { kind: 'skip', ...NOWHERE };
const TRUE: Sentence = { kind: 'and', operands: [] };
const FREE: Way[] = [{ next: [], waiting: [] }];

const not = (operand: Sentence): Sentence => ({ kind: 'not', operand });
const test = (condition: Sentence): Program => ({ kind: 'test', condition, ...NOWHERE });
const then = (first: Program, second: Program): Program =>
  first.kind === 'skip' ? second : { kind: 'sequence', parts: [first, second], ...NOWHERE };
const both = (left: Way[], right: Way[]): Way[] =>
  left.flatMap((one) =>
    right.map((other) => ({
      next: [...one.next, ...other.next],
      waiting: [...one.waiting, ...other.waiting],
    })),
  );

export class RunOracle {
  private readonly steps: StepOracle;
  private readonly automaton?: Automaton;
  private readonly initial: Node[];
  private readonly nodes = new Map<string, Node>();
  private readonly ids = new Map<object, number>();
  private readonly quantified = new Map<string, boolean>();

  constructor(
    private readonly domain: Domain,
    name: string,
  ) {
    this.steps = new StepOracle(domain);
    const block = domain.block(name)!;
    if (block.kind === 'automaton') this.automaton = block;
    const starts: readonly Rest[] =
      block.kind === 'program' ? [block.body] : this.automaton!.initial;
    this.initial = this.steps
      .models(2)
      .flatMap((world) => starts.map((rest) => this.node(rest, world)));
  }

  answer(mode: 'verify' | 'satisfiable', sentence: Sentence): string {
    if (this.initial.length === 0) return 'inconsistent';
    const reached = new Set(this.initial);
    for (const node of reached) for (const { to } of this.stepsOf(node)) reached.add(to);
    if ([...reached].some(({ isBroken }) => isBroken)) return 'ill-defined';
    const isSought = mode === 'satisfiable';
    return this.hasRun(this.initial, sentence, isSought) === isSought ? 'yes' : 'no';
  }

  /** Lists the lassos of up to so many positions, and reads the sentence off each. */
  hasShortRun(sentence: Sentence, longest: number): boolean {
    const extend = (path: Node[], durations: number[]): boolean =>
      this.stepsOf(path.at(-1)!).some(({ to, duration }) => {
        const all = [...durations, duration];
        const closes = path.some((node, loopStart) => {
          if (node !== to || !path.slice(loopStart).some((each) => this.accepts(each)))
            return false;
          const leaf = (part: Sentence): Truths | undefined =>
            this.decide(part, path[0]) === undefined
              ? undefined
              : path.map((at) => this.decide(part, at));
          return new Replay({ length: path.length, loopStart, durations: all }, leaf).truthsOf(
            sentence,
          )[0];
        });
        return closes || (path.length < longest && extend([...path, to], all));
      });
    return this.initial.some((start) => extend([start], []));
  }

  private node(rest: Rest, world: SmallWorld): Node {
    const key = `${this.idOf(world)} ${typeof rest === 'string' ? rest : this.spelled(rest)}`;
    if (!this.nodes.has(key)) this.nodes.set(key, { id: this.nodes.size, rest, world });
    return this.nodes.get(key)!;
  }

  private spelled(program: Program): string {
    if (program.end > 0) return String(this.idOf(program));
    return 'parts' in program
      ? `${program.kind}(${program.parts.map((part) => this.spelled(part))})`
      : 'skip';
  }

  private idOf(thing: object): number {
    if (!this.ids.has(thing)) this.ids.set(thing, this.ids.size);
    return this.ids.get(thing)!;
  }

  private stepsOf(node: Node): NonNullable<Node['steps']> {
    if (node.steps !== undefined) return node.steps;
    const { rest, world } = node;
    if (rest === 'terminated' || rest === 'failed')
      return (node.steps = [{ to: node, duration: 0 }]);
    const moves: [Call, Rest][] =
      typeof rest === 'string'
        ? this.automaton!.transitions.filter(
            ({ from, call }) => from === rest && this.steps.isEnabled(world, call),
          ).map(({ call, to }) => [call, to])
        : this.moves(rest, world);
    node.steps = moves.flatMap(([call, after]) => {
      const successors = this.steps.successors(world, call);
      node.isBroken ||= successors.length === 0 || this.steps.hasConflict(world, call);
      return successors.map((next) => ({
        to: this.node(after, next),
        duration: this.steps.action(call).duration,
      }));
    });
    if (typeof rest === 'string') return node.steps;
    if (this.isFinal(rest, world))
      node.steps.push({ to: this.node('terminated', world), duration: 0 });
    else if (moves.length === 0) node.steps.push({ to: this.node('failed', world), duration: 0 });
    return node.steps;
  }

  /** What a name or an `if` abbreviates. */
  private expanded(program: Program): Program {
    const block = program.kind === 'call' ? this.domain.block(program.name) : undefined;
    if (block?.kind === 'program') return this.expanded(block.body);
    if (program.kind !== 'if') return program;
    const { condition, body, otherwise = SKIP } = program;
    return {
      kind: 'choice',
      parts: [then(test(condition), body), then(test(not(condition)), otherwise)],
      ...NOWHERE,
    };
  }

  private isFinal(given: Program, world: SmallWorld): boolean {
    const program = this.expanded(given);
    if (program.kind === 'test' || program.kind === 'while')
      return this.steps.holds(world, asAxiom(program.condition)!) === (program.kind === 'test');
    if (!('parts' in program)) return program.kind !== 'call';
    return program.parts[program.kind === 'choice' ? 'some' : 'every']((part) =>
      this.isFinal(part, world),
    );
  }

  private moves(given: Program, world: SmallWorld): [Call, Program][] {
    const program = this.expanded(given);
    const within = (part: Program, wrap: (rest: Program) => Program): [Call, Program][] =>
      this.moves(part, world).map(([call, rest]) => [call, wrap(rest)]);
    switch (program.kind) {
      case 'call':
        return this.steps.isEnabled(world, program) ? [[program, SKIP]] : [];
      case 'while':
      case 'star':
        return program.kind === 'while' && this.isFinal(program, world)
          ? []
          : within(program.body, (rest) => then(rest, program));
      case 'choice':
        return program.parts.flatMap((part) => this.moves(part, world));
      case 'interleaving':
        return program.parts.flatMap((part, i) =>
          within(part, (rest) => ({ ...program, ...NOWHERE, parts: program.parts.with(i, rest) })),
        );
      case 'sequence': {
        const [first, ...others] = program.parts;
        const second: Program =
          others.length === 1 ? others[0] : { ...program, ...NOWHERE, parts: others };
        return [
          ...within(first, (rest) => then(rest, second)),
          ...(this.isFinal(first, world) ? this.moves(second, world) : []),
        ];
      }
      default:
        return [];
    }
  }

  private accepts({ rest }: Node): boolean {
    return this.automaton?.accepting.includes(rest as string) ?? true;
  }

  private decide(sentence: Sentence, node: Node): boolean | undefined {
    if (sentence.kind === 'atom') return this.steps.holds(node.world, sentence.axiom);
    if (sentence.kind === 'terminated' || sentence.kind === 'failed')
      return node.rest === sentence.kind;
    if (sentence.kind !== 'somerun' && sentence.kind !== 'allruns') return undefined;
    const [key, isSome] = [`${this.idOf(sentence)} ${node.id}`, sentence.kind === 'somerun'];
    if (!this.quantified.has(key))
      this.quantified.set(key, this.hasRun([node], sentence.operand, isSome) === isSome);
    return this.quantified.get(key);
  }

  private keyOf({ sentence, value, clock }: Duty): string {
    return `${this.idOf(sentence)}${value ? '+' : '-'}${clock}`;
  }

  /** Every way to do a duty at a node that is left by a step of this duration. */
  private ways(duty: Duty, node: Node, duration: number): Way[] {
    const { sentence, value } = duty;
    const of = (part: Sentence, wanted: boolean): Way[] =>
      this.ways({ sentence: part, value: wanted, clock: 0 }, node, duration);
    switch (sentence.kind) {
      case 'not':
        return of(sentence.operand, !value);
      case 'and':
      case 'or': {
        const parts = sentence.operands.map((part) => of(part, value));
        return (sentence.kind === 'and') === value ? parts.reduce(both, FREE) : parts.flat();
      }
      case 'implies':
        return value
          ? [...of(sentence.left, false), ...of(sentence.right, true)]
          : both(of(sentence.left, true), of(sentence.right, false));
      case 'iff':
        return [true, false].flatMap((left) =>
          both(of(sentence.left, left), of(sentence.right, left === value)),
        );
      case 'next':
        return [{ next: [{ sentence: sentence.operand, value, clock: 0 }], waiting: [] }];
      case 'until':
      case 'eventually':
      case 'always': {
        const { from, to } = sentence.bounds;
        const isPromise = value !== (sentence.kind === 'always');
        if (duty.clock > to) return isPromise ? [] : FREE;
        const left = of(sentence.kind === 'until' ? sentence.left : TRUE, isPromise);
        const right = of(sentence.kind === 'until' ? sentence.right : sentence.operand, value);
        const clock = Math.min(duty.clock + duration, to === Infinity ? from : to + 1);
        const later = [
          {
            next: [{ ...duty, clock }],
            waiting: isPromise && clock === duty.clock ? [this.keyOf(duty)] : [],
          },
        ];
        const isDue = duty.clock >= from;
        return isPromise
          ? [...(isDue ? right : []), ...both(left, later)]
          : both(isDue ? right : FREE, [...left, ...later]);
      }
      default:
        return this.decide(sentence, node) === value ? FREE : [];
    }
  }

  /** Builds the whole product, and prunes it until each vertex can reach an end to each wait. */
  private hasRun(starts: readonly Node[], sentence: Sentence, value: boolean): boolean {
    const vertices = new Map<string, Vertex>();
    const vertexOf = (node: Node, given: Duty[]): Vertex => {
      const duties = new Map(given.map((duty) => [this.keyOf(duty), duty]));
      const key = `${node.id} ${[...duties.keys()].sort()}`;
      if (!vertices.has(key)) vertices.set(key, { node, duties: [...duties.values()], into: [] });
      return vertices.get(key)!;
    };
    for (const start of starts) vertexOf(start, [{ sentence, value, clock: 0 }]);
    const waits = new Set(['acceptance']);
    for (const [from, { node, duties }] of vertices)
      for (const { to, duration } of this.stepsOf(node))
        for (const { next, waiting } of duties
          .map((duty) => this.ways(duty, node, duration))
          .reduce(both, FREE)) {
          for (const wait of waiting) waits.add(wait);
          vertexOf(to, next).into.push({
            from,
            waiting: this.accepts(node) ? waiting : [...waiting, 'acceptance'],
          });
        }
    let kept = new Set(vertices.keys());
    for (let size = -1; size !== kept.size;) {
      size = kept.size;
      for (const wait of waits) {
        const arcsInto = (key: string): Vertex['into'] =>
          vertices.get(key)!.into.filter(({ from }) => kept.has(from));
        const served = [...kept].flatMap(arcsInto).filter(({ waiting }) => !waiting.includes(wait));
        const reaching = new Set(served.map(({ from }) => from));
        for (const key of reaching) for (const { from } of arcsInto(key)) reaching.add(from);
        kept = reaching;
      }
    }
    return kept.size > 0;
  }
}
