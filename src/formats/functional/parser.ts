import { NO_ANNOTATIONS, type Annotation, type Axiom } from '../../model/axioms.ts';
import { statement, type Statement } from '../../model/document.ts';
import {
  ANY_LITERAL,
  ENTITY_KINDS,
  EntityPool,
  THING,
  type EntityKind,
  type IriReference,
} from '../../model/entities.ts';
import {
  build,
  SHAPES,
  type Field,
  type FieldValue,
  type Sort,
  type Term,
} from '../../model/shapes.ts';
import type { Iri } from '../../model/vocabulary.ts';
import {
  AXIOM_KEYWORDS,
  compoundAt,
  fewestOperands,
  GROUP_KEYWORDS,
  isOptional,
  PLACES,
  type CompoundKind,
} from '../grammar.ts';
import { LIMITS } from '../limits.ts';
import { Scanner } from '../scanner.ts';
import type { Source } from '../source.ts';
import { TerminalReader } from '../terminals.ts';

export const MARKS = '()=';

export interface FunctionalOptions {
  readonly prefixes: ReadonlyMap<string, Iri>;
  readonly blankPrefix: string;
  readonly pool?: EntityPool;
  /** The IRI of a name without a colon. Functional syntax itself has none. */
  readonly plainName?: (word: string, kind: EntityKind | undefined) => Iri | undefined;
}

/** Parses the axioms of OWL 2's functional-style syntax, guided by the model's table of shapes. */
export class FunctionalParser {
  readonly tokens: Scanner;
  readonly terminals: TerminalReader;
  private readonly pool: EntityPool;
  private readonly references = new Map<Iri, IriReference>();
  private wantedKind: EntityKind | undefined;
  private depth = 0;

  constructor(source: Source, { prefixes, blankPrefix, pool, plainName }: FunctionalOptions) {
    this.tokens = new Scanner(source, MARKS);
    this.terminals = new TerminalReader(this.tokens, prefixes, blankPrefix, (word) =>
      plainName?.(word, this.wantedKind),
    );
    this.pool = pool ?? new EntityPool();
  }

  /** Reads the axiom that starts here, and looks at nothing after it. */
  statementAt(offset: number): Statement {
    this.tokens.moveTo(offset);
    return this.statement();
  }

  annotations(): readonly Annotation[] {
    if (!this.tokens.at('Annotation')) return NO_ANNOTATIONS;
    const annotations: Annotation[] = [];
    while (this.tokens.at('Annotation'))
      annotations.push(this.compound('Annotation') as Annotation);
    return annotations.slice();
  }

  /** Reads an axiom, and stops on its closing bracket. */
  statement(): Statement {
    const tokens: Scanner = this.tokens;
    const { start } = tokens;
    const kind = tokens.kind === 'word' ? AXIOM_KEYWORDS.get(tokens.value) : undefined;
    if (kind === undefined)
      tokens.unexpected('an axiom', 'Check the keyword and the brackets before it');
    this.depth = 0;
    tokens.advance();
    tokens.expect('(');
    const annotations = this.annotations();
    const isChain = kind === 'SubObjectPropertyOf' && tokens.at('ObjectPropertyChain');
    const axiom = this.fields(isChain ? 'SubPropertyChainOf' : kind) as Axiom;
    if (!tokens.at(')')) tokens.unexpected(`")" to close ${kind}`);
    return statement(axiom, annotations, start, tokens.end);
  }

  private compound(kind: CompoundKind): Term {
    const { tokens } = this;
    if (++this.depth > LIMITS.nesting) tokens.source.tooDeep(tokens.start);
    tokens.advance();
    tokens.expect('(');
    const term = this.fields(kind);
    if (!tokens.accept(')')) tokens.unexpected(`")" to close ${kind}`);
    this.depth--;
    return term;
  }

  private fields(kind: CompoundKind): Term {
    const fields: readonly Field[] = SHAPES[kind];
    return build(
      kind,
      fields.map((field) => this.field(kind, field)),
    );
  }

  private field(kind: CompoundKind, field: Field): FieldValue {
    if (field.sort === 'annotation') return this.annotations();
    if (field.arity !== 'one') return this.operands(kind, field);
    if (field.sort === 'count') return this.terminals.count();
    if (field.sort === 'iri') return this.iri();
    if (this.tokens.at(')') && isOptional(kind, field))
      return field.sort === 'concept' ? THING : ANY_LITERAL;
    return this.term(field.sort);
  }

  private operands(kind: CompoundKind, field: Field): Term[] {
    const { tokens } = this;
    const group = GROUP_KEYWORDS.get(field.name);
    if (group) tokens.expect(group);
    if (group !== undefined) tokens.expect('(');
    const terms: Term[] = [];
    const most = kind === 'InverseObjectProperties' ? 2 : Infinity;
    while (!tokens.at(')') && terms.length < most) terms.push(this.term(field.sort));
    if (terms.length < 2 && terms.length < fewestOperands(kind))
      tokens.unexpected(PLACES[field.sort].description);
    if (group !== undefined) tokens.expect(')');
    return terms;
  }

  private term(sort: Sort): Term {
    const { tokens, terminals } = this;
    switch (sort) {
      case 'literal':
        return terminals.literal();
      case 'dataArgument':
        return tokens.at('Variable') ? this.variable() : terminals.literal();
      case 'individualArgument':
        return tokens.at('Variable') ? this.variable() : this.term('individual');
      case 'individual':
        return terminals.atBlank() ? terminals.blank() : this.nameOrCompound(sort);
      case 'annotationValue':
        return tokens.kind === 'string' ? terminals.literal() : this.term('annotationSubject');
      case 'annotationSubject':
        return terminals.atBlank() ? terminals.blank() : this.reference();
      case 'iriReference':
        return this.reference();
      case 'facet':
        return this.fields('FacetRestriction');
      case 'entity':
        return this.entity();
      default:
        return this.nameOrCompound(sort);
    }
  }

  private nameOrCompound(sort: Sort): Term {
    const tokens: Scanner = this.tokens;
    const { entity, description, compounds } = PLACES[sort];
    const kind = compounds && tokens.kind === 'word' ? compoundAt(sort, tokens.value) : undefined;
    if (kind !== undefined) return this.compound(kind);
    if (entity === undefined) tokens.unexpected(description);
    return this.pool.of(entity, this.iri(entity, description));
  }

  private iri(kind?: EntityKind, description?: string): Iri {
    this.wantedKind = kind;
    return this.terminals.iri(description);
  }

  private reference(): IriReference {
    const iri = this.iri();
    let reference = this.references.get(iri);
    if (reference === undefined) this.references.set(iri, (reference = { kind: 'Iri', iri }));
    return reference;
  }

  private entity(): Term {
    const kind =
      ENTITY_KINDS.find((each) => this.tokens.at(each)) ??
      this.tokens.unexpected('the kind of an entity', `Write one of ${ENTITY_KINDS.join(', ')}`);
    return this.pool.of(kind, this.bracketedIri(kind));
  }

  private variable(): Term {
    return { kind: 'Variable', iri: this.bracketedIri() };
  }

  private bracketedIri(kind?: EntityKind): Iri {
    this.tokens.advance();
    this.tokens.expect('(');
    const iri = this.iri(kind);
    this.tokens.expect(')');
    return iri;
  }
}
