import type { Syntax } from '../syntax.ts';
import { readDl } from './read.ts';
import { writeDl } from './write.ts';

export const dl: Syntax = { read: readDl, write: writeDl };
