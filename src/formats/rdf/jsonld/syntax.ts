import type { Syntax } from '../../syntax.ts';
import { writeJsonLd } from './write.ts';

export const jsonLd: Syntax = {
  // The `jsonld` package is large, and only reading needs it.
  read: async (text, context) => (await import('./read.ts')).readJsonLd(text, context),
  write: writeJsonLd,
};
