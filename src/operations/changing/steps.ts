// From files and `change` blocks to the steps of a request.
import { causeOf } from '../../evolution/exact/update.ts';
import { conditionalEffectsOf, type ChangeRequest, type Step } from '../../evolution/operator.ts';
import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import type { Content } from '../../model/document.ts';
import { InputError, Refusal } from '../../model/errors.ts';
import type { Verb } from '../../model/questions.ts';
import type { ChangeBlock, Script } from '../../model/script.ts';
import type { QuestionContext } from '../operation.ts';

const CULPRITS_QUOTED = 5;

export function stepOf({ axioms, conditional }: ChangeBlock): Step {
  return [...axioms.map((effect) => ({ effect })), ...conditional];
}

/** A file's own axioms, if it has any, and then its `change` blocks in order. */
export function stepsIn({ statements, script }: Content): Step[] {
  const stated = statements.flatMap(({ axiom }) => (isLogical(axiom) ? { effect: axiom } : []));
  return [stated, ...script.changes.map(stepOf)].filter((step) => step.length > 0);
}

export function stepsNamed(script: Script, names: readonly string[]): Step[] {
  return names.map((name) => {
    const block = script.changes.find((each) => each.name === name);
    if (block !== undefined) return stepOf(block);
    throw new InputError({
      message: `There is no change called ${name}`,
      remedy: `Define it with: change ${name} { … }`,
    });
  });
}

export function unconditional(steps: readonly Step[]): LogicalAxiom[] {
  return steps.flat().flatMap(({ condition, effect }) => (condition ? [] : effect));
}

/** The request of a `?` line. */
export function requestNamed(
  verb: Verb,
  names: readonly string[],
  { ontology, script, options: { strict, limit } }: QuestionContext,
): ChangeRequest {
  const steps = stepsNamed(script, names);
  return { verb, ontology, by: unconditional(steps), steps, strict, limit };
}

/** Typed text may hold `if … then …` without the `change` block that a file needs around it. */
export function asChangeText(text: string): string {
  const isBare = /(?:^|[;\n])\s*if\s.*\sthen\s/.test(text) && !/^\s*change\s.*\{/m.test(text);
  return isBare ? `change typed { ${text}\n}` : text;
}

/** For whatever takes a plain set of axioms, and was given conditional effects or a sequence. */
export function stepsRefused(taker: string, steps: readonly Step[]): Refusal {
  const conditional = conditionalEffectsOf(steps);
  const remedy = 'Update with exact, exact-abbrev, exact-roles or exact-ghost';
  if (conditional.length === 0) {
    const message = `${taker} cannot take a sequence of changes`;
    return new Refusal('unsupported', message, `${remedy}, or make one change at a time`);
  }
  const culprits = conditional.slice(0, CULPRITS_QUOTED).map((effect) => [causeOf(effect)]);
  return new Refusal('unsupported', `${taker} cannot take conditional effects`, remedy, culprits);
}
