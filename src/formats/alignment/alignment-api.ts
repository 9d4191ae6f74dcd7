import type { Content, Statement } from '../../model/document.ts';
import type { Splice } from '../../model/source.ts';
import { RDF, XSD } from '../../model/vocabulary.ts';
import { deletion, indentationAt, insertion } from '../splicing.ts';
import type { Syntax, Written } from '../syntax.ts';
import { escapeAttribute, escapeText } from '../xml/escape.ts';
import { AlignmentReader, HEADER_SLOTS, UNKNOWN_ARITY, type CellSide } from './cells.ts';
import { slotsOf, SSSOM, type Correspondence, type Slot } from './correspondence.ts';
import { entryMaker, facing, lossesOf, patchMappings, typeSlots } from './writing.ts';
import type { Entry, MappingEditor } from './writing.ts';

const ALIGNMENT = 'http://knowledgeweb.semanticweb.org/heterogeneity/alignment#';
const STEP = '  ';

export const alignment: Syntax = {
  read: (text, context) => new AlignmentReader(text, context).parsed,
  write,
  patch: (document, edit, context) =>
    patchMappings(
      document,
      edit,
      new CellEditor(document.text, new AlignmentReader(document.text, context)),
    ),
};

function write(content: Content): Written {
  const entryOf = entryMaker(content);
  const { iri, annotations } = content.header;
  const slots = slotsOf(annotations);
  const body = [
    '<xml>yes</xml>',
    '<level>0</level>',
    ...(slots.some(([name]) => name === 'type') ? [] : [`<type>${UNKNOWN_ARITY}</type>`]),
    ...slots.map(slotElement),
    ...content.statements
      .flatMap((each) => entryOf(each) ?? [])
      .flatMap((each) => cellLines(each, true)),
  ];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<rdf:RDF xmlns="${ALIGNMENT}"`,
    `         xmlns:rdf="${RDF}">`,
    iri === undefined ? '<Alignment>' : `<Alignment rdf:about="${escapeAttribute(iri)}">`,
    ...body.map((line) => STEP + line),
    '</Alignment>',
    '</rdf:RDF>',
  ];
  const losses = lossesOf(content, (each) => entryOf(each) !== undefined);
  return { text: `${lines.join('\n')}\n`, losses };
}

function slotElement([name, value]: Slot): string {
  const own = name === 'type' ? name : [...HEADER_SLOTS].find(([, slot]) => slot === name)?.[0];
  if (own === undefined) return `<${name} xmlns="${SSSOM}">${escapeText(value)}</${name}>`;
  const isOntology = own.startsWith('onto');
  const content = isOntology
    ? `<Ontology rdf:about="${escapeAttribute(value)}"/>`
    : escapeText(value);
  return `<${own}>${content}</${own}>`;
}

function cellLines({ correspondence, confidence, slots }: Entry, withTypes: boolean): string[] {
  const { first, relation, second } = correspondence;
  const parts = [
    `<entity1 rdf:resource="${escapeAttribute(first.iri)}"/>`,
    `<entity2 rdf:resource="${escapeAttribute(second.iri)}"/>`,
    `<relation>${escapeText(relation)}</relation>`,
    `<measure rdf:datatype="${XSD}float">${confidence}</measure>`,
    ...[...(withTypes ? typeSlots(correspondence) : []), ...slots].map(slotElement),
  ];
  const cell = ['<Cell>', ...parts.map((line) => STEP + line), '</Cell>'];
  return ['<map>', ...cell.map((line) => STEP + line), '</map>'];
}

class CellEditor implements MappingEditor {
  constructor(
    private readonly text: string,
    private readonly read: AlignmentReader,
  ) {}

  remove(old: Statement): Splice {
    return deletion(this.text, old);
  }

  amend(old: Statement, correspondence: Correspondence): Splice[] | undefined {
    const cell = this.read.cells.get(old.start);
    if (cell?.relationTag === undefined) return undefined;
    const { first, relation, second } = facing(correspondence, cell.first.iri, cell.second.iri);
    const rename = ({ iri, attribute }: CellSide, to: string): Splice[] => {
      const text = escapeAttribute(to).replaceAll("'", '&apos;');
      return iri === to ? [] : [{ start: attribute.valueStart, end: attribute.end - 1, text }];
    };
    const { contentStart: start, contentEnd: end } = cell.relationTag;
    return [
      ...rename(cell.first, first.iri),
      ...rename(cell.second, second.iri),
      ...(relation === cell.relation ? [] : [{ start, end, text: escapeText(relation) }]),
    ];
  }

  append(entries: readonly Entry[]): Splice | undefined {
    const { tag, children } = this.read.alignment;
    const last = children.at(-1)?.tag;
    const isUsual = tag.name.qualified === 'Alignment' && tag.namespaces.namespaceOf('rdf') === RDF;
    if (last === undefined || !isUsual) return undefined;
    const indent = indentationAt(this.text, last.start);
    const lines = entries
      .flatMap((each) => cellLines(each, false))
      .map((line) => `${indent}${line}\n`);
    const lineStart = tag.contentEnd - indentationAt(this.text, tag.contentEnd).length;
    const isOwnLine = /[\r\n]/.test(this.text[lineStart - 1]);
    return insertion(isOwnLine ? lineStart : tag.contentEnd, lines.join(''));
  }
}
