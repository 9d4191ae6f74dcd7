import { CHANGE_OPERATIONS } from './changing/operations.ts';
import { FAMILIES } from './families.ts';
import type { Operation } from './operation.ts';
import { ASK } from './questions/ask.ts';

/** Everything that can be asked of one ontology. Each is a command of the CLI. */
export const OPERATIONS: readonly Operation[] = [
  ...FAMILIES.flatMap(({ operations = [] }) => operations),
  ...Object.values(CHANGE_OPERATIONS),
  ASK,
];
