// The Alignment API's format. It is read as XML, since matchers write it too loosely for RDF.
import type { Parsed } from '../../model/document.ts';
import type { EntityKind } from '../../model/entities.ts';
import { XML_NAMESPACE } from '../xml/names.ts';
import { isAbsolute, resolveIri } from '../rdf/iri.ts';
import { isReserved } from '../rdf/terms.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { ReadContext } from '../syntax.ts';
import { XmlReader, type XmlAttribute, type XmlTag } from '../xml/reader.ts';
import { attributeOf, readElement, type XmlElement } from '../xml/tree.ts';
import { annotationOf, kindOfWord, type Relation, type Side, type Slot } from './correspondence.ts';
import { addPrefix, stemOf } from './prefixes.ts';
import { Mappings } from './mappings.ts';

/** The slot for each element of the header that SSSOM has a word for. */
export const HEADER_SLOTS: ReadonlyMap<string, string> = new Map([
  ['onto1', 'subject_source'],
  ['onto2', 'object_source'],
  ['method', 'mapping_tool'],
]);

export const UNKNOWN_ARITY = '**';

const NO_SLOT = /^(?:xml|level|map|uri[12]|entity[12]|relation|measure|(?:sub|ob)ject_type)$/;

const RELATIONS: readonly (readonly [RegExp, Relation])[] = [
  [/^(?:=|≡|equiv(?:alen(?:ce|t))?(?:Relation)?)$/i, '='],
  [/^(?:<=?|⊑|subsumed(?:By|Relation)?)$/i, '<'],
  [/^(?:>=?|⊒|subsumes?(?:Relation)?)$/i, '>'],
  [/^(?:%|⊥|disjoint(?:From)?|incompat(?:ible|Relation))$/i, '%'],
  [/^instanceOf(?:Relation)?$/i, 'InstanceOf'],
  [/^hasInstance(?:Relation)?$/i, 'HasInstance'],
];

/** EDOAL's words for named entities. */
const EDOAL_KINDS: ReadonlyMap<string, EntityKind> = new Map([
  ['Class', 'Class'],
  ['Relation', 'ObjectProperty'],
  ['Property', 'DataProperty'],
  ['Instance', 'NamedIndividual'],
]);

export interface CellSide extends Side {
  readonly attribute: XmlAttribute;
}

export interface Cell {
  readonly first: CellSide;
  readonly second: CellSide;
  readonly relation: Relation;
  /** `undefined` if the cell has none, which means equivalence. */
  readonly relationTag: XmlTag | undefined;
}

export class AlignmentReader {
  readonly parsed: Parsed;
  readonly alignment: XmlElement;
  /** By the offset of their statements. */
  readonly cells = new Map<number, Cell>();
  private readonly mappings: Mappings;
  private readonly base: string;

  constructor(text: string, context: ReadContext) {
    const xml = new XmlReader(text, context.name);
    const root = readElement(xml, xml.root());
    const alignments = [root, ...root.children].filter(({ tag }) => tag.name.local === 'Alignment');
    if (alignments.length !== 1) {
      const offset = alignments.at(1)?.tag.start ?? root.tag.start;
      xml.fail(offset, 'The file must hold just one <Alignment>', 'Give each a file of its own');
    }
    [this.alignment] = alignments;
    this.mappings = new Mappings(text, context);
    this.base =
      root.tag.attributes.find(({ name }) => name.iri === `${XML_NAMESPACE}base`)?.value ?? '';
    const others = root === this.alignment ? [] : root.children;
    for (const each of [...this.alignment.children, ...others]) this.visit(each);
    const iri = attributeOf(this.alignment.tag, 'about') ?? '';
    this.parsed = this.mappings.parsed({
      ...(isAbsolute(iri) && { iri }),
      imports: [],
      annotations: slotsIn(this.alignment).map(annotationOf),
      prefixes: this.prefixes(),
    });
  }

  /** The format has no prefixes, but the two ontologies' names are easier to tell apart with some. */
  private prefixes(): Map<string, Iri> {
    const prefixes = new Map<string, Iri>();
    const sides = [...this.cells.values()].flatMap(({ first, second }) => [first, second]);
    for (const stem of new Set(sides.map(({ iri }) => stemOf(iri))))
      if (isAbsolute(stem) && !isReserved(stem)) addPrefix(stem, prefixes);
    return prefixes;
  }

  private visit(element: XmlElement): void {
    const { tag, children } = element;
    if (tag.name.local === 'Cell' || childOf(element, 'entity1') !== undefined) {
      this.cell(element, tag);
    } else if (tag.name.local === 'map') {
      for (const each of children) this.cell(each, children.length === 1 ? tag : each.tag);
    }
  }

  /** `whole` is what goes when the cell does. */
  private cell(cell: XmlElement, { start, end }: XmlTag): void {
    const { mappings } = this;
    const confidence =
      childOf(cell, 'measure')?.text.trim() ?? attributeOf(cell.tag, 'measure') ?? '';
    const mapping = { start, end, confidence, slots: slotsIn(cell) };
    const entities = [childOf(cell, 'entity1'), childOf(cell, 'entity2')];
    if (entities[0] === undefined || entities[1] === undefined)
      return mappings.reject(
        mapping,
        'This cell lacks an entity',
        'Give it <entity1> and <entity2>',
      );
    const first = this.side(entities[0], childOf(cell, 'subject_type'));
    const second = this.side(entities[1], childOf(cell, 'object_type'));
    if (first === undefined || second === undefined)
      return mappings.keep(mapping, 'only correspondences between two names are read', true);
    const stated = childOf(cell, 'relation');
    const word = stated?.text.trim() ?? attributeOf(cell.tag, 'relation') ?? '=';
    const relation = RELATIONS.find(([pattern]) => pattern.test(word.replace(/^.*[.#]/, '')))?.[1];
    if (relation === undefined)
      return mappings.keep(mapping, `the relation “${word}” has no meaning in OWL`, word !== '?');
    this.cells.set(start, { first, second, relation, relationTag: stated?.tag });
    mappings.relate(mapping, first, relation, second);
  }

  private side(entity: XmlElement, type: XmlElement | undefined): CellSide | undefined {
    const { tag, children } = entity.children.at(0) ?? entity;
    const attribute = tag.attributes.find(({ name }) => /^(?:resource|about)$/.test(name.local));
    if (attribute === undefined || children.length > 0) return undefined;
    const kind = EDOAL_KINDS.get(tag.name.local) ?? kindOfWord(type?.text.trim());
    return { iri: resolveIri(attribute.value.trim(), this.base), kind, attribute };
  }
}

function childOf({ children }: XmlElement, local: string): XmlElement | undefined {
  return children.find(({ tag }) => tag.name.local === local);
}

function slotsIn({ children }: XmlElement): Slot[] {
  return children.flatMap((child): Slot[] => {
    const { local } = child.tag.name;
    if (NO_SLOT.test(local) || local === 'Cell') return [];
    const { tag } = child.children.at(0) ?? child;
    const value = attributeOf(tag, 'about') ?? attributeOf(tag, 'resource') ?? child.text.trim();
    const saysNothing = value === '' || (local === 'type' && value === UNKNOWN_ARITY);
    return saysNothing ? [] : [[HEADER_SLOTS.get(local) ?? local, value]];
  });
}
