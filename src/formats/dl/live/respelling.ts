import type { Splice } from '../../../model/source.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import { outlineOf, type ReadText } from '../assembly.ts';
import { isBroken } from '../entries.ts';
import { Printer } from '../printer.ts';
import type { Spelling } from '../spelling.ts';
import { namingIn } from './naming.ts';

/**
 * The splices that put a text into one spelling. Names stay as they are written. So does whatever has
 * an error, is given through `owl …`, or runs over several lines, which may hold comments.
 */
export function respelling(read: ReadText, spelling: Spelling): Splice[] {
  const naming = namingIn(read.scope);
  return read.entries.flatMap((entry) => {
    if (isBroken(entry)) return [];
    const { mentions, terms } = outlineOf(read, entry.start);
    const written = new Map(
      mentions.map(({ iri, start, end }) => [iri, read.text.slice(start, end)]),
    );
    const shortName = (iri: Iri): string | undefined => written.get(iri);
    // This may be the one place that shows the name to be an attribute.
    const isEvidence = read.text.slice(entry.start, entry.end).includes('rdfs:Literal');
    const isAttribute = isEvidence ? () => false : naming.isAttribute;
    const printer = new Printer({ ...naming, shortName, isAttribute }, spelling);
    return terms.flatMap((term) => {
      const { start, end } = term;
      const before = read.text.slice(start, end);
      const text = 'axiom' in term ? printer.axiom(term.axiom) : printer.concept(term.concept);
      const stays = text === before || /^owl\s|[\r\n]/.test(before) || text.startsWith('owl ');
      return stays ? [] : [{ start, end, text }];
    });
  });
}
