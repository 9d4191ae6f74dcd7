import type { Family } from '../operation.ts';

export const TYPES: Family = {};
