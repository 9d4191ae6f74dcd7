import { ABOX_OPERATORS } from '../../evolution/abox/operators.ts';
import type { Family } from '../operation.ts';
import { answerConflicts, CONFLICTS } from './conflicts.ts';
import { answerExplore, answerPrototypes } from './exploring.ts';
import { answerQuery, QUERY } from './query.ts';

export const ABOX: Family = {
  operations: [CONFLICTS, QUERY],
  operators: ABOX_OPERATORS,
  answerers: {
    conflicts: answerConflicts,
    query: answerQuery,
    explore: answerExplore,
    prototypes: answerPrototypes,
  },
};
