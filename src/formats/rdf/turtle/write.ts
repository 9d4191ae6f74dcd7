import type { Content } from '../../../model/document.ts';
import { Abbreviator, prefixesFor } from '../../abbreviation.ts';
import { excerpt } from '../../source.ts';
import type { Loss, Written } from '../../syntax.ts';
import type { Graph } from '../graph.ts';
import { Outline } from '../outline.ts';
import { graphOf } from '../owl/write.ts';
import { tripleLines, TurtlePrinter } from './print.ts';
import { bracketed, isLanguageTag } from './terms.ts';

export function writeTurtle(content: Content): Written {
  const { graph, losses } = graphOf(content);
  const prefixes = prefixesFor(content);
  const abbreviator = new Abbreviator(prefixes);
  const printer = new TurtlePrinter((iri) => abbreviator.abbreviate(iri) ?? bracketed(iri));
  const directives = Array.from(
    prefixes,
    ([prefix, iri]) => `@prefix ${prefix}: ${bracketed(iri)} .`,
  );
  const descriptions = new Outline(graph, { nesting: 'all' }).descriptions();
  const blocks = Array.from(descriptions, (each) => printer.description(each));
  return {
    text: `${directives.join('\n')}\n\n${blocks.join('\n\n')}\n`,
    losses: losses.concat(malformedTags(graph)),
  };
}

export function writeNTriples(content: Content): Written {
  const { graph, losses } = graphOf(content);
  const descriptions = new Outline(graph, { nesting: 'none' }).descriptions();
  const blocks = Array.from(descriptions, (each) => tripleLines(each).join('\n'));
  return { text: `${blocks.join('\n')}\n`, losses: losses.concat(malformedTags(graph)) };
}

function malformedTags(graph: Graph): Loss[] {
  const losses: Loss[] = [];
  graph.forEach((triple) => {
    const { lexical = '', language = '' } = graph.literalOf(graph.object(triple)) ?? {};
    if (language === '' || isLanguageTag(language)) return;
    const what = `the language tag “${language}” of “${excerpt(lexical)}”`;
    losses.push({ what, why: 'it is malformed, and this syntax cannot spell it' });
  });
  return losses;
}
