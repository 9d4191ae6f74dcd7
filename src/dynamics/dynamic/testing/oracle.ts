// The definitions of dynamic logic and CTL, by search over pairs of a small world and the rest of a program.
import { entity } from '../../../model/entities.ts';
import type { Call, Program, Sentence } from '../../../model/sentences.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import type { Domain } from '../../actions/domain.ts';
import { StepOracle, type SmallWorld } from '../../actions/testing/oracle.ts';

type AnyCall = Pick<Call, 'name' | 'arguments'>;

/** `mark` is what a search remembers of the states so far. */
interface Configuration {
  readonly world: SmallWorld;
  readonly rest: readonly Program[];
  readonly mark: string;
}

const NOWHERE = { start: 0, end: 0 };
const ANY: Program = { kind: 'call', name: 'any', arguments: [], ...NOWHERE };
const MANY: Program = { kind: 'star', body: ANY, ...NOWHERE };

export class DynamicOracle {
  readonly steps: StepOracle;

  private readonly truths = new Map<Sentence, Map<SmallWorld, boolean>>();
  private readonly moves = new Map<SmallWorld, Map<string, SmallWorld[]>>();
  private readonly numbers = new Map<object, number>();

  constructor(private readonly domain: Domain) {
    this.steps = new StepOracle(domain);
  }

  models(mode: 'satisfiable' | 'entails' | 'valid'): SmallWorld[] {
    if (mode === 'valid') return this.steps.models(2, 'ignored');
    const { definitions } = this.domain.script;
    return this.steps
      .models(2)
      .filter((world) =>
        definitions.every((each) => each.kind !== 'sentence' || this.holds(world, each.sentence)),
      );
  }

  holds(world: SmallWorld, sentence: Sentence): boolean {
    if (!this.truths.has(sentence)) this.truths.set(sentence, new Map());
    const known = this.truths.get(sentence)!;
    if (!known.has(world)) known.set(world, this.evaluate(world, sentence));
    return known.get(world)!;
  }

  successors(world: SmallWorld, call: AnyCall): SmallWorld[] {
    if (!this.moves.has(world)) this.moves.set(world, new Map());
    const known = this.moves.get(world)!;
    const key = [call.name, ...call.arguments.map(({ iri }) => iri)].join();
    if (!known.has(key)) {
      const isEnabled = this.steps
        .action(call)
        .preconditions.every((pre) => this.holds(world, pre));
      known.set(key, isEnabled ? this.steps.successors(world, call) : []);
    }
    return known.get(key)!;
  }

  /** The worlds one call of `any` away. */
  next(world: SmallWorld): SmallWorld[] {
    return this.search(world, ANY)
      .filter(({ rest }) => rest.length === 0)
      .map((each) => each.world);
  }

  private evaluate(world: SmallWorld, sentence: Sentence): boolean {
    const here = (part: Sentence): boolean => this.holds(world, part);
    const inOperand = (other: SmallWorld): boolean =>
      'operand' in sentence && this.holds(other, sentence.operand);
    const ends = (program: Program): SmallWorld[] =>
      this.search(world, program).flatMap((each) => (each.rest.length === 0 ? each.world : []));
    switch (sentence.kind) {
      case 'atom':
        return this.steps.holds(world, sentence.axiom);
      case 'not':
        return !here(sentence.operand);
      case 'and':
        return sentence.operands.every(here);
      case 'or':
        return sentence.operands.some(here);
      case 'implies':
        return !here(sentence.left) || here(sentence.right);
      case 'iff':
        return here(sentence.left) === here(sentence.right);
      case 'diamond':
        return ends(sentence.program).some(inOperand);
      case 'box':
        return ends(sentence.program).every(inOperand);
      case 'throughout':
        return this.search(world, sentence.program).every((each) => inOperand(each.world));
      case 'EX':
      case 'EF':
        return ends(sentence.kind === 'EX' ? ANY : MANY).some(inOperand);
      case 'AX':
      case 'AG':
        return ends(sentence.kind === 'AX' ? ANY : MANY).every(inOperand);
      case 'AF':
        return this.onAllPaths(world, () => true, inOperand);
      case 'EG':
        return !this.onAllPaths(
          world,
          () => true,
          (other) => !inOperand(other),
        );
      case 'EU':
      case 'AU':
        return this.until(world, sentence);
      default:
        throw new Error(`${sentence.kind} is no operator of dynamic logic`);
    }
  }

