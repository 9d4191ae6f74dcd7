import type { AnonymousIndividual, Literal } from '../model/entities.ts';
import { STANDARD_PREFIXES, XSD_STRING, type Iri } from '../model/vocabulary.ts';
import { Abbreviator } from './abbreviation.ts';
import { literalOf } from './literals.ts';
import type { Scanner } from './scanner.ts';

/** Reads the IRIs, blank nodes, numbers and literals that functional and Manchester syntax share. */
export class TerminalReader {
  private readonly expanded = new Map<string, Iri>();

  constructor(
    private readonly tokens: Scanner,
    private readonly prefixes: ReadonlyMap<string, Iri>,
    private readonly blankPrefix: string,
    /** The IRI of a name without a colon, where the syntax has such names. */
    private readonly plainName?: (word: string) => Iri | undefined,
  ) {}

  iri(wanted = 'an IRI'): Iri {
    const { tokens } = this;
    if (tokens.kind === 'iri') return tokens.take();
    if (tokens.kind !== 'word' || this.atBlank()) tokens.unexpected(wanted);
    const iri = this.expanded.get(tokens.value) ?? this.expand(tokens.value, wanted);
    tokens.advance();
    return iri;
  }

  atBlank(): boolean {
    return this.tokens.kind === 'word' && this.tokens.value.startsWith('_:');
  }

  blank(): AnonymousIndividual {
    return { kind: 'AnonymousIndividual', id: this.blankPrefix + this.tokens.take().slice(2) };
  }

  count(): number {
    const { kind, value } = this.tokens;
    if (kind !== 'word' || !/^\d{1,15}$/.test(value)) this.tokens.unexpected('a whole number');
    return Number(this.tokens.take());
  }

  literal(): Literal {
    const { tokens } = this;
    if (tokens.kind !== 'string') tokens.unexpected('a literal in double quotes');
    const lexical = tokens.take();
    if (tokens.accept('^^')) return literalOf(lexical, this.iri('a datatype'));
    const tagged = tokens.value.startsWith('@') && tokens.at(tokens.value);
    return literalOf(lexical, XSD_STRING, tagged ? tokens.take().slice(1) : '');
  }

  private expand(word: string, wanted: string): Iri {
    const colon = word.indexOf(':');
    if (colon < 0) return this.plainName?.(word) ?? this.tokens.unexpected(wanted);
    const prefix = word.slice(0, colon);
    const namespace = this.prefixes.get(prefix) ?? STANDARD_PREFIXES.get(prefix);
    if (namespace === undefined) {
      const remedy = word.startsWith('//', colon + 1)
        ? 'Put a full IRI between "<" and ">"'
        : 'Declare it at the top of the file';
      this.tokens.fail(`The prefix "${prefix}:" is not declared`, remedy);
    }
    const iri = namespace + word.slice(colon + 1).replace(/\\(.)/g, '$1');
    this.expanded.set(word, iri);
    return iri;
  }
}

/** The inverse of `TerminalReader`. */
export class TerminalPrinter {
  private readonly abbreviator: Abbreviator;

  constructor(
    prefixes: ReadonlyMap<string, Iri>,
    private readonly blankPrefix = '',
  ) {
    this.abbreviator = new Abbreviator(prefixes);
  }

  iri(iri: Iri): string {
    return this.abbreviator.abbreviate(iri) ?? `<${iri}>`;
  }

  blank(individual: AnonymousIndividual): string {
    return `_:${blankLabel(individual, this.blankPrefix)}`;
  }

  literal({ lexical, datatype, language }: Literal): string {
    const quoted = `"${lexical.replace(/["\\]/g, '\\$&')}"`;
    if (language !== '') return `${quoted}@${language}`;
    return datatype === XSD_STRING ? quoted : `${quoted}^^${this.iri(datatype)}`;
  }
}

/** What to call a blank node in the file that was read with this prefix. */
export function blankLabel({ id }: AnonymousIndividual, blankPrefix: string): string {
  const label = id.startsWith(blankPrefix) ? id.slice(blankPrefix.length) : id;
  return label.replace(/[^\p{L}\p{N}_.-]/gu, (mark) => `_x${mark.codePointAt(0)?.toString(16)}_`);
}
