import type { Entity, Literal } from '../../model/entities.ts';
import { PLAIN, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import type { Surroundings } from '../syntax.ts';
import { Name, Usage, type Link, type Use } from './usage.ts';

/** A text that may be used as a name in single quotes, with the IRIs that the document gives it. */
export interface Quote {
  readonly kind: 'quote';
  readonly iris: Iri[];
  isUsed: boolean;
  /** What the surroundings said at first. They may change while the text is edited; its meaning must not. */
  elsewhere?: Iri;
}

export interface Labelling {
  readonly kind: 'labelling';
  readonly quote: Quote;
  readonly iri: Iri;
}

/** What one statement tells, or needs to know, about names. */
export type Clue = Use | Link | Quote | Labelling;

const NO_ENTITIES: readonly Entity[] = [];

/**
 * What a document as a whole says about its names. A statement is read with what is known so far,
 * and read again if `settle` finds that one of its clues has changed its meaning.
 */
export class Scope {
  readonly usage = new Usage();
  /** Every prefix in force: the document's own over those of its surroundings. */
  readonly prefixes: Map<string, Iri>;
  /** Has any name been given as a label? */
  usesLabels = false;
  /** Names by the text of their token, where that settles the matter. */
  readonly spelt = new Map<string, Name>();
  /** Numbers and truth values by their text. Data repeats them, so each is made once. */
  readonly bareValues = new Map<string, Literal>();
  /** The plain names that the surroundings lacked, each with the known ones that it resembles. */
  readonly coined = new Map<string, readonly string[]>();

  private readonly names = new Map<Iri, Name>();
  private readonly quotes = new Map<string, Quote>();
  private readonly changedQuotes = new Set<Quote>();

  constructor(
    readonly declared: ReadonlyMap<string, Iri>,
    readonly blankPrefix: string,
    readonly surroundings?: Surroundings,
  ) {
    this.prefixes = new Map([
      ...STANDARD_PREFIXES,
      ...(surroundings?.prefixes ?? []),
      ['', surroundings?.namespace ?? PLAIN],
      ...declared,
    ]);
  }

  get namespace(): Iri {
    return this.prefixes.get('') ?? PLAIN;
  }

  name(iri: Iri): Name {
    let name = this.names.get(iri);
    if (name === undefined) {
      name = new Name(iri, this.surroundings?.named(iri) ?? NO_ENTITIES);
      this.names.set(iri, name);
    }
    return name;
  }

  quote(label: string): Quote {
    let quote = this.quotes.get(label);
    if (quote === undefined) {
      quote = { kind: 'quote', iris: [], isUsed: false };
      this.quotes.set(label, quote);
    }
    return quote;
  }

  /** Learns a statement's clues, or with -1 forgets them. */
  count(clues: readonly Clue[], step: 1 | -1): void {
    for (const clue of clues) {
      if (clue.kind === 'use' || clue.kind === 'link') this.usage.count(clue, step);
      else if (clue.kind === 'labelling') this.countLabelling(clue, step);
    }
  }

  /** Replaces one reading of a statement by another. What both say is left alone. */
  exchange(before: readonly Clue[], after: readonly Clue[]): void {
    this.count(
      after.filter((clue, i) => !sameClue(clue, before.at(i))),
      1,
    );
    this.count(
      before.filter((clue, i) => !sameClue(clue, after.at(i))),
      -1,
    );
  }

  /** The clues whose statements must be read again. */
  settle(): Set<Clue> {
    const stale = new Set<Clue>([...this.changedQuotes, ...this.usage.settle()]);
    this.changedQuotes.clear();
    return stale;
  }

  private countLabelling({ quote, iri }: Labelling, step: 1 | -1): void {
    if (step > 0) quote.iris.push(iri);
    else quote.iris.splice(quote.iris.indexOf(iri), 1);
    if (quote.isUsed) this.changedQuotes.add(quote);
  }
}

function sameClue(clue: Clue, other: Clue | undefined): boolean {
  if (clue.kind === 'link' && other?.kind === 'link')
    return clue.left === other.left && clue.right === other.right;
  if (clue.kind === 'labelling' && other?.kind === 'labelling')
    return clue.quote === other.quote && clue.iri === other.iri;
  return clue === other;
}
