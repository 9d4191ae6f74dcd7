import type { Family } from '../operation.ts';
import { ANSWERERS } from './answerers.ts';
import { CLASSIFY } from './classify.ts';

export const REASONING: Family = { operations: [CLASSIFY], answerers: ANSWERERS };
