import jsonld from 'jsonld';
import { Parser, type Quad, type Term } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { describe, expect, it } from 'vitest';
import type { Content, FormatId } from '../../model/document.ts';
import { corpusDocument } from '../../testing/files.ts';
import { hasCorpus } from '../../testing/corpus.ts';
import { randomContent } from '../../testing/owl-generator.ts';
import { forSeedsInTurn } from '../../testing/random.ts';
import { syntaxOf } from '../registry.ts';
import { differences, rewrittenAs } from '../testing/documents.ts';
import type { Graph } from './graph.ts';
import type { TermId } from './terms.ts';
import { CONTEXT } from './testing/documents.ts';
import { TurtleReader } from './turtle/read.ts';
import { RdfXmlReader } from './xml/read.ts';

const FORMATS: FormatId[] = ['rdfxml', 'turtle', 'ntriples', 'jsonld'];

async function written(content: Content, format: FormatId): Promise<string> {
  const { text, losses } = await (await syntaxOf(format)).write(content);
  expect(losses).toEqual([]);
  return text;
}

it.runIf(hasCorpus()).each(FORMATS)('%s keeps unmapped triples', async (format) => {
  const iasted = await corpusDocument('conference/iasted.owl');
  expect(iasted.unmapped).toHaveLength(58);
  expect(differences(iasted, await rewrittenAs(iasted, format))).toEqual([]);
});

type Row = readonly [string, string, string];

/** The distinct triples, with each blank node named for what is said of it, three levels deep. */
function fingerprint(rows: readonly Row[]): string[] {
  let names = new Map<string, string>();
  const name = (term: string): string => (term.startsWith('_:') ? (names.get(term) ?? '_') : term);
  for (let round = 0; round < 3; round++) {
    const said = new Map<string, Set<string>>();
    for (const [subject, predicate, object] of rows)
      said.set(subject, (said.get(subject) ?? new Set()).add(`${predicate} ${name(object)}`));
    names = new Map(Array.from(said, ([node, parts]) => [node, `[${[...parts].sort()}]`]));
  }
  return [...new Set(rows.map((row) => row.map(name).join(' ')))].sort();
}

function ours(graph: Graph): string[] {
  const text = (term: TermId): string => {
    const value = graph.literalOf(term);
    if (value === undefined) return graph.iriOf(term) ?? `_:${term}`;
    return `"${value.lexical}"${value.language.toLowerCase()} ${value.datatype}`;
  };
  const rows: Row[] = [];
  graph.forEach((each) => {
    rows.push([text(graph.subject(each)), text(graph.predicate(each)), text(graph.object(each))]);
  });
  return fingerprint(rows);
}

function theirs(quads: readonly Quad[]): string[] {
  const text = (term: Term): string => {
    if (term.termType === 'BlankNode') return `_:${term.value}`;
    if (term.termType !== 'Literal') return term.value;
    return `"${term.value}"${term.language?.toLowerCase() ?? ''} ${term.datatype.value}`;
  };
  return fingerprint(
    quads.map((each) => [text(each.subject), text(each.predicate), text(each.object)]),
  );
}

function parsedRdfXml(text: string): Promise<Quad[]> {
  return new Promise((resolve, reject) => {
    const quads: Quad[] = [];
    const parser = new RdfXmlParser({ validateUri: false });
    parser.on('data', (quad) => quads.push(quad)).on('error', reject);
    parser.on('end', () => resolve(quads)).end(text);
  });
}

describe('other parsers', () => {
  it('find the same triples in what is written', () =>
    forSeedsInTurn(25, async (random) => {
      const content = randomContent(random);
      const [xml, turtle, lines, json] = await Promise.all(
        FORMATS.map((each) => written(content, each)),
      );
      const expected = theirs(new Parser({ format: 'N-Triples' }).parse(lines));
      expect(theirs(new Parser({ format: 'Turtle' }).parse(turtle))).toEqual(expected);
      expect(theirs(await parsedRdfXml(xml))).toEqual(expected);
      expect(theirs((await jsonld.toRDF(JSON.parse(json))) as Quad[])).toEqual(expected);
      expect(ours(new TurtleReader(turtle, CONTEXT).graph)).toEqual(expected);
      expect(ours(new RdfXmlReader(xml, CONTEXT).graph)).toEqual(expected);
    }));

  it('agree on the corners of Turtle', () => {
    const text = String.raw`
      BASE <http://a/b/c/d;p?q> PREFIX : <e#> @prefix x.y: <../f/> .
      <> :p <g>, <./g/>, </g>, <//g>, <?y>, <#s>, <../../../g>, <g/../h>, <.>, <..>, <\u00e9> .
      :a.b :c\~d x.y:1, :, :%41, :é, :a:b, x.y:e.f. :true :p true, false;;; a :b; .
      [] :n 1, -2.50, +.5, 1e3, 1.E-2, 4. [ :p [], [ :q () ] ] .
      ( 1 ( :a ) [ :p _:x.1 ] ) :p 'a"b', '''c'd
      e''', """"f""g""", "\t\U0001F333\\"@en-GB, ""^^:t . # "comment
      _:x.1 :p "#"^^<u>.`;
    expect(ours(new TurtleReader(text, CONTEXT).graph)).toEqual(theirs(new Parser().parse(text)));
  });

  it('agree on the corners of RDF/XML', async () => {
    const text = `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://e/"
        xmlns:e="http://e/" xml:base="http://a/b/c" xml:lang="en">
      <Thing r:ID="one" e:name="One"><p r:ID="said" r:resource="../d"/><p xml:lang=""><![CDATA[<y>]]></p>
        <p r:parseType="Resource"><q r:nodeID="n"/></p><p/><p e:name="nested"/>
        <p r:parseType="Collection"/><p r:datatype="http://t">&#x31;&lt;</p>
        <p r:parseType="Collection"><Thing/><r:Description r:about=""/></p></Thing>
      <r:Bag r:nodeID="n" xml:base="http://z/"><r:li r:resource="#i"/><r:li> </r:li></r:Bag>
    </r:RDF>`;
    expect(ours(new RdfXmlReader(text, CONTEXT).graph)).toEqual(theirs(await parsedRdfXml(text)));
  });

  it.runIf(hasCorpus()).each(['debugging/koala.owl', 'conference/cmt.owl', 'syntaxes/koala.ttl'])(
    'agree on %s',
    async (name) => {
      const { text, format } = await corpusDocument(name);
      const Reader = format === 'turtle' ? TurtleReader : RdfXmlReader;
      const quads = format === 'turtle' ? new Parser().parse(text) : await parsedRdfXml(text);
      expect(ours(new Reader(text, CONTEXT).graph)).toEqual(theirs(quads));
    },
  );
});
