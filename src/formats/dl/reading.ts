import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Entity, EntityKind, EntityOf, Individual } from '../../model/entities.ts';
import { copyOf, type Span } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { Cursor, mention, type Problem } from './cursor.ts';
import type { Clue, Scope } from './scope.ts';
import { bracketed, composed, unquoted, type Token } from './tokens.ts';
import type { Basis, Name } from './usage.ts';

/** A place where a text names an entity. */
export interface Mention extends Span {
  readonly iri: Iri;
  /** Absent where the IRI alone is meant, as in the subject of an annotation. */
  readonly kind: EntityKind | undefined;
}

/** The parts of a statement that an editor works with. */
export interface Outline {
  readonly mentions: Mention[];
  /** The logical axioms and, in questions, the concepts. */
  readonly terms: (Span & ({ readonly axiom: LogicalAxiom } | { readonly concept: Concept }))[];
}

export const PROPERTY_KINDS: readonly EntityKind[] = ['ObjectProperty', 'DataProperty'];

/** Stands in for a name that could not be resolved. Its statement has an error, and is dropped. */
const UNRESOLVED = 'urn:espalier:unresolved';

/**
 * A cursor that also resolves names. Faults of meaning are reported and not thrown, so that where a
 * statement ends never depends on the rest of the document.
 */
export class Reading extends Cursor {
  readonly clues: Clue[] = [];
  readonly problems: Problem[] = [];
  /** How far the text was looked at, where a mistake led beyond the statement's end. */
  reach = 0;
  /** How many operators of time or action have been parsed. */
  modalities = 0;
  /** May a concept be temporal here? */
  allowsTime = false;

  constructor(
    text: string,
    offset: number,
    readonly scope: Scope,
    /** Receives what the text holds where, for those who ask. */
    readonly outline?: Outline,
  ) {
    super(text, offset);
  }

  /** A second reading of the same text, whose clues and problems count for nothing. */
  aside(offset: number): Reading {
    return new Reading(this.text, offset, this.scope);
  }

  withTime<Result>(read: () => Result): Result {
    this.allowsTime = true;
    try {
      return read();
    } finally {
      this.allowsTime = false;
    }
  }

  report({ start, end }: Span, message: string, remedy: string, ...replacements: string[]): void {
    const mending = replacements.length > 0 ? { replacements } : {};
    this.problems.push({ severity: 'error', start, end, message, remedy, ...mending });
  }

  /** The text of a part of the statement, fit for a message. */
  cite({ start, end }: Span): string {
    return mention(copyOf(this.text, start, end));
  }

  entity<Kind extends EntityKind>(token: Token, kind: Kind): EntityOf<Kind> {
    return this.use(token, this.resolve(token, kind), kind, 'certain');
  }

  use<Kind extends EntityKind>(at: Span, name: Name, kind: Kind, basis: Basis): EntityOf<Kind> {
    const use = name.use(kind, basis);
    if (name.iri !== UNRESOLVED) {
      this.clues.push(use);
      this.outline?.mentions.push({ iri: name.iri, kind, start: at.start, end: at.end });
    }
    return use.entity as EntityOf<Kind>;
  }

  individual(token: Token): Individual {
    if (!token.text.startsWith('_:')) return this.entity(token, 'NamedIndividual');
    return { kind: 'AnonymousIndividual', id: this.scope.blankPrefix + token.text.slice(2) };
  }

  link(left: Name, right: Name): void {
    if (left.iri !== UNRESOLVED && right.iri !== UNRESOLVED)
      this.clues.push({ kind: 'link', left, right });
  }

  labels(iri: Iri, label: string): void {
    this.clues.push({ kind: 'labelling', quote: this.scope.quote(composed(label)), iri });
  }

  /** The name that a token stands for. The kinds that may stand here decide between namesakes. */
  resolve(token: Token, kinds: EntityKind | readonly EntityKind[]): Name {
    const { scope } = this;
    const known = scope.spelt.get(token.text);
    if (known !== undefined) return known;
    if (token.kind === 'label') return scope.name(this.labelled(token, kinds));
    if (token.kind === 'iri') return this.remember(token, unquoted(token));
    if (token.kind === 'local')
      return this.remember(token, scope.namespace + unquoted(token).slice(1));
    if (token.kind === 'prefixed') return this.expand(token);
    return this.plain(token, kinds);
  }

