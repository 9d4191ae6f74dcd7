import type { Statement } from '../../model/document.ts';
import { fieldsOf, valueOf, type Leaf, type Term } from '../../model/shapes.ts';
import { XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { Abbreviator } from '../abbreviation.ts';
import { GROUP_KEYWORDS, isLeftOut, keywordOf, writtenOperands } from '../grammar.ts';
import { blankLabel } from '../terminals.ts';
import { escapeAttribute, escapeText } from '../xml/escape.ts';

/** The habits of the file that the elements go into. */
export interface Style {
  readonly prefixes: ReadonlyMap<string, Iri>;
  /** IRIs under this base are written as `#name`. */
  readonly base?: Iri;
  /** What element names start with: `owl:`, or nothing. */
  readonly qualifier?: string;
  readonly blankPrefix?: string;
}

/** Prints OWL/XML. Each method is given the indentation of its first line, which it does not print. */
export class OwlXmlPrinter {
  private readonly abbreviator: Abbreviator;

  constructor(private readonly style: Style) {
    this.abbreviator = new Abbreviator(style.prefixes);
  }

  /** A statement is a child of the root, so its own indentation is also the step. */
  statement({ axiom, annotations }: Statement, indentation: string): string {
    return this.compound(axiom, annotations, indentation, indentation);
  }

  term(term: Term, indentation: string, step = indentation): string {
    return fieldsOf(term.kind) === undefined
      ? this.leaf(term as Leaf)
      : this.compound(term, [], indentation, step);
  }

  private compound(
    term: Term,
    annotations: readonly Term[],
    indentation: string,
    step: string,
  ): string {
    const inner = indentation + step;
    const printed = (terms: readonly Term[], at: string): string[] =>
      terms.map((each) => this.term(each, at, step));
    let children = printed(annotations, inner);
    let attributes = '';
    for (const field of fieldsOf(term.kind) ?? []) {
      const value = valueOf(term, field);
      const group = GROUP_KEYWORDS.get(field.name);
      if (typeof value === 'number') attributes = ` cardinality="${value}"`;
      else if (typeof value === 'string')
        attributes = ` ${field.name === 'facet' ? 'facet' : 'IRI'}="${escapeAttribute(value)}"`;
      else if ('kind' in value)
        children.push(...printed(isLeftOut(term, field) ? [] : [value], inner));
      else if (group)
        children.push(this.element(group, '', printed(value, inner + step), inner, step));
      else children = children.concat(printed(writtenOperands(field, value), inner));
    }
    return this.element(keywordOf(term), attributes, children, indentation, step);
  }

  private element(
    local: string,
    attributes: string,
    children: readonly string[],
    indentation: string,
    step: string,
  ): string {
    if (children.length === 0) return this.simple(local, attributes);
    const lines = children.map((child) => `\n${indentation}${step}${child}`);
    return this.simple(local, attributes, `${lines.join('')}\n${indentation}`);
  }

  private simple(local: string, attributes: string, content?: string): string {
    const name = (this.style.qualifier ?? '') + local;
    return content === undefined
      ? `<${name}${attributes}/>`
      : `<${name}${attributes}>${content}</${name}>`;
  }

  private leaf(leaf: Leaf): string {
    if (leaf.kind === 'AnonymousIndividual')
      return this.simple(leaf.kind, ` nodeID="${blankLabel(leaf, this.style.blankPrefix ?? '')}"`);
    if (leaf.kind === 'Literal') {
      const typed =
        leaf.datatype === XSD_STRING ? '' : ` datatypeIRI="${escapeAttribute(leaf.datatype)}"`;
      return this.simple(
        leaf.kind,
        leaf.language === '' ? typed : ` xml:lang="${escapeAttribute(leaf.language)}"`,
        escapeText(leaf.lexical),
      );
    }
    const { base } = this.style;
    const relative =
      base !== undefined && leaf.iri.startsWith(`${base}#`)
        ? leaf.iri.slice(base.length)
        : undefined;
    const short =
      relative === undefined && leaf.kind !== 'Variable'
        ? this.abbreviator.abbreviate(leaf.iri)
        : undefined;
    const written = short ?? relative ?? leaf.iri;
    if (leaf.kind === 'Iri')
      return this.simple(short === undefined ? 'IRI' : 'AbbreviatedIRI', '', escapeText(written));
    return this.simple(
      leaf.kind,
      ` ${short === undefined ? 'IRI' : 'abbreviatedIRI'}="${escapeAttribute(written)}"`,
    );
  }
}
