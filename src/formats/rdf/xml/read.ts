import { literal } from '../../../model/entities.ts';
import type { Span } from '../../../model/source.ts';
import { RDF, RDF_LANG_STRING, XSD_STRING, type Iri } from '../../../model/vocabulary.ts';
import { literalOf } from '../../literals.ts';
import type { ReadContext } from '../../syntax.ts';
import { XML_NAMESPACE, type XmlName } from '../../xml/names.ts';
import { XmlReader, type XmlAttribute, type XmlTag } from '../../xml/reader.ts';
import { Graph, NONE, type ReadGraph, type TripleId } from '../graph.ts';
import { isAbsolute, References } from '../iri.ts';
import type { Layout, Place } from '../layout.ts';
import { rdf, type TermId } from '../terms.ts';
import { readXmlLiteral } from './literal.ts';

/** An element, with the `xml:base` and `xml:lang` in force at it. */
export interface XmlScope {
  readonly tag: XmlTag;
  readonly base: Iri | undefined;
  readonly language: string;
}

/** An element with its attributes sorted out: those of the syntax, and those that state triples. */
interface Element extends XmlScope {
  base: Iri | undefined;
  language: string;
  /** `rdf:about`, `rdf:resource` or `rdf:nodeID`. */
  node: XmlAttribute | undefined;
  id: XmlAttribute | undefined;
  datatype: string | undefined;
  parseType: string | undefined;
  properties: XmlAttribute[] | undefined;
}

const DESCRIPTION = `${RDF}Description`;
const LIST_ITEM = `${RDF}li`;
const XML_LITERAL = `${RDF}XMLLiteral`;

/** Reads RDF/XML by the W3C's grammar, and takes stray markup in a value for an XML literal. */
export class RdfXmlReader implements ReadGraph {
  readonly graph = new Graph();
  readonly references = new References();
  readonly xml: XmlReader;
  readonly root: XmlScope;
  readonly prefixes: ReadonlyMap<string, Iri>;

  constructor(
    readonly text: string,
    private readonly context: ReadContext,
    private readonly layout?: Layout<XmlScope>,
  ) {
    this.xml = new XmlReader(text, context.name);
    const tag = this.xml.root();
    const root = this.element(tag, { tag, base: undefined, language: '' });
    this.root = root;
    this.prefixes = new Map([...tag.namespaces.all()].filter(([prefix]) => prefix !== 'xml'));
    if (tag.name.iri === `${RDF}RDF`) this.blocks(root);
    else this.node(root);
  }

  private blocks(root: Element): void {
    const { budget, name } = this.context;
    for (let count = 0, each = this.child(root); each !== undefined; each = this.child(root)) {
      this.node(each);
      this.layout?.block(each.tag.start, each.tag.end);
      if (++count % 512 !== 0) continue;
      budget.check();
      budget.report(`Reading ${name}`, each.tag.end, this.text.length);
    }
  }

  /** The next child of an element that may hold no text. */
  private child(parent: Element): Element | undefined {
    const tag = this.xml.child(parent.tag);
    const stray = this.xml.strayTextAt;
    if (stray !== undefined) {
      const message = `<${parent.tag.name.qualified}> cannot hold text here`;
      this.xml.fail(stray, message, 'Put the text in a property such as rdfs:comment');
    }
    return tag && this.element(tag, parent);
  }

  private element(tag: XmlTag, { base, language }: XmlScope): Element {
    const element: Element = {
      tag,
      base,
      language,
      node: undefined,
      id: undefined,
      datatype: undefined,
      parseType: undefined,
      properties: undefined,
    };
    for (const attribute of tag.attributes) this.sort(attribute, element);
    return element;
  }

  private sort(attribute: XmlAttribute, element: Element): void {
    const { name, value } = attribute;
    if (name.namespace === XML_NAMESPACE) {
      if (name.local === 'lang') element.language = value;
      else if (name.local === 'base' && (element.base !== undefined || isAbsolute(value)))
        element.base = this.references.resolve(value, element.base);
      return;
    }
    // The first RDF/XML let these go without a prefix.
    const word = name.namespace === RDF || name.namespace === '' ? name.local : '';
    if (word === 'about' || word === 'resource' || word === 'nodeID') {
      if (element.node !== undefined) {
        const message = `${element.node.name.qualified} and ${name.qualified} exclude each other`;
        this.xml.fail(attribute.start, message, 'Remove one');
      }
      element.node = attribute;
    } else if (word === 'ID') element.id = attribute;
    else if (word === 'datatype') element.datatype = value;
    else if (word === 'parseType') element.parseType = value;
    else (element.properties ??= []).push(attribute);
  }

  private node(element: Element): TermId {
    const { tag, id } = element;
    const subject = this.named(element) ?? (id ? this.identified(id, element) : this.graph.blank());
    const places = this.layout?.frame(subject, element, true);
    const type = tag.name.iri === DESCRIPTION ? undefined : this.term(tag.name, element);
    if (type !== undefined) {
      const end = tag.start + 1 + tag.name.qualified.length;
      const triple = this.graph.add(subject, rdf.type, type, tag.start, end);
      places?.push({ triple, form: 'tag', objectStart: tag.start + 1 });
    }
    this.attributes(subject, element, places);
    this.properties(subject, element, places);
    if (type !== undefined) this.mentionTag(type, element);
    return subject;
  }

