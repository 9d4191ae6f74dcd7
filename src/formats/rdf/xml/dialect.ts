import type { Splice } from '../../../model/source.ts';
import { namespaceOf, RDF, type Iri } from '../../../model/vocabulary.ts';
import { deletion, indentationAt, insertion } from '../../splicing.ts';
import type { ReadContext } from '../../syntax.ts';
import { escapeAttribute } from '../../xml/escape.ts';
import type { XmlTag } from '../../xml/reader.ts';
import type { Frame, Layout, Mention, Place } from '../layout.ts';
import type { Description, Property } from '../outline.ts';
import type { Dialect, FrameEdit } from '../patch/dialect.ts';
import { RdfXmlPrinter, xmlLocalName } from './print.ts';
import { nameSpans, RdfXmlReader, type XmlScope } from './read.ts';

export class RdfXmlDialect implements Dialect<XmlScope> {
  readonly nesting = 'no-literal-lists';
  readonly read: RdfXmlReader;
  readonly firstPlace: number | undefined;
  private readonly step: string;
  private readonly entities: ReadonlyMap<string, string>;

  constructor(
    private readonly text: string,
    context: ReadContext,
    layout: Layout<XmlScope>,
  ) {
    this.read = new RdfXmlReader(text, context, layout);
    const { tag } = this.read.root;
    this.firstPlace = tag.selfClosing || tag.name.iri !== `${RDF}RDF` ? undefined : tag.contentEnd;
    this.entities = new Map(Array.from(this.read.xml.entities.used, ([name, iri]) => [iri, name]));
    this.step = this.commonStep(layout);
  }

  edit({ scope, places }: Frame<XmlScope>, { cut, additions }: FrameEdit): Splice[] {
    const { graph } = this.read;
    const elements = places.filter(({ form }) => form === 'element');
    const byAnchor = new Map<Place | undefined, Property[]>();
    for (const { property, at } of additions) {
      const isKin = ({ triple }: Place): boolean =>
        graph.iriOf(graph.predicate(triple)) === property.predicate;
      const anchor = at?.form === 'element' ? at : (elements.findLast(isKin) ?? elements.at(-1));
      if (byAnchor.get(anchor)?.push(property) === undefined) byAnchor.set(anchor, [property]);
    }
    const cuts = [...cut]
      .filter((each) => !byAnchor.has(each))
      .flatMap((each) => this.cut(each, scope));
    const isUntyped = places[0].form === 'tag' && cut.has(places[0]);
    const name = isUntyped ? this.descriptionName(scope) : scope.tag.name.qualified;
    const printer = this.printer(scope);
    const insertions = Array.from(byAnchor, ([anchor, properties]) => {
      const indent = anchor
        ? indentationAt(this.text, graph.start(anchor.triple))
        : indentationAt(this.text, scope.tag.start) + this.step;
      const lines = properties
        .map((each) => `\n${indent}${printer.property(each, indent) ?? ''}`)
        .join('');
      if (anchor === undefined) return this.firstChildren(scope.tag, name, lines);
      const [start, end] = [graph.start(anchor.triple), graph.end(anchor.triple)];
      return cut.has(anchor) ? { start, end, text: lines.trimStart() } : insertion(end, lines);
    });
    return cuts.concat(insertions);
  }

  block(description: Description, indent: string): string {
    return this.printer(this.read.root).node(description, indent);
  }

  respell({ form, scope, start }: Mention<XmlScope>, iri: Iri): string | undefined {
    if (form === 'reference') return this.reference(iri, scope).replaceAll("'", '&apos;');
    if (form === 'name') return this.printer(scope).qualified(iri);
    const name = this.text.slice(start, this.text.indexOf('=', start));
    const local = xmlLocalName(iri) ?? '';
    const relative = this.read.references.relative(iri, scope.base);
    if (relative === `#${local}`) return `${name}="${local}"`;
    return `${name.replace('ID', 'about')}="${this.reference(iri, scope)}"`;
  }

  private cut({ triple, form }: Place, scope: XmlScope): Splice[] {
    const { graph } = this.read;
    if (form === 'tag')
      return nameSpans(scope.tag).map((span) => ({ ...span, text: this.descriptionName(scope) }));
    let start = graph.start(triple);
    const end = graph.end(triple);
    if (form === 'element') return [deletion(this.text, { start, end })];
    while (/\s/.test(this.text[start - 1])) start--;
    return [{ start, end, text: '' }];
  }

  private descriptionName(scope: XmlScope): string {
    return this.printer(scope).qualified(`${RDF}Description`) ?? 'rdf:Description';
  }

  private firstChildren(tag: XmlTag, name: string, lines: string): Splice {
    const lastLine = `\n${indentationAt(this.text, tag.start)}`;
    if (tag.selfClosing)
      return { start: tag.end - 2, end: tag.end, text: `>${lines}${lastLine}</${name}>` };
    const hasLines = /[\r\n]/.test(this.text.slice(tag.contentStart, tag.contentEnd));
    return insertion(tag.contentStart, hasLines ? lines : lines + lastLine);
  }

  private printer(scope: XmlScope): RdfXmlPrinter {
    return new RdfXmlPrinter({
      prefixes: scope.tag.namespaces.all(),
      step: this.step,
      language: scope.language,
      reference: (iri) => this.reference(iri, scope),
    });
  }

  /** As the file would write it: through an entity, or relative to its base. */
  private reference(iri: Iri, { base }: XmlScope): string {
    const relative = this.read.references.relative(iri, base);
    if (relative !== undefined) return escapeAttribute(relative);
    const namespace = namespaceOf(iri);
    const entity = this.entities.get(namespace);
    if (entity === undefined) return escapeAttribute(iri);
    return `&${entity};${escapeAttribute(iri.slice(namespace.length))}`;
  }

  private commonStep({ blocks }: Layout<XmlScope>): string {
    for (const { start, frames } of blocks.slice(0, 50)) {
      const child = frames[0].places.find(({ form }) => form === 'element');
      if (child === undefined) continue;
      const inner = indentationAt(this.text, this.read.graph.start(child.triple));
      const step = inner.slice(indentationAt(this.text, start).length);
      if (step !== '') return step;
    }
    return '    ';
  }
}
