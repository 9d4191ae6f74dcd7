import type { Automaton, Definition } from '../../model/definitions.ts';
import { InputError } from '../../model/errors.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Call, Program, Sentence } from '../../model/sentences.ts';
import type { Domain } from '../actions/domain.ts';
import { refuse } from '../refusal.ts';
import { testOf } from './admission.ts';
import type { Knowledge } from './knowledge.ts';
import { Remainders, type Remainder } from './remainders.ts';
import { Repertoire } from './repertoire.ts';

export type Subject = Definition & { readonly kind: 'program' | 'automaton' };

/** A program or an automaton, as the remainders from which its runs start. Throws `Refusal` and `InputError`. */
export class Control {
  readonly remainders: Remainders;
  readonly repertoire: Repertoire;
  readonly initial: readonly Remainder[];
  readonly tests: Shared[] = [];

  /** A program that is being compiled has no remainder yet. */
  private readonly programs = new Map<string, Remainder | undefined>();

  constructor(
    readonly domain: Domain,
    subject: Subject,
    readonly knowledge: Knowledge,
  ) {
    this.remainders = new Remainders(knowledge.algebra);
    this.repertoire = new Repertoire(domain, knowledge);
    this.initial =
      subject.kind === 'program'
        ? [this.named(subject.name, subject.body)]
        : this.statesOf(subject);
  }

  private statesOf({ initial, accepting, transitions }: Automaton): Remainder[] {
    const { remainders } = this;
    const accepted = new Set(accepting);
    const states = new Map<string, { state: Remainder; exits: Remainder[] }>();
    const entryOf = (name: string): { state: Remainder; exits: Remainder[] } => {
      const exits: Remainder[] = [];
      const entry = states.get(name) ?? {
        state: remainders.state(name, accepted.has(name), exits),
        exits,
      };
      states.set(name, entry);
      return entry;
    };
    for (const { from, to, call } of transitions)
      entryOf(from).exits.push(remainders.sequence(this.action(call), entryOf(to).state));
    return initial.map((name) => entryOf(name).state);
  }

  private named(name: string, body: Program): Remainder {
    if (!this.programs.has(name)) {
      this.programs.set(name, undefined);
      this.programs.set(name, this.compile(body, name));
    }
    return (
      this.programs.get(name) ??
      refuse(`recursive program ${name}: verification is undecidable`, 'Write it with while or *')
    );
  }

  private compile(program: Program, owner: string): Remainder {
    const { remainders } = this;
    const compile = (part: Program): Remainder => this.compile(part, owner);
    switch (program.kind) {
      case 'call':
        return this.called(program);
      case 'skip':
        return remainders.skip;
      case 'test':
        return this.testsOf(program.condition, owner).holds;
      case 'star':
        return remainders.star(compile(program.body));
      case 'sequence':
        return program.parts
          .map(compile)
          .reduceRight((second, first) => remainders.sequence(first, second));
      case 'choice':
        return remainders.choice(program.parts.map(compile));
      case 'interleaving':
        return remainders.interleaving(program.parts.map(compile), program.parts);
      case 'if': {
        const { holds, fails } = this.testsOf(program.condition, owner);
        return remainders.choice([
          remainders.sequence(holds, compile(program.body)),
          remainders.sequence(
            fails,
            program.otherwise ? compile(program.otherwise) : remainders.skip,
          ),
        ]);
      }
      case 'while': {
        const { holds, fails } = this.testsOf(program.condition, owner);
        return remainders.sequence(
          remainders.star(remainders.sequence(holds, compile(program.body))),
          fails,
        );
      }
    }
  }

  private testsOf(condition: Sentence, owner: string): { holds: Remainder; fails: Remainder } {
    const { algebra } = this.knowledge;
    const formula = shareFormula(algebra, testOf(condition, owner));
    this.tests.push(formula);
    return {
      holds: this.remainders.test(formula),
      fails: this.remainders.test(algebra.not(formula)),
    };
  }

  private called(call: Call): Remainder {
    const block = this.domain.block(call.name);
    if (block?.kind !== 'program') return this.action(call);
    if (call.arguments.length === 0) return this.named(block.name, block.body);
    throw new InputError({
      message: `The program ${call.name} takes no arguments`,
      remedy: `Call it as ${call.name}`,
    });
  }

  private action(call: Call): Remainder {
    return this.remainders.action(call, this.repertoire.actOf(call));
  }
}
