import type { Family } from '../operation.ts';

export const DEBUGGING: Family = {};