  private until(world: SmallWorld, sentence: Sentence & { kind: 'EU' | 'AU' }): boolean {
    const [left, right] = [sentence.left, sentence.right].map(
      (side) => (other: SmallWorld) => this.holds(other, side),
    );
    if (sentence.kind === 'AU' && !sentence.program) return this.onAllPaths(world, left, right);
    const judge = (mark: string, other: SmallWorld): string => {
      if (mark !== '') return mark;
      if (right(other)) return 'met';
      return left(other) ? '' : 'broken';
    };
    const verdicts = this.search(world, sentence.program ?? MANY, judge)
      .filter(({ rest }) => rest.length === 0)
      .map(({ mark }) => mark === 'met');
    return sentence.kind === 'EU' ? verdicts.includes(true) : !verdicts.includes(false);
  }

  /** Fails at a state with neither side, at a dead end, and on coming back to a state of the path. */
  private onAllPaths(
    start: SmallWorld,
    left: (world: SmallWorld) => boolean,
    right: (world: SmallWorld) => boolean,
  ): boolean {
    const isSafe = new Map<SmallWorld, boolean>();
    const visit = (world: SmallWorld): boolean => {
      if (right(world)) return true;
      if (isSafe.has(world)) return isSafe.get(world)!;
      isSafe.set(world, false);
      const next = this.next(world);
      isSafe.set(world, left(world) && next.length > 0 && next.every(visit));
      return isSafe.get(world)!;
    };
    return visit(start);
  }

  private search(
    world: SmallWorld,
    program: Program,
    judge: (mark: string, world: SmallWorld) => string = () => '',
  ): Configuration[] {
    const found = new Map<string, Configuration>();
    const add = (each: Configuration): void => {
      const mark = judge(each.mark, each.world);
      const key = mark + [each.world, ...each.rest].map((part) => this.numberOf(part)).join();
      if (!found.has(key)) found.set(key, { ...each, mark });
    };
    add({ world, rest: [program], mark: '' });
    for (const each of found.values()) this.following(each).forEach(add);
    return [...found.values()];
  }

  private following({ world, rest: [first, ...rest], mark }: Configuration): Configuration[] {
    const then = (...parts: Program[]): Configuration => ({
      world,
      rest: [...parts, ...rest],
      mark,
    });
    if (first === undefined) return [];
    switch (first.kind) {
      case 'skip':
        return [then()];
      case 'test':
        return this.holds(world, first.condition) ? [then()] : [];
      case 'sequence':
        return [then(...first.parts)];
      case 'choice':
        return first.parts.map((part) => then(part));
      case 'star':
        return [then(), then(first.body, first)];
      case 'if':
        if (this.holds(world, first.condition)) return [then(first.body)];
        return [first.otherwise ? then(first.otherwise) : then()];
      case 'while':
        return [this.holds(world, first.condition) ? then(first.body, first) : then()];
      case 'call': {
        const block = this.domain.block(first.name);
        if (block?.kind === 'program') return [then(block.body)];
        return (first.name === 'any' ? this.everyCall() : [first])
          .flatMap((call) => this.successors(world, call))
          .map((next) => ({ world: next, rest, mark }));
      }
      default:
        throw new Error('Interleaving has no meaning here');
    }
  }

  private everyCall(): AnyCall[] {
    return this.domain.actions.flatMap(({ name }) =>
      ['a', 'b'].map((each) => ({ name, arguments: [entity('NamedIndividual', PLAIN + each)] })),
    );
  }

  private numberOf(part: object): number {
    if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return this.numbers.get(part)!;
  }
}
