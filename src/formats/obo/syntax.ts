import type { Syntax } from '../syntax.ts';
import { patchObo } from './patch.ts';
import { readObo } from './read.ts';
import { writeObo } from './write.ts';

export const obo: Syntax = { read: readObo, write: writeObo, patch: patchObo };
