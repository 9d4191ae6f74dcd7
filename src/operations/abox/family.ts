import type { Family } from '../operation.ts';

export const ABOX: Family = {};
