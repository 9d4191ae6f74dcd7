import type { Span, Splice } from '../../../model/source.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import { Abbreviator } from '../../abbreviation.ts';
import { indentationAt, insertion, lineStart } from '../../splicing.ts';
import type { ReadContext } from '../../syntax.ts';
import type { Frame, Layout, Mention, Place } from '../layout.ts';
import type { Description, Property } from '../outline.ts';
import type { Dialect, FrameEdit } from '../patch/dialect.ts';
import { STEP, tripleLines, TurtlePrinter } from './print.ts';
import { TurtleReader, type TurtleScope } from './read.ts';
import { bracketed } from './terms.ts';

/** A member of a list with `;` or `,` between its members. */
interface Item extends Span {
  readonly isCut: boolean;
  /** What follows it, or takes its place if it is cut. */
  readonly successors: readonly string[];
}

export class TurtleDialect implements Dialect<TurtleScope> {
  readonly read: TurtleReader;
  readonly firstPlace: number;
  readonly trailer = /[^\S\r\n]*#[^\r\n]*/y;
  private readonly printers = new Map<TurtleScope, TurtlePrinter>();

  /** With no nesting it writes N-Triples. */
  constructor(
    private readonly text: string,
    context: ReadContext,
    layout: Layout<TurtleScope>,
    readonly nesting: 'all' | 'none',
  ) {
    this.read = new TurtleReader(text, context, layout);
    this.firstPlace = text.length;
  }

  edit({ scope, places }: Frame<TurtleScope>, { cut, additions }: FrameEdit): Splice[] {
    const { graph } = this.read;
    const groups = byPredicate(places);
    const objectsAfter = new Map<Place, Property[]>();
    const groupsAfter = new Map<Place, Property[]>();
    for (const { property, at } of additions) {
      const isKin = ({ triple }: Place): boolean =>
        graph.iriOf(graph.predicate(triple)) === property.predicate;
      const kin = at !== undefined && isKin(at) ? at : places.findLast(isKin);
      const lists = kin === undefined ? groupsAfter : objectsAfter;
      const anchor = kin ?? at ?? places[places.length - 1];
      if (lists.get(anchor)?.push(property) === undefined) lists.set(anchor, [property]);
    }
    const printer = this.printer(scope);
    const lastStart = graph.start(groups[groups.length - 1][0].triple);
    const indent = this.startsLine(lastStart) ? indentationAt(this.text, lastStart) : STEP;
    let splices: Splice[] = [];
    const items = groups.map((group): Item => {
      const objects = group.map((place): Item => {
        const values = objectsAfter.get(place) ?? [];
        const inner = this.startsLine(place.objectStart)
          ? this.columnOf(place.objectStart)
          : indent;
        return {
          start: place.objectStart,
          end: graph.end(place.triple),
          isCut: cut.has(place),
          successors: values.map(({ object }) => printer.value(object, inner)),
        };
      });
      const isCut = objects.every(vanishes);
      const separator = ` ,\n${this.columnOf(objects[0].start)}`;
      if (!isCut) splices = splices.concat(this.editList(objects, separator));
      const successors = printer.groups(
        group.flatMap((each) => groupsAfter.get(each) ?? []),
        indent,
      );
      return {
        start: graph.start(group[0].triple),
        end: objects[objects.length - 1].end,
        isCut,
        successors,
      };
    });
    return splices.concat(this.editList(items, ` ;\n${indent}`));
  }

  block(description: Description, _indent: string, scope = this.read.scope): string {
    if (this.nesting === 'none') return tripleLines(description).join('\n');
    return this.printer(scope).description(description);
  }

  respell({ scope, start }: Mention<TurtleScope>, iri: Iri): string {
    const isBracketed = this.text[start] === '<';
    return isBracketed ? this.inBrackets(iri, scope) : this.printer(scope).name(iri);
  }

  private editList(items: readonly Item[], usualSeparator: string): Splice[] {
    const gapAfter = (i: number): string => this.text.slice(items[i].end, items[i + 1].start);
    const sample = items.length > 1 ? gapAfter(items.length - 2) : '#';
    const separator = sample.includes('#') ? usualSeparator : sample;
    const lastStaying = items.findLastIndex((item) => !vanishes(item));
    return items.flatMap(({ start, end, isCut, successors }, i): Splice[] => {
      const texts = successors.join(separator);
      if (successors.length > 0)
        return [isCut ? { start, end, text: texts } : insertion(end, separator + texts)];
      if (!isCut) return [];
      if (i < lastStaying)
        return [{ start, end: items[i + 1].start, text: commentsIn(gapAfter(i)).trimStart() }];
      if (i === 0) return [{ start, end, text: '' }];
      return [{ start: items[i - 1].end, end, text: commentsIn(gapAfter(i - 1)) }];
    });
  }

  private startsLine(offset: number): boolean {
    let start = offset;
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--;
    return start === 0 || /[\r\n]/.test(this.text[start - 1]);
  }

  /** White space as wide as what stands before an offset on its line, unless that is very wide. */
  private columnOf(offset: number): string {
    const before = this.text.slice(Math.max(offset - 80, 0), offset);
    const start = lineStart(before, before.length);
    return start === 0 && offset > 80 ? STEP + STEP : before.slice(start).replace(/[^\t]/g, ' ');
  }

  private printer(scope: TurtleScope): TurtlePrinter {
    let printer = this.printers.get(scope);
    if (printer === undefined) {
      const abbreviator = new Abbreviator(scope.prefixes);
      printer = new TurtlePrinter(
        (iri) => abbreviator.abbreviate(iri) ?? this.inBrackets(iri, scope),
      );
      this.printers.set(scope, printer);
    }
    return printer;
  }

  private inBrackets(iri: Iri, { base }: TurtleScope): string {
    return bracketed(this.read.references.relative(iri, base) ?? iri);
  }
}

function vanishes({ isCut, successors }: Item): boolean {
  return isCut && successors.length === 0;
}

/** The gap between two items without its punctuation, or nothing if it holds no comment. */
function commentsIn(gap: string): string {
  return gap.includes('#') ? gap.replace(/(#[^\r\n]*)|[ \t]*[;,]/g, '$1') : '';
}

function byPredicate(places: readonly Place[]): Place[][] {
  const groups: Place[][] = [];
  for (const place of places) {
    if (place.form === 'predicate') groups.push([place]);
    else groups[groups.length - 1].push(place);
  }
  return groups;
}