  private attributes(subject: TermId, element: Element, places: Place[] | undefined): void {
    if (element.properties === undefined) return;
    for (const attribute of element.properties) {
      const { name, value, start, valueStart, end } = attribute;
      const predicate = this.term(name, element);
      const object =
        predicate === rdf.type
          ? this.reference(attribute, element)
          : this.graph.literal(literal(value, XSD_STRING, element.language));
      const triple = this.graph.add(subject, predicate, object, start, end);
      places?.push({ triple, form: 'attribute', objectStart: valueStart });
      const span = { start, end: start + name.qualified.length };
      this.layout?.mention(this.graph.iriOf(predicate), 'name', span, element);
    }
  }

  private properties(subject: TermId, parent: Element, places: Place[] | undefined): void {
    let items = 0;
    for (let each = this.child(parent); each !== undefined; each = this.child(parent)) {
      const { tag } = each;
      const predicate =
        tag.name.iri === LIST_ITEM
          ? this.graph.iri(`${RDF}_${++items}`)
          : this.term(tag.name, each);
      const triple = this.graph.open(subject, predicate, tag.start);
      this.graph.close(triple, this.object(each), tag.end);
      places?.push({ triple, form: 'element', objectStart: tag.contentStart });
      this.mentionTag(predicate, each);
      if (each.id !== undefined) this.reify(triple, this.identified(each.id, each));
    }
  }

  private object(property: Element): TermId {
    const { tag, parseType, datatype } = property;
    if (parseType === 'Collection') return this.collection(property);
    if (parseType === 'Resource') {
      const node = this.graph.blank();
      this.properties(node, property, this.layout?.frame(node, property, true));
      return node;
    }
    if (parseType === undefined && (property.node ?? property.properties) !== undefined) {
      const node = this.named(property) ?? this.graph.blank();
      if (property.properties !== undefined)
        this.attributes(node, property, this.layout?.frame(node, property, false));
      this.expectEnd(property);
      return node;
    }
    const child = this.xml.child(tag);
    if (parseType === undefined && child === undefined) return this.value(this.xml.text, property);
    if (child === undefined || (parseType ?? datatype ?? this.xml.strayTextAt) !== undefined)
      return this.graph.literal(literal(readXmlLiteral(this.xml, tag, child), XML_LITERAL));
    const node = this.node(this.element(child, property));
    this.expectEnd(property);
    return node;
  }

  private expectEnd(property: Element): void {
    const extra = this.child(property);
    if (extra === undefined) return;
    const message = `<${property.tag.name.qualified}> already has its value`;
    const remedy = 'Repeat the property for each value, or add rdf:parseType="Collection"';
    this.xml.fail(extra.tag.start, message, remedy);
  }

  private value(text: string, { datatype, base, language }: Element): TermId {
    if (datatype === undefined || datatype === RDF_LANG_STRING)
      return this.graph.literal(literal(text, XSD_STRING, language));
    const type = this.graph.iri(this.references.resolve(datatype, base));
    return this.graph.literal(literalOf(text, this.graph.iriOf(type)));
  }

  private collection(property: Element): TermId {
    const { graph } = this;
    let head = rdf.nil;
    let last: TermId = NONE;
    for (let item = this.child(property); item !== undefined; item = this.child(property)) {
      const cell = graph.blank();
      if (last === NONE) head = cell;
      else graph.add(last, rdf.rest, cell, item.tag.start);
      const first = graph.open(cell, rdf.first, item.tag.start);
      graph.close(first, this.node(item), item.tag.end);
      last = cell;
    }
    if (last !== NONE) graph.add(last, rdf.rest, rdf.nil, property.tag.contentEnd);
    return head;
  }

  private reify(triple: TripleId, node: TermId): void {
    const { graph } = this;
    const add = (predicate: TermId, object: TermId): TripleId =>
      graph.add(node, predicate, object, graph.end(triple) - 1);
    add(rdf.type, rdf.Statement);
    add(rdf.subject, graph.subject(triple));
    add(rdf.predicate, graph.predicate(triple));
    add(rdf.object, graph.object(triple));
  }

  private named(element: Element): TermId | undefined {
    const { node } = element;
    if (node === undefined) return undefined;
    if (node.name.local === 'nodeID') return this.graph.blank(node.value);
    return this.reference(node, element);
  }

  private reference({ value, valueStart, end }: XmlAttribute, scope: XmlScope): TermId {
    const term =
      this.graph.findIri(value) ??
      this.graph.iri(this.references.resolve(value.trim(), scope.base));
    this.layout?.mention(
      this.graph.iriOf(term),
      'reference',
      { start: valueStart, end: end - 1 },
      scope,
    );
    return term;
  }

  private identified(id: XmlAttribute, scope: XmlScope): TermId {
    const term = this.graph.iri(this.references.resolve(`#${id.value}`, scope.base));
    this.layout?.mention(this.graph.iriOf(term), 'id', id, scope);
    return term;
  }

  private term({ iri }: XmlName, { base }: XmlScope): TermId {
    return this.graph.findIri(iri) ?? this.graph.iri(this.references.resolve(iri, base));
  }

  private mentionTag(term: TermId, scope: XmlScope): void {
    if (this.layout === undefined) return;
    for (const span of nameSpans(scope.tag))
      this.layout.mention(this.graph.iriOf(term), 'name', span, scope);
  }
}

/** Where an element's name stands: in its start tag, and in its end tag if it has one. */
export function nameSpans({ name, start, contentEnd, selfClosing }: XmlTag): Span[] {
  const starts = selfClosing ? [start + 1] : [start + 1, contentEnd + 2];
  return starts.map((each) => ({ start: each, end: each + name.qualified.length }));
}
