import type { Syntax } from '../syntax.ts';
import { patchCsv } from './patch.ts';
import { readCsv } from './read.ts';
import { writeCsv } from './write.ts';

export const csv: Syntax = { read: readCsv, write: writeCsv, patch: patchCsv };