  private plain(token: Token, kinds: EntityKind | readonly EntityKind[]): Name {
    const { scope } = this;
    const local = composed(token.text);
    const own = scope.namespace + local;
    if (scope.surroundings === undefined) return this.remember(token, own);
    const namesakes = scope.coined.has(local) ? [] : scope.surroundings.withLocalName(local);
    if (namesakes.length === 0 && this.warnOfTypo(token, local, own)) return scope.name(own);
    if (namesakes.length === 0 || scope.declared.has('')) return this.remember(token, own);
    const [{ iri }] = namesakes;
    if (namesakes.every((each) => each.iri === iri)) return this.remember(token, iri);
    return scope.name(this.choose(token, preferring(namesakes, kinds)));
  }

  private remember(token: Token, iri: Iri): Name {
    const name = this.scope.name(iri);
    this.scope.spelt.set(token.text, name);
    return name;
  }

  private expand(token: Token): Name {
    const colon = token.text.indexOf(':');
    const prefix = token.text.slice(0, colon);
    const namespace = this.scope.prefixes.get(prefix);
    if (namespace !== undefined)
      return this.remember(token, namespace + composed(token.text.slice(colon + 1)));
    if (prefix === '_') this.report(token, 'Only an individual can be anonymous', 'Give it a name');
    else {
      const remedy = `Add a line such as: prefix ${prefix}: <http://example.org/${prefix}#>`;
      this.report(token, `The prefix "${prefix}:" is not declared`, remedy);
    }
    return this.scope.name(UNRESOLVED);
  }

  private labelled(token: Token, kinds: EntityKind | readonly EntityKind[]): Iri {
    const label = composed(unquoted(token));
    const quote = this.scope.quote(label);
    quote.isUsed = this.scope.usesLabels = true;
    this.clues.push(quote);
    if (quote.iris.length > 0) return this.choose(token, quote.iris);
    if (quote.elsewhere !== undefined) return quote.elsewhere;
    const bearers = this.scope.surroundings?.withLabel(label) ?? [];
    if (bearers.length > 0 && bearers.every(({ iri }) => iri === bearers[0].iri))
      return (quote.elsewhere = bearers[0].iri);
    if (bearers.length > 0) return this.choose(token, preferring(bearers, kinds));
    const remedy = `Check its spelling, or add a line such as: label NAME "${label}"`;
    this.report(token, `No entity has the label ${mention(token.text)}`, remedy);
    return UNRESOLVED;
  }

  private choose(token: Token, candidates: readonly Iri[]): Iri {
    if (candidates.every((iri) => iri === candidates[0])) return candidates[0];
    const choices = [...new Set(candidates)].sort().map(bracketed);
    this.report(
      token,
      `${mention(token.text)} names several entities`,
      `Write ${choices.join(' or ')}`,
      ...choices,
    );
    return UNRESOLVED;
  }

  private warnOfTypo({ start, end }: Token, local: string, iri: Iri): boolean {
    const { coined, surroundings } = this.scope;
    const similar =
      coined.get(local) ??
      surroundings?.similarNames(local).filter((name) => !coined.has(name)) ??
      [];
    coined.set(local, similar);
    if (similar.length === 0) return false;
    const message = `"${local}" is a new name, one typo away from ${similar.map(mention).join(' and ')}`;
    const remedy = `Write ${similar.join(' or ')}, or declare the new name`;
    this.problems.push({
      severity: 'warning',
      start,
      end,
      message,
      remedy,
      unlessDeclared: iri,
      replacements: similar,
    });
    return true;
  }
}

function preferring(entities: readonly Entity[], kinds: EntityKind | readonly EntityKind[]): Iri[] {
  const fitting = entities.filter(({ kind }) => [kinds].flat().includes(kind));
  return (fitting.length > 0 ? fitting : entities).map(({ iri }) => iri);
}
