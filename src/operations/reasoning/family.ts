import type { Family } from '../operation.ts';

export const REASONING: Family = {};
