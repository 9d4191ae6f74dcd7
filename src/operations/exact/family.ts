import { EXACT_OPERATORS } from '../../evolution/exact/operators.ts';
import type { Family } from '../operation.ts';
import { answerAboutUpdate } from './answerers.ts';

export const EXACT: Family = {
  operators: EXACT_OPERATORS,
  answerers: { change: answerAboutUpdate },
};
