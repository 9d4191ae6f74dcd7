// What is wrong with the actions and calls of a text, as far as the text alone can tell.
import { IDLE_EFFECT, miscall, type Defined } from '../../model/definitions.ts';
import { signedFactOf } from '../../model/pin/facts.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import {
  operandsOf,
  partsOf,
  type Call,
  type Program,
  type Sentence,
} from '../../model/sentences.ts';
import type { Problem } from './cursor.ts';
import { readEntry, type Entry } from './entries.ts';
import type { Directive } from './meaning.ts';
import { Reading } from './reading.ts';
import type { Scope } from './scope.ts';
import { composed, scan, type Token } from './tokens.ts';

/** A call, and whether it may name a program. */
type Use = readonly [call: Call, inProgram: boolean];

export function callProblems(notable: readonly Entry[], text: string, scope: Scope): Problem[] {
  const defined = notable.flatMap(({ directive }) =>
    directive?.kind === 'definition' ? directive.defined : [],
  );
  const actions = defined.filter((each) => each.kind === 'action');
  const programs = new Set([
    'any',
    ...defined.flatMap((each) => (each.kind === 'program' ? each.name : [])),
  ]);
  const nameAt = (start: number): Token => scan(text, scan(text, start).end);
  // A block with a mistake in it has its own error, and its calls need no second one.
  const broken = new Set(
    notable.flatMap(({ directive, start }) => (directive ? [] : composed(nameAt(start).text))),
  );
  const problemsIn = (directive: Directive | undefined): Problem[] =>
    usesIn(directive).flatMap(([call, inProgram]): Problem[] => {
      const isProgram = inProgram && programs.has(call.name);
      if (broken.has(call.name) || (isProgram && call.arguments.length === 0)) return [];
      const isAction = actions.some(({ name }) => name === call.name);
      const fault =
        isProgram && !isAction
          ? {
              message: `The program ${call.name} takes no arguments`,
              remedy: `Call it as ${call.name}`,
            }
          : miscall(call, actions);
      return fault ? [{ severity: 'error', start: call.start, end: call.end, ...fault }] : [];
    });
  return notable.flatMap(({ directive, start }) => [
    // Edits move an entry along, but not the calls in it: to place them, it is read again.
    ...(problemsIn(directive).length > 0
      ? problemsIn(readEntry(new Reading(text, start, scope)).directive)
      : []),
    ...(directive?.kind === 'definition' && hasIdleEffect(directive.defined)
      ? [idleEffectAt(nameAt(start))]
      : []),
  ]);
}

function idleEffectAt({ start, end, text }: Token): Problem {
  const message = `An effect of ${text} is no literal, and ${IDLE_EFFECT.message}`;
  return { severity: 'warning', start, end, message, remedy: 'Say what may change with occlude' };
}

function hasIdleEffect(defined: Defined): boolean {
  const isComplex = (effect: LogicalAxiom): boolean =>
    effect.kind === 'And' ? effect.operands.some(isComplex) : signedFactOf(effect) === undefined;
  return (
    defined.kind === 'action' &&
    defined.occlusions.length === 0 &&
    defined.effects.some(({ effect }) => isComplex(effect))
  );
}

function usesIn(directive: Directive | undefined): Use[] {
  let subject;
  if (directive?.kind === 'definition') subject = directive.defined;
  else if (directive?.kind === 'question') subject = directive.question;
  else return [];
  if ('calls' in subject) return subject.calls.map((call) => [call, false]);
  if ('call' in subject) return [[subject.call, false]];
  if ('sentence' in subject) return usesInSentence(subject.sentence);
  if (subject.kind === 'automaton') return subject.transitions.map(({ call }) => [call, false]);
  if (subject.kind === 'action') return subject.preconditions.flatMap(usesInSentence);
  return subject.kind === 'program' ? usesInProgram(subject.body) : [];
}

function usesInSentence(sentence: Sentence): Use[] {
  const own = 'program' in sentence && sentence.program ? usesInProgram(sentence.program) : [];
  return [...own, ...operandsOf(sentence).flatMap(usesInSentence)];
}

function usesInProgram(program: Program): Use[] {
  if (program.kind === 'call') return [[program, true]];
  const own = 'condition' in program ? usesInSentence(program.condition) : [];
  return [...own, ...partsOf(program).flatMap(usesInProgram)];
}
