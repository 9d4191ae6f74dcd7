import type { Syntax } from '../syntax.ts';
import { patchManchester } from './patch.ts';
import { ManchesterReader } from './read.ts';
import { writeManchester } from './write.ts';

export const manchester: Syntax = {
  read: (text, context) => new ManchesterReader(text, context).read(),
  write: writeManchester,
  patch: patchManchester,
};
