import { TYPE_OPERATORS } from '../../evolution/types/operators.ts';
import type { Family } from '../operation.ts';
import { TYPE_ANSWERERS } from './answerers.ts';

export const TYPES: Family = { operators: TYPE_OPERATORS, answerers: TYPE_ANSWERERS };
