import type { Axiom } from '../../model/axioms.ts';
import { statement, type Header, type Parsed } from '../../model/document.ts';
import type { Statement, Unmapped } from '../../model/document.ts';
import type { Entity, EntityKind } from '../../model/entities.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import type { Span } from '../../model/source.ts';
import { localName } from '../../model/vocabulary.ts';
import { Source } from '../source.ts';
import type { ReadContext } from '../syntax.ts';
import { annotationOf, axiomOf, TYPE_WORDS } from './correspondence.ts';
import type { Relation, Side, Slot } from './correspondence.ts';

/** A mapping as a file gives it: a cell of an alignment, or a row of a table. */
export interface Mapping extends Span {
  /** As written, and empty if there is none. */
  readonly confidence: string;
  readonly slots: readonly Slot[];
}

const KINDS = [...TYPE_WORDS.keys()];
const NUMBER = /^\+?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;

/** Turns a file's mappings into weighted statements, asking the other files what each name is. */
export class Mappings {
  readonly source: Source;
  private readonly statements: Statement[] = [];
  private readonly unmapped: Unmapped[] = [];
  /** The names that no other file has, each with its first place. */
  private readonly strangers = new Map<string, number>();
  private knowsSomeName = false;

  constructor(
    text: string,
    private readonly context: ReadContext,
  ) {
    this.source = new Source(text, context.name);
  }

  relate(mapping: Mapping, first: Side, relation: Relation, second: Side): void {
    this.context.budget.tick();
    const firstKinds = this.kindsOf(first, mapping);
    const secondKinds = this.kindsOf(second, mapping);
    for (const one of firstKinds) {
      for (const other of secondKinds) {
        const axiom = axiomOf({
          first: { kind: one, iri: first.iri } as Entity,
          relation,
          second: { kind: other, iri: second.iri } as Entity,
        });
        if (axiom !== undefined) return this.state(mapping, axiom);
      }
    }
    const names = `${localName(first.iri)} and ${localName(second.iri)}`;
    this.keep(mapping, `${names} are of kinds that OWL cannot relate in this way`, false);
  }

  state(mapping: Mapping, axiom: Axiom): void {
    const { confidence, slots, start, end } = mapping;
    const weight = Number(confidence.replace(',', '.') || 1);
    if (confidence !== '' && !(NUMBER.test(confidence) && Number.isFinite(weight))) {
      const message = `The confidence “${confidence}” is no number of 0 or more`;
      return this.reject(mapping, message, 'Write one such as 0.85');
    }
    this.statements.push({ ...statement(axiom, slots.map(annotationOf), start, end), weight });
  }

  /** Keeps a mapping that is no axiom. `logical` says that it was meant as one. */
  keep({ start, end }: Span, reason: string, logical: boolean): void {
    const text = this.source.text.slice(start, end);
    this.unmapped.push({ kind: 'text', text, reason, logical, start, end });
  }

  /** Keeps a mapping that is at fault. */
  reject(span: Span, message: string, remedy: string): void {
    this.source.report('error', span.start, message, remedy);
    this.keep(span, message[0].toLowerCase() + message.slice(1), true);
  }

  parsed(header: Header): Parsed {
    this.warnOfStrangers();
    const { statements, unmapped, source } = this;
    return { header, statements, unmapped, script: NO_SCRIPT, diagnostics: source.diagnostics };
  }

  /** The kinds that a name can have, the likeliest first. */
  private kindsOf({ iri, kind }: Side, { start }: Span): readonly EntityKind[] {
    const named = this.context.surroundings?.named(iri) ?? [];
    if (named.length === 0 && !this.strangers.has(iri)) this.strangers.set(iri, start);
    this.knowsSomeName ||= named.length > 0;
    const possible = KINDS.filter(
      (each) => named.length === 0 || named.some((one) => one.kind === each),
    );
    return possible.toSorted((left, right) => Number(right === kind) - Number(left === kind));
  }

  private warnOfStrangers(): void {
    const [first] = this.strangers;
    if (this.strangers.size === 0) return;
    const others = this.strangers.size - 1;
    const names = others === 0 ? `${first[0]} is` : `${first[0]} and ${others} more names are`;
    const message = this.knowsSomeName
      ? `${names} in no open ontology, so conflicts through them cannot be found`
      : 'The ontologies that this file maps are not open, so no conflict between them can be found';
    this.source.report('warning', first[1], message, 'Open both ontologies together with it');
  }
}
