import {
  EntityPool,
  literal,
  type Entity,
  type EntityKind,
  type EntityOf,
  type Individual,
  type Literal,
} from '../../model/entities.ts';
import { OWL, PLAIN, RDF, RDFS, XSD, type Iri } from '../../model/vocabulary.ts';
import type { Scanner } from '../scanner.ts';
import type { ReadContext } from '../syntax.ts';
import { TerminalReader } from '../terminals.ts';
import { datatypeOfBare, OPERATOR_WORDS } from './keywords.ts';

const BUILT_IN_NAMES: ReadonlyMap<string, Iri> = new Map([
  ['Thing', `${OWL}Thing`],
  ['Nothing', `${OWL}Nothing`],
  ['Literal', `${RDFS}Literal`],
  ...['integer', 'decimal', 'float', 'string', 'int', 'double', 'boolean', 'dateTime'].map(
    (word) => [word, XSD + word] as const,
  ),
]);

const BUILT_IN_DATATYPES = [XSD, RDF, `${RDFS}Literal`, `${OWL}real`, `${OWL}rational`];

/** Reads names and literals, and knows what the file's frames say each name is. */
export class Names {
  readonly prefixes = new Map<string, Iri>();
  readonly terminals: TerminalReader;
  private readonly pool = new EntityPool();
  private readonly declared = new Map<Iri, EntityKind[]>();

  constructor(
    readonly tokens: Scanner,
    private readonly context: ReadContext,
  ) {
    this.terminals = new TerminalReader(tokens, this.prefixes, context.blankPrefix, (word) =>
      this.plainName(word),
    );
  }

  /** Reads the name of a frame, ahead of the frames' contents. */
  declare(kind: EntityKind): void {
    const { tokens } = this;
    const isPlain =
      tokens.kind === 'word' &&
      !tokens.value.includes(':') &&
      kind !== 'Datatype' &&
      !/^(?:Thing|Nothing)$/.test(tokens.value);
    const iri = isPlain ? this.inDefaultNamespace(tokens.value) : this.iri();
    this.declared.set(iri, [...(this.declared.get(iri) ?? []), kind]);
  }

  atName(): boolean {
    const { kind, value } = this.tokens;
    return (
      kind === 'iri' || (kind === 'word' && !value.endsWith(':') && !OPERATOR_WORDS.has(value))
    );
  }

  atLiteral(): boolean {
    const { kind, value } = this.tokens;
    return kind === 'string' || (kind === 'word' && datatypeOfBare(value) !== undefined);
  }

  iri(wanted = 'a name'): Iri {
    if (!this.atName()) this.tokens.unexpected(wanted);
    return this.terminals.iri(wanted);
  }

  entity<Kind extends EntityKind>(kind: Kind, wanted?: string): EntityOf<Kind> {
    return this.of(kind, this.iri(wanted));
  }

  of<Kind extends EntityKind>(kind: Kind, iri: Iri): EntityOf<Kind> {
    return this.pool.of(kind, iri);
  }

  individual(): Individual {
    return this.terminals.atBlank()
      ? this.terminals.blank()
      : this.entity('NamedIndividual', 'an individual');
  }

  literal(): Literal {
    const { tokens } = this;
    const datatype = tokens.kind === 'word' ? datatypeOfBare(tokens.value) : undefined;
    if (datatype === undefined) return this.terminals.literal();
    const word = tokens.take();
    return literal(datatype === `${XSD}float` ? word.slice(0, -1) : word, datatype);
  }

  /** Which of two kinds a name has, by this file's frames or else the other files. `undefined` if neither or both. */
  choose<Kind extends EntityKind>(iri: Iri, first: Kind, second: Kind): Kind | undefined {
    const among = (kinds: readonly Entity['kind'][]): Kind[] =>
      [first, second].filter((kind) => kinds.includes(kind));
    let kinds = among(this.declared.get(iri) ?? builtInKinds(iri));
    if (kinds.length === 0)
      kinds = among(this.context.surroundings?.named(iri).map(({ kind }) => kind) ?? []);
    return kinds.length === 1 ? kinds[0] : undefined;
  }

  private plainName(word: string): Iri {
    const own = this.inDefaultNamespace(word);
    return this.declared.has(own) ? own : (BUILT_IN_NAMES.get(word) ?? own);
  }

  private inDefaultNamespace(word: string): Iri {
    return (this.prefixes.get('') ?? PLAIN) + word;
  }
}

function builtInKinds(iri: Iri): EntityKind[] {
  if (/^http:\/\/www\.w3\.org\/2002\/07\/owl#(?:top|bottom)DataProperty$/.test(iri))
    return ['DataProperty'];
  return BUILT_IN_DATATYPES.some((start) => iri.startsWith(start)) &&
    !/#(?:List|Property|Statement|Bag|Seq|Alt)$/.test(iri)
    ? ['Datatype']
    : [];
}

/** Would this word, written without its colon, be read as something other than a name in the default namespace? */
export function isReservedWord(word: string): boolean {
  // The OWL API takes these for keywords in any case.
  return (
    OPERATOR_WORDS.has(word) ||
    BUILT_IN_NAMES.has(word) ||
    /^(?:\d|(?:o|inv|self|onlysome|some|only|value|min|max|exactly|and|or|not|that|inverse|true|false|sameas|differentfrom)$)/i.test(
      word,
    )
  );
}
