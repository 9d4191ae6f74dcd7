import type { Content } from '../../../model/document.ts';
import { RDF, type Iri } from '../../../model/vocabulary.ts';
import { prefixesFor } from '../../abbreviation.ts';
import type { Written } from '../../syntax.ts';
import { escapeAttribute } from '../../xml/escape.ts';
import { XML_NAMESPACE } from '../../xml/names.ts';
import type { Graph } from '../graph.ts';
import { Outline } from '../outline.ts';
import { graphOf } from '../owl/write.ts';
import { RdfXmlPrinter, xmlLocalName } from './print.ts';

const STEP = '    ';

export function writeRdfXml(content: Content): Written {
  const { graph, losses } = graphOf(content);
  const prefixes = withPredicateNamespaces(prefixesFor(content), graph);
  const style = { prefixes, step: STEP, language: '', reference: escapeAttribute };
  const printer = new RdfXmlPrinter(style);
  const descriptions = new Outline(graph, { nesting: 'no-literal-lists' }).descriptions();
  const blocks = Array.from(descriptions, (each) => STEP + printer.node(each, STEP));
  const declarations = Array.from(
    prefixes,
    ([prefix, iri]) => `xmlns${prefix === '' ? '' : `:${prefix}`}="${escapeAttribute(iri)}"`,
  );
  const root = `<rdf:RDF ${declarations.join(`\n${' '.repeat('<rdf:RDF '.length)}`)}>`;
  return {
    text: `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n\n${blocks.join('\n\n')}\n\n</rdf:RDF>\n`,
    losses: losses.concat(printer.losses),
  };
}

/** Every property is an element, and so needs a prefix. */
function withPredicateNamespaces(given: ReadonlyMap<string, Iri>, graph: Graph): Map<string, Iri> {
  const usable = [...given].filter(
    ([prefix, iri]) => !/^xml/i.test(prefix) && iri !== '' && iri !== XML_NAMESPACE,
  );
  const prefixes = new Map([...usable, ['rdf', RDF]]);
  const namespaces = new Set(prefixes.values());
  const predicates = new Set<Iri>();
  graph.forEach((triple) => predicates.add(graph.iriOf(graph.predicate(triple)) ?? ''));
  let count = 0;
  for (const iri of predicates) {
    const local = xmlLocalName(iri);
    if (local === undefined || namespaces.has(iri.slice(0, -local.length))) continue;
    while (prefixes.has(`ns${++count}`));
    prefixes.set(`ns${count}`, iri.slice(0, -local.length));
    namespaces.add(iri.slice(0, -local.length));
  }
  return prefixes;
}
