// The definitions of dynamic logic and CTL, by search over pairs of a small world and the rest of a program.
import { entity } from '../../../model/entities.ts';
import type { Call, Program, Sentence } from '../../../model/sentences.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import type { Domain } from '../../actions/domain.ts';
import { StepOracle, type SmallWorld } from '../../actions/testing/oracle.ts';

type AnyCall = Pick<Call, 'name' | 'arguments'>;

/** Each is made once, and remembers what follows it. */
interface Configuration {
  readonly world: SmallWorld;
  readonly rest: readonly Program[];
  following?: readonly Configuration[];
}

const NOWHERE = { start: 0, end: 0 };
const ANY: Program = { kind: 'call', name: 'any', arguments: [], ...NOWHERE };
const MANY: Program = { kind: 'star', body: ANY, ...NOWHERE };

export class DynamicOracle {
  readonly steps: StepOracle;

  private readonly truths = new Map<Sentence, Map<SmallWorld, boolean>>();
  private readonly moves = new Map<SmallWorld, Map<string, SmallWorld[]>>();
  private readonly configurations = new Map<string, Configuration>();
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
    const isOpen = (each: Configuration): boolean => left(each.world) && !right(each.world);
    const completes = (starts: Configuration[]): boolean =>
      this.closure(starts).some(({ rest }) => rest.length === 0);
    const undecided = this.closure([this.configuration(world, [sentence.program ?? MANY])], isOpen);
    if (sentence.kind === 'EU') return completes(undecided.filter((each) => right(each.world)));
    const endsOpen = undecided.some((each) => isOpen(each) && each.rest.length === 0);
    return !endsOpen && !completes(undecided.filter((each) => !isOpen(each) && !right(each.world)));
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

  private search(world: SmallWorld, program: Program): Configuration[] {
    return this.closure([this.configuration(world, [program])]);
  }

  /** All that can follow, going on only from those that pass. */
  private closure(
    starts: readonly Configuration[],
    passes: (each: Configuration) => boolean = () => true,
  ): Configuration[] {
    const found = new Set(starts);
    for (const each of found)
      if (passes(each))
        for (const next of (each.following ??= this.following(each))) found.add(next);
    return [...found];
  }

  private configuration(world: SmallWorld, rest: readonly Program[]): Configuration {
    const key = [world, ...rest].map((part) => this.numberOf(part)).join();
    if (!this.configurations.has(key)) this.configurations.set(key, { world, rest });
    return this.configurations.get(key)!;
  }

  private following({ world, rest: [first, ...rest] }: Configuration): Configuration[] {
    const then = (...parts: Program[]): Configuration =>
      this.configuration(world, [...parts, ...rest]);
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
          .map((next) => this.configuration(next, rest));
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
