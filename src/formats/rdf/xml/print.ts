import type { Literal } from '../../../model/entities.ts';
import { OWL, RDF, RDFS, XSD_STRING, type Iri } from '../../../model/vocabulary.ts';
import { excerpt } from '../../source.ts';
import type { Loss } from '../../syntax.ts';
import { escapeAttribute, escapeText, fitsXml } from '../../xml/escape.ts';
import { NONE } from '../graph.ts';
import type { Description, Name, Property, Value } from '../outline.ts';

const TYPE = `${RDF}type`;
const NAME_START = String.raw`A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff`;
const NAME_CHARACTER = new RegExp(`[${NAME_START}\\d.-]`);
const XML_NAME = new RegExp(`[${NAME_START}][${NAME_START}\\d.-]*$`);

/** The longest ending of an IRI that XML takes for a name. */
export function xmlLocalName(iri: Iri): string | undefined {
  let start = iri.length;
  while (start > 1 && NAME_CHARACTER.test(iri[start - 1])) start--;
  return XML_NAME.exec(iri.slice(start))?.[0];
}

/** How the place that is written to spells things. */
interface XmlStyle {
  readonly prefixes: ReadonlyMap<string, Iri>;
  /** One level of indentation. */
  readonly step: string;
  /** The `xml:lang` in force. */
  readonly language: string;
  /** An IRI as an attribute's value, escaped. */
  reference(iri: Iri): string;
}

/** The start of an element, and the name that ends it. */
interface Tag {
  readonly name: string;
  readonly opening: string;
}

/** Prints descriptions as RDF/XML. `indent` is what starts the line on which an element begins. */
export class RdfXmlPrinter {
  readonly losses: Loss[] = [];
  private readonly names = new Map<Iri, string | undefined>();
  private readonly rdfPrefix: string | undefined;

  constructor(private readonly style: XmlStyle) {
    this.rdfPrefix = [...style.prefixes].find(([prefix, iri]) => prefix !== '' && iri === RDF)?.[0];
  }

  /** The name that the declared prefixes give an IRI. */
  qualified(iri: Iri): string | undefined {
    if (this.names.has(iri)) return this.names.get(iri);
    const shortest = iri.length - (xmlLocalName(iri)?.length ?? -1);
    const [entry] = [...this.style.prefixes]
      .filter(([, namespace]) => namespace.length >= shortest && iri.startsWith(namespace))
      .filter(([, namespace]) => XML_NAME.exec(iri.slice(namespace.length))?.index === 0)
      .sort(([, left], [, right]) => right.length - left.length) as ([string, Iri] | undefined)[];
    const name = entry && (entry[0] === '' ? '' : `${entry[0]}:`) + iri.slice(entry[1].length);
    this.names.set(iri, name);
    return name;
  }

  node({ subject, properties }: Description, indent: string): string {
    const typing = this.typing(properties);
    const type = typing?.object.kind === 'Iri' ? typing.object.iri : `${RDF}Description`;
    const inner = indent + this.style.step;
    const children = properties
      .filter((each) => each !== typing)
      .flatMap((each) => this.property(each, inner) ?? []);
    const name = subject === undefined ? '' : this.identity(subject, 'about');
    return this.element(this.tag(type) as Tag, name, children, indent);
  }

  /** `undefined`, and a loss, if RDF/XML cannot say it. */
  property({ predicate, object }: Property, indent: string): string | undefined {
    const tag = this.tag(predicate);
    if (tag === undefined) {
      const why = 'RDF/XML needs a property’s IRI to end in an XML name';
      this.losses.push({ what: `a value of <${predicate}>`, why });
      return undefined;
    }
    const inner = indent + this.style.step;
    switch (object.kind) {
      case 'Literal':
        return `${tag.opening}${this.literal(object)}</${tag.name}>`;
      case 'node':
        return this.element(tag, '', [this.item(object, inner)], indent);
      case 'list': {
        const items = object.items.map((each) => this.item(each, inner));
        return this.element(tag, this.attribute('parseType', 'Collection'), items, indent);
      }
      default:
        return this.element(tag, this.identity(object, 'resource'), [], indent);
    }
  }

  /** The type that names the node's element: preferably what kind of entity it is. */
  private typing(properties: readonly Property[]): Property | undefined {
    const iriOf = ({ object }: Property): Iri => (object.kind === 'Iri' ? object.iri : '');
    const types = properties.filter((each) => each.predicate === TYPE);
    return (
      types.find((each) => [OWL, RDFS].some((namespace) => isIn(namespace, iriOf(each)))) ??
      types.find((each) => this.qualified(iriOf(each)) !== undefined)
    );
  }

  private item(value: Value, indent: string): string {
    if (value.kind === 'Iri' || value.kind === 'label')
      return this.node({ subject: value, properties: [] }, indent);
    return this.node({ subject: undefined, properties: propertiesOf(value) }, indent);
  }

  private literal({ lexical, datatype, language }: Literal): string {
    const isString = language !== '' || datatype === XSD_STRING;
    const tag = language === this.style.language ? '' : ` xml:lang="${escapeAttribute(language)}"`;
    const attribute = isString ? tag : this.attribute('datatype', this.style.reference(datatype));
    if (fitsXml(lexical)) return `${attribute}>${escapeText(lexical)}`;
    const what = `the control characters in “${excerpt(lexical)}”`;
    this.losses.push({ what, why: 'XML cannot hold them' });
    return `${attribute}>${escapeText([...lexical].filter(fitsXml).join(''))}`;
  }

  private identity(name: Name, role: 'about' | 'resource'): string {
    return name.kind === 'Iri'
      ? this.attribute(role, this.style.reference(name.iri))
      : this.attribute('nodeID', escapeAttribute(name.label));
  }

  attribute(local: string, escaped: string): string {
    if (this.rdfPrefix === undefined) return ` xmlns:rdf="${RDF}" rdf:${local}="${escaped}"`;
    return ` ${this.rdfPrefix}:${local}="${escaped}"`;
  }

  private tag(iri: Iri): Tag | undefined {
    const known = this.qualified(iri);
    if (known !== undefined) return { name: known, opening: `<${known}` };
    const local = xmlLocalName(iri);
    if (local === undefined) return undefined;
    let prefix = 'ns';
    while (this.style.prefixes.has(prefix)) prefix += '_';
    const namespace = escapeAttribute(iri.slice(0, -local.length));
    return {
      name: `${prefix}:${local}`,
      opening: `<${prefix}:${local} xmlns:${prefix}="${namespace}"`,
    };
  }

  private element(
    tag: Tag,
    attributes: string,
    children: readonly string[],
    indent: string,
  ): string {
    if (children.length === 0) return `${tag.opening}${attributes}/>`;
    const newLine = `\n${indent}${this.style.step}`;
    return `${tag.opening}${attributes}>${newLine}${children.join(newLine)}\n${indent}</${tag.name}>`;
  }
}

function isIn(namespace: Iri, iri: Iri): boolean {
  return iri.startsWith(namespace) && xmlLocalName(iri) !== undefined;
}

/** A list within a list is spelled out to its first cell. */
function propertiesOf(value: Value): readonly Property[] {
  if (value.kind !== 'list') return value.kind === 'node' ? value.properties : [];
  const [first, ...rest] = value.items;
  return [
    { predicate: `${RDF}first`, object: first, triple: NONE },
    { predicate: `${RDF}rest`, object: { kind: 'list', items: rest }, triple: NONE },
  ];
}
