import { literal } from '../../../model/entities.ts';
import { STANDARD_PREFIXES, XSD, XSD_STRING, type Iri } from '../../../model/vocabulary.ts';
import { LIMITS } from '../../limits.ts';
import { literalOf } from '../../literals.ts';
import type { ReadContext } from '../../syntax.ts';
import { Graph, NONE, type ReadGraph } from '../graph.ts';
import { isAbsolute, References } from '../iri.ts';
import type { Layout, Place } from '../layout.ts';
import { rdf, type TermId } from '../terms.ts';
import { Scanner } from './scanner.ts';

/** The directives in force at a statement. */
export interface TurtleScope {
  readonly prefixes: ReadonlyMap<string, Iri>;
  readonly base: Iri | undefined;
}

const DIRECTIVE = /@(?:prefix|base)\b|(?:prefix|base)(?=[\s<])/iy;
const NUMBER = /[+-]?(?:(?:\d+\.?\d*|\.\d+)[eE][+-]?\d+|\d*\.\d+|\d+)/y;
const LANGUAGE = /@[a-zA-Z][\w-]*/y;

/** Reads Turtle, and so N-Triples. */
export class TurtleReader implements ReadGraph {
  readonly references = new References();
  scope: TurtleScope = { prefixes: new Map(), base: undefined };

  private readonly scanner: Scanner;
  /** The prefixed names read since the last directive. */
  private readonly names = new Map<string, TermId>();
  private depth = 0;

  constructor(
    readonly text: string,
    { name, budget }: Pick<ReadContext, 'name' | 'budget'>,
    private readonly layout?: Layout<TurtleScope>,
    readonly graph = new Graph(),
  ) {
    this.scanner = new Scanner(text, name);
    for (let count = 1; this.scanner.peek() !== ''; count++) {
      const directive = this.scanner.match(DIRECTIVE);
      if (directive === undefined) this.statement();
      else this.directive(directive.toLowerCase());
      if (count % 1024 !== 0) continue;
      budget.check();
      budget.report(`Reading ${name}`, this.scanner.position, text.length);
    }
  }

  get prefixes(): ReadonlyMap<string, Iri> {
    return this.scope.prefixes;
  }

  private directive(keyword: string): void {
    const { scanner, scope } = this;
    const example = 'Write it as @prefix ex: <http://example.org/> .';
    scanner.peek();
    const prefix = keyword.endsWith('prefix') ? scanner.word() : undefined;
    if (prefix?.endsWith(':') === false) scanner.expected('A colon', example);
    if (scanner.peek() !== '<') scanner.expected('An IRI', example);
    const written = scanner.iri();
    const iri = this.references.resolve(written, scope.base);
    if (prefix !== undefined)
      this.scope = { ...scope, prefixes: new Map(scope.prefixes).set(prefix.slice(0, -1), iri) };
    else if (scope.base !== undefined || isAbsolute(written)) this.scope = { ...scope, base: iri };
    this.names.clear();
    if (!scanner.take('.') && keyword.startsWith('@')) scanner.expected('A full stop', example);
  }

  private statement(): void {
    const { scanner, graph } = this;
    const start = scanner.position;
    const triplesBefore = graph.size;
    const opener = scanner.peek();
    const subject = this.node('A subject');
    const standsAlone = opener === '[' && graph.size > triplesBefore && scanner.peek() === '.';
    if (!standsAlone) this.properties(subject);
    if (!scanner.take('.'))
      scanner.expected('“.”, “;” or “,”', 'End the statement before this with a full stop');
    this.layout?.block(start, scanner.position);
  }

  private properties(subject: TermId): void {
    const { scanner } = this;
    const places = this.layout?.frame(subject, this.scope, true);
    for (;;) {
      scanner.peek();
      this.objects(subject, scanner.position, this.predicate(), places);
      if (!scanner.take(';')) return;
      while (scanner.take(';'));
      const next = scanner.peek();
      if (next === '.' || next === ']') return;
    }
  }

  private objects(subject: TermId, start: number, predicate: TermId, places?: Place[]): void {
    const { scanner, graph } = this;
    let form: Place['form'] = 'predicate';
    do {
      scanner.peek();
      const objectStart = scanner.position;
      const triple = graph.open(subject, predicate, form === 'predicate' ? start : objectStart);
      graph.close(triple, this.object(), scanner.position);
      places?.push({ triple, form, objectStart });
      form = 'object';
    } while (scanner.take(','));
  }

