import type { Syntax } from '../syntax.ts';
import { inOwnPlace } from './live/matching.ts';
import { namingIn } from './live/naming.ts';
import { StatedText } from './live/stated-text.ts';
import { Printer } from './printer.ts';
import { readDl } from './read.ts';
import { spellingOf } from './spelling.ts';
import { writeDl } from './write.ts';

export const dl: Syntax = {
  read: readDl,
  write: writeDl,
  patch({ text, statements }, edit, context) {
    const stated = new StatedText(text, context, statements.map(inOwnPlace), false);
    const spelling = spellingOf(text);
    stated.apply(edit, () => new Printer(namingIn(stated.parsed.scope), spelling));
    return stated.parsed.text;
  },
};
