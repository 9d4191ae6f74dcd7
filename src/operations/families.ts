import type { Operator } from '../evolution/operator.ts';
import { InputError } from '../model/errors.ts';
import type { Verb } from '../model/questions.ts';
import { ABOX } from './abox/family.ts';
import { ACTIONS } from './actions/family.ts';
import { DEBUGGING } from './debugging/family.ts';
import { EXACT } from './exact/family.ts';
import { DYNAMIC } from './dynamic/family.ts';
import type { Family } from './operation.ts';
import { PROGRAMS } from './programs/family.ts';
import { REASONING } from './reasoning/family.ts';
import { TEMPORAL } from './temporal/family.ts';
import { TYPES } from './types/family.ts';

export const FAMILIES: readonly Family[] = [
  DEBUGGING,
  REASONING,
  TYPES,
  ABOX,
  EXACT,
  ACTIONS,
  TEMPORAL,
  DYNAMIC,
  PROGRAMS,
];

/** In order of preference, where several fit and lose as much. */
export function operatorsFor(verb: Verb): Operator[] {
  return FAMILIES.flatMap(({ operators = [] }) => operators).filter(({ verbs }) =>
    verbs.includes(verb),
  );
}

export function operatorNamed(verb: Verb, name: string): Operator {
  const isNamed = ({ id, aliases = [] }: Operator): boolean =>
    id === name || aliases.includes(name);
  const offered = operatorsFor(verb);
  const operator = offered.find(isNamed);
  if (operator !== undefined) return operator;
  const elsewhere = FAMILIES.flatMap(({ operators = [] }) => operators).find(isNamed);
  const choices = offered.map(({ id }) => id).join(', ');
  throw new InputError(
    elsewhere === undefined
      ? { message: `There is no operator called ${name}`, remedy: `Choose from ${choices}` }
      : {
          message: `The operator ${name} does not ${verb}`,
          remedy: `Use it with ${elsewhere.verbs.join(' or ')}, or choose from ${choices}`,
        },
  );
}