  private predicate(): TermId {
    const start = this.scanner.position;
    const predicate = this.name('A property', true);
    if (this.graph.isBlank(predicate))
      this.scanner.fail(start, 'A blank node cannot be a property', 'Give it an IRI');
    return predicate;
  }

  private object(): TermId {
    const { scanner } = this;
    const next = scanner.peek();
    if (next === '"' || next === "'") return this.string(next);
    const number = next <= '9' ? scanner.match(NUMBER) : undefined;
    if (number !== undefined) {
      const type = /e/i.test(number) ? 'double' : number.includes('.') ? 'decimal' : 'integer';
      return this.graph.literal(literal(number, XSD + type));
    }
    if (next === 't' || next === 'f') {
      const start = scanner.position;
      const word = scanner.word();
      if (word === 'true' || word === 'false')
        return this.graph.literal(literal(word, `${XSD}boolean`));
      scanner.position = start;
    }
    return this.node('A value');
  }

  private string(quote: '"' | "'"): TermId {
    const { scanner, graph } = this;
    const lexical = scanner.string(quote);
    const end = scanner.position;
    const next = scanner.peek();
    if (next === '^' && scanner.text[scanner.position + 1] === '^') {
      scanner.position += 2;
      const datatype = graph.iriOf(this.name('A datatype'));
      if (datatype === undefined)
        scanner.fail(end, 'A blank node cannot be a datatype', 'Give it an IRI');
      return graph.literal(literalOf(lexical, datatype));
    }
    const language = next === '@' ? scanner.match(LANGUAGE) : undefined;
    if (language === undefined) scanner.position = end;
    return graph.literal(literal(lexical, XSD_STRING, language?.slice(1)));
  }

  private node(what: string): TermId {
    const { scanner } = this;
    const next = scanner.peek();
    if (next !== '[' && next !== '(') return this.name(what);
    if (++this.depth > LIMITS.nesting) scanner.tooDeep(scanner.position);
    scanner.position++;
    const node = next === '[' ? this.blank() : this.collection();
    this.depth--;
    return node;
  }

  private blank(): TermId {
    const node = this.graph.blank();
    if (this.scanner.peek() !== ']') this.properties(node);
    if (!this.scanner.take(']')) this.scanner.expected('“]”, “;” or “,”', 'Close the bracket');
    return node;
  }

  private collection(): TermId {
    const { scanner, graph } = this;
    let head = rdf.nil;
    let last: TermId = NONE;
    while (!scanner.take(')')) {
      const cell = graph.blank();
      if (last === NONE) head = cell;
      else graph.add(last, rdf.rest, cell, scanner.position);
      const first = graph.open(cell, rdf.first, scanner.position);
      graph.close(first, this.object(), scanner.position);
      last = cell;
    }
    if (last !== NONE) graph.add(last, rdf.rest, rdf.nil, scanner.position - 1);
    return head;
  }

  private name(what: string, isPredicate = false): TermId {
    const { scanner, graph } = this;
    const isIri = scanner.peek() === '<';
    const start = scanner.position;
    const written = isIri ? scanner.iri() : scanner.word();
    if (written === 'a' && isPredicate && !isIri) return rdf.type;
    const term = isIri
      ? (graph.findIri(written) ?? graph.iri(this.references.resolve(written, this.scope.base)))
      : (this.names.get(written) ?? this.prefixed(written, start, what));
    const { position: end } = scanner;
    this.layout?.mention(graph.iriOf(term), 'reference', { start, end }, this.scope);
    return term;
  }

  private prefixed(word: string, start: number, what: string): TermId {
    const colon = word.indexOf(':');
    if (colon < 0) {
      this.scanner.position = start;
      const remedy = /[“”‘’]/.test(this.scanner.peek())
        ? 'Use straight quotation marks'
        : 'Write a name as prefix:name or <iri>, and a text in quotation marks';
      this.scanner.expected(what, remedy);
    }
    const prefix = word.slice(0, colon);
    const local = word.slice(colon + 1);
    if (prefix === '_') return this.graph.blank(local);
    const namespace =
      this.scope.prefixes.get(prefix) ??
      STANDARD_PREFIXES.get(prefix) ??
      this.scanner.fail(
        start,
        `The prefix “${prefix}:” is not declared`,
        `Add @prefix ${prefix}: <…> . before it`,
      );
    const term = this.graph.iri(namespace + local.replace(/\\(.)/gs, '$1'));
    this.names.set(word, term);
    return term;
  }
}
