import { ABOX_OPERATORS } from '../../evolution/abox/operators.ts';
import type { Family } from '../operation.ts';

export const ABOX: Family = { operators: ABOX_OPERATORS };
