import type { Diagnostic } from '../../../model/errors.ts';
import { localName } from '../../../model/vocabulary.ts';
import type { Source } from '../../source.ts';
import type { Graph } from '../graph.ts';
import type { TermId } from '../terms.ts';
import type { Kinds } from './kinds.ts';
import type { TripleAxiomReader } from './read-triple-axioms.ts';

/** Vocabularies for describing a resource, which files use without declaring them. */
const METADATA =
  /^https?:\/\/(?:purl\.org\/(?:dc|vocab\/vann|pav)\/|(?:www\.)?(?:w3\.org\/2004\/02\/skos|geneontology\.org\/formats|creativecommons\.org)\b)/;

/** Warns of the guesses by which a reader may have missed some of the logic. */
export function doubts(
  graph: Graph,
  { unknownWords, undeclaredLinks, misfits }: TripleAxiomReader,
  kinds: Kinds,
  source: Source,
): Diagnostic[] {
  const nameOf = (term: TermId): string => localName(graph.iriOf(term) ?? '');
  const words = new Set(unknownWords);
  const links = new Set(
    [...undeclaredLinks].filter((each) => !METADATA.test(graph.iriOf(each) ?? '')),
  );
  const misused = new Set(misfits);
  if (words.size + links.size + misused.size === 0) return [];
  graph.forEach((triple) => {
    const [predicate, object] = [graph.predicate(triple), graph.object(triple)];
    if (words.delete(object)) {
      const message = `OWL has no owl:${nameOf(object)}, so it is read as an ordinary class`;
      source.report('warning', graph.start(triple), message, 'Check its spelling');
    }
    const hasLiteral = graph.literalOf(object) !== undefined;
    if (misused.has(predicate) && hasLiteral === kinds.is(predicate, 'ObjectProperty')) {
      misused.delete(predicate);
      const [kind, value] = hasLiteral ? ['an object', 'a literal'] : ['a data', 'a resource'];
      const message = `${nameOf(predicate)} is ${kind} property, so ${value} as its value is read as an annotation`;
      source.report('warning', graph.start(triple), message, 'Change the value or the declaration');
    }
    if (!links.has(predicate)) return;
    const others = links.size === 2 ? 'one other' : `${links.size - 1} others`;
    const message =
      links.size === 1
        ? `The property ${nameOf(predicate)} is not declared, so its values are read as annotations`
        : `The property ${nameOf(predicate)} and ${others} are not declared, so their values are read as annotations`;
    const remedy = 'To reason with them, open the ontology that declares them too';
    source.report('warning', graph.start(triple), message, remedy);
    links.clear();
  });
  return source.diagnostics;
}
