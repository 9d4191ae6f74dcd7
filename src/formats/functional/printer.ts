import type { Statement } from '../../model/document.ts';
import { fieldsOf, valueOf, type Field, type Leaf, type Term } from '../../model/shapes.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { GROUP_KEYWORDS, isLeftOut, keywordOf, writtenOperands } from '../grammar.ts';
import { TerminalPrinter } from '../terminals.ts';

/** Prints in functional syntax, using only the given prefixes. */
export class FunctionalPrinter {
  private readonly terminals: TerminalPrinter;

  constructor(prefixes: ReadonlyMap<string, Iri>, blankPrefix = '') {
    this.terminals = new TerminalPrinter(prefixes, blankPrefix);
  }

  statement({ axiom, annotations }: Pick<Statement, 'axiom' | 'annotations'>): string {
    const before = annotations.map((annotation) => `${this.term(annotation)} `).join('');
    return `${keywordOf(axiom)}(${before}${this.fields(axiom)})`;
  }

  term(term: Term): string {
    if (fieldsOf(term.kind) === undefined) return this.leaf(term as Leaf);
    const fields = this.fields(term);
    return term.kind === 'FacetRestriction' ? fields : `${keywordOf(term)}(${fields})`;
  }

  private fields(term: Term): string {
    const parts: string[] = [];
    for (const field of fieldsOf(term.kind) ?? []) {
      const part = isLeftOut(term, field) ? '' : this.field(term, field);
      if (part !== '') parts.push(part);
    }
    return parts.join(' ');
  }

  private field(term: Term, field: Field): string {
    const value = valueOf(term, field);
    if (typeof value === 'number') return String(value);
    if (typeof value === 'string') return this.terminals.iri(value);
    if ('kind' in value)
      return field.sort === 'entity' ? `${value.kind}(${this.term(value)})` : this.term(value);
    const members = writtenOperands(field, value).map((each) => this.term(each));
    const group = GROUP_KEYWORDS.get(field.name);
    return group === undefined ? members.join(' ') : `${group}(${members.join(' ')})`;
  }

  private leaf(leaf: Leaf): string {
    switch (leaf.kind) {
      case 'AnonymousIndividual':
        return this.terminals.blank(leaf);
      case 'Literal':
        return this.terminals.literal(leaf);
      case 'Variable':
        return `Variable(${this.terminals.iri(leaf.iri)})`;
      default:
        return this.terminals.iri(leaf.iri);
    }
  }
}
