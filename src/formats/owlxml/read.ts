import { NO_ANNOTATIONS, type Annotation, type Axiom } from '../../model/axioms.ts';
import { statement, type Parsed, type Statement } from '../../model/document.ts';
import {
  ANY_LITERAL,
  ENTITY_KINDS,
  EntityPool,
  THING,
  type EntityKind,
} from '../../model/entities.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import {
  build,
  SHAPES,
  type Field,
  type FieldValue,
  type Sort,
  type Term,
} from '../../model/shapes.ts';
import { PLAIN, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import {
  AXIOM_KEYWORDS,
  compoundAt,
  fewestOperands,
  GROUP_KEYWORDS,
  isOptional,
  PLACES,
  type CompoundKind,
} from '../grammar.ts';
import { literalOf } from '../literals.ts';
import { isAbsolute, resolveIri } from '../rdf/iri.ts';
import type { ReadContext } from '../syntax.ts';
import { XmlReader, type XmlTag } from '../xml/reader.ts';
import { attributeOf, readElement, type XmlElement } from '../xml/tree.ts';

export function readOwlXml(text: string, { name, budget, blankPrefix }: ReadContext): Parsed {
  const xml = new XmlReader(text, name);
  const root = xml.root();
  const reader = new ElementReader(xml, baseOf(root), blankPrefix);
  const imports: string[] = [];
  const annotations: Annotation[] = [];
  const statements: Statement[] = [];
  for (let tag = xml.child(root); tag !== undefined; tag = xml.child(root)) {
    const element = readElement(xml, tag);
    const { local } = tag.name;
    if (local === 'Prefix')
      reader.prefixes.set(reader.attribute(tag, 'name'), reader.attribute(tag, 'IRI'));
    else if (local === 'Import') imports.push(element.text.trim());
    else if (local === 'Annotation')
      annotations.push(reader.term('annotation', element) as Annotation);
    else if (statements.push(reader.statement(element)) % 4096 === 0) {
      budget.check();
      budget.report(`Reading ${name}`, tag.end, text.length);
    }
  }
  const [iri, versionIri] = ['ontologyIRI', 'versionIRI'].map((each) => attributeOf(root, each));
  const header = { iri, versionIri, imports, annotations, prefixes: reader.prefixes };
  return { header, statements, unmapped: [], script: NO_SCRIPT, diagnostics: [] };
}

export function baseOf(root: XmlTag): Iri | undefined {
  return attributeOf(root, 'base') ?? attributeOf(root, 'ontologyIRI');
}

/** The leaves other than names that may stand in a place of each sort. */
const LEAVES: Partial<Record<Sort, readonly string[]>> = {
  individual: ['AnonymousIndividual'],
  individualArgument: ['AnonymousIndividual', 'Variable'],
  literal: ['Literal'],
  dataArgument: ['Literal', 'Variable'],
  entity: ENTITY_KINDS,
  iriReference: ['IRI', 'AbbreviatedIRI'],
  annotationSubject: ['IRI', 'AbbreviatedIRI', 'AnonymousIndividual'],
  annotationValue: ['IRI', 'AbbreviatedIRI', 'AnonymousIndividual', 'Literal'],
};

function fits(sort: Sort, { tag: { name } }: XmlElement): boolean {
  return (
    PLACES[sort].entity === name.local ||
    compoundAt(sort, name.local) !== undefined ||
    (LEAVES[sort]?.includes(name.local) ?? false)
  );
}

/** The children of an element that are yet to be read. */
interface Cursor {
  readonly parent: XmlElement;
  next: number;
}

/** Turns elements into terms, guided by the model's table of shapes. */
class ElementReader {
  readonly prefixes = new Map<string, Iri>();
  private readonly pool = new EntityPool();

  constructor(
    private readonly xml: XmlReader,
    private readonly base: Iri | undefined,
    private readonly blankPrefix: string,
  ) {}

  statement(element: XmlElement): Statement {
    const { tag, children } = element;
    const kind =
      AXIOM_KEYWORDS.get(tag.name.local) ??
      this.xml.fail(
        tag.start,
        `<${tag.name.qualified}> is not an axiom of OWL/XML`,
        'Check its spelling',
      );
    const cursor = { parent: element, next: 0 };
    const annotations = this.run('annotation', cursor) as Annotation[];
    const isChain =
      kind === 'SubObjectPropertyOf' &&
      children.at(cursor.next)?.tag.name.local === 'ObjectPropertyChain';
    const axiom = this.compound(isChain ? 'SubPropertyChainOf' : kind, cursor) as Axiom;
    return statement(
      axiom,
      annotations.length > 0 ? annotations : NO_ANNOTATIONS,
      tag.start,
      tag.end,
    );
  }

  /** The element must fit the sort. */
  term(sort: Sort, element: XmlElement): Term {
    const { tag, text, children } = element;
    const kind = compoundAt(sort, tag.name.local);
    if (kind !== undefined) return this.compound(kind, { parent: element, next: 0 });
    if (children.length > 0 && tag.name.local !== 'Literal')
      this.unexpected(`the end of <${tag.name.qualified}>`, { parent: element, next: 0 });
    switch (tag.name.local) {
      case 'Literal': {
        const lexical =
          children.length > 0 ? this.xml.source.slice(tag.contentStart, tag.contentEnd) : text;
        const datatype = attributeOf(tag, 'datatypeIRI');
        return literalOf(lexical, datatype && this.resolved(datatype), attributeOf(tag, 'lang'));
      }
      case 'AnonymousIndividual':
        return {
          kind: 'AnonymousIndividual',
          id: this.blankPrefix + this.attribute(tag, 'nodeID').replace(/^_:/, ''),
        };
      case 'Variable':
        return { kind: 'Variable', iri: this.iriOf(tag) };
      case 'IRI':
        return { kind: 'Iri', iri: this.resolved(text.trim()) };
      case 'AbbreviatedIRI':
        return { kind: 'Iri', iri: this.expanded(text.trim(), tag) };
      default:
        return this.pool.of(tag.name.local as EntityKind, this.iriOf(tag));
    }
  }

  attribute(tag: XmlTag, name: string): string {
    return (
      attributeOf(tag, name) ??
      this.xml.fail(tag.start, `<${tag.name.qualified}> lacks its ${name} attribute`, 'Add it')
    );
  }

  private compound(kind: CompoundKind, cursor: Cursor): Term {
    const fields: readonly Field[] = SHAPES[kind];
    const term = build(
      kind,
      fields.map((field) => this.field(kind, field, cursor)),
    );
    this.finish(cursor);
    return term;
  }

  private field(kind: CompoundKind, field: Field, cursor: Cursor): FieldValue {
    const { tag, children } = cursor.parent;
    if (field.sort === 'count') return this.count(tag);
    if (field.sort === 'iri')
      return field.name === 'facet' ? this.attribute(tag, 'facet') : this.iriOf(tag);
    if (field.arity !== 'one') return this.operands(kind, field, cursor);
    const child = children.at(cursor.next);
    if (child === undefined && isOptional(kind, field))
      return field.sort === 'concept' ? THING : ANY_LITERAL;
    if (child === undefined || !fits(field.sort, child))
      this.unexpected(PLACES[field.sort].description, cursor);
    cursor.next++;
    return this.term(field.sort, child);
  }

  private operands(kind: CompoundKind, { name, sort }: Field, outer: Cursor): Term[] {
    const group = GROUP_KEYWORDS.get(name);
    const wrapper = outer.parent.children.at(outer.next);
    if (group && wrapper?.tag.name.local !== group) this.unexpected(`<${group}>`, outer);
    const cursor = group && wrapper ? { parent: wrapper, next: 0 } : outer;
    const terms = this.run(sort, cursor, kind === 'InverseObjectProperties' ? 2 : Infinity);
    if (terms.length < 2 && terms.length < fewestOperands(kind))
      this.unexpected(PLACES[sort].description, cursor);
    if (cursor !== outer) {
      this.finish(cursor);
      outer.next++;
    }
    return terms;
  }

  /** The next children, for as long as they fit the sort. */
  private run(sort: Sort, cursor: Cursor, most = Infinity): Term[] {
    const { children } = cursor.parent;
    const terms: Term[] = [];
    while (
      cursor.next < children.length &&
      terms.length < most &&
      fits(sort, children[cursor.next])
    )
      terms.push(this.term(sort, children[cursor.next++]));
    return terms;
  }

  private finish(cursor: Cursor): void {
    if (cursor.next < cursor.parent.children.length)
      this.unexpected(`the end of <${cursor.parent.tag.name.qualified}>`, cursor);
  }

  private unexpected(wanted: string, { parent, next }: Cursor): never {
    const child = parent.children.at(next)?.tag;
    const found =
      child === undefined
        ? `<${parent.tag.name.qualified}> ends`
        : `found <${child.name.qualified}>`;
    this.xml.fail(
      child?.start ?? parent.tag.contentEnd,
      `Expected ${wanted}, but ${found}`,
      'Check the names and the order of the elements',
    );
  }

  private count(tag: XmlTag): number {
    const text = this.attribute(tag, 'cardinality').trim();
    if (!/^\+?\d{1,15}$/.test(text))
      this.xml.fail(tag.start, `The cardinality “${text}” is not a whole number`);
    return Number(text);
  }

  private iriOf(tag: XmlTag): Iri {
    const abbreviated = attributeOf(tag, 'abbreviatedIRI');
    return abbreviated === undefined
      ? this.resolved(this.attribute(tag, 'IRI'))
      : this.expanded(abbreviated, tag);
  }

  private expanded(name: string, tag: XmlTag): Iri {
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0));
    const namespace =
      this.prefixes.get(prefix) ??
      STANDARD_PREFIXES.get(prefix) ??
      this.xml.fail(
        tag.start,
        `The prefix “${prefix}:” is not declared`,
        `Add <Prefix name="${prefix}" IRI="…"/>`,
      );
    return namespace + name.slice(colon + 1);
  }

  /** Protégé shortens an IRI by cutting off the base, so such a rest is appended rather than resolved. */
  private resolved(reference: string): Iri {
    const { base } = this;
    if (isAbsolute(reference)) return reference;
    if (base === undefined) return PLAIN + reference.replace(/^#/, '');
    const isRest = base.endsWith('#')
      ? !reference.startsWith('#')
      : reference.startsWith('/') && !base.endsWith('/');
    return isRest ? base + reference : resolveIri(reference, base);
  }
}
