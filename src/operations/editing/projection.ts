import type { ReadText } from '../../formats/dl/assembly.ts';
import type { Entry } from '../../formats/dl/entries.ts';
import { byAxiom } from '../../formats/dl/live/lines.ts';
import type { Holding } from '../../formats/dl/live/matching.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { subjectOf, type Subject } from '../../formats/subjects.ts';
import { isAssertion, isLogical, type Axiom } from '../../model/axioms.ts';
import { NOWHERE, type Statement } from '../../model/document.ts';
import type { Diagnostic } from '../../model/errors.ts';
import { finderOf, type FileState } from './file-state.ts';

/** With more assertions than this, a projection leaves them all to the Data view. */
const MOST_ASSERTIONS = 5000;

const SECTIONS: readonly (readonly [
  title: string,
  kinds: readonly (Subject['kind'] | undefined)[],
])[] = [
  ['Concepts', ['Class']],
  ['General axioms', [undefined]],
  ['Roles', ['ObjectProperty']],
  ['Attributes and datatypes', ['DataProperty', 'Datatype']],
  ['Individuals', ['NamedIndividual', 'AnonymousIndividual']],
];

/** The order of the lines about one entity. Other kinds follow. */
const ORDER: readonly Axiom['kind'][] = [
  'EquivalentClasses',
  'SubClassOf',
  'SubObjectPropertyOf',
  'SubDataPropertyOf',
  'ObjectPropertyDomain',
  'DataPropertyDomain',
  'ObjectPropertyRange',
  'DataPropertyRange',
  'ClassAssertion',
];

export function hasLargeAbox(statements: readonly Statement[]): boolean {
  let count = 0;
  return statements.some(({ axiom }) => isAssertion(axiom) && ++count > MOST_ASSERTIONS);
}

export function isProjected({ axiom }: Statement, hidesAbox: boolean): boolean {
  return isLogical(axiom) && !(hidesAbox && isAssertion(axiom));
}

/** The axioms about one entity, each with all its occurrences. */
interface Paragraph {
  readonly kind: Subject['kind'] | undefined;
  readonly sortKey: string;
  readonly axioms: Statement[][];
}

/** The logical axioms as text: one line each, grouped by what they are about, in alphabetical order. */
export function project(
  statements: readonly Statement[],
  hidesAbox: boolean,
  printer: Printer,
): { text: string; holdings: Holding[] } {
  const paragraphs = paragraphsOf(
    statements.filter((each) => isProjected(each, hidesAbox)),
    printer,
  );
  const lines: string[] = [];
  const holdings: Holding[] = [];
  let start = 0;
  const write = (line: string): void => {
    lines.push(line, '\n');
    start += line.length + 1;
  };
  if (hidesAbox) write('# The assertions are too many to list here. They are in the Data view.');
  for (const [title, kinds] of SECTIONS) {
    let previous: Paragraph | undefined;
    for (const paragraph of paragraphs.filter(({ kind }) => kinds.includes(kind))) {
      if (previous === undefined) write(`${start > 0 ? '\n' : ''}# ${title}\n`);
      else if (previous.axioms.length > 1 || paragraph.axioms.length > 1) write('');
      for (const group of paragraph.axioms.sort(([left], [right]) =>
        inReadingOrder(left.axiom, right.axiom),
      )) {
        const text = printer.axiom(group[0].axiom);
        holdings.push({ start, end: start + text.length, statements: group });
        write(text);
      }
      previous = paragraph;
    }
  }
  return { text: lines.join(''), holdings };
}

function paragraphsOf(statements: readonly Statement[], printer: Printer): Paragraph[] {
  const paragraphs = new Map<string, Paragraph>();
  for (const group of byAxiom(statements)) {
    const subject = subjectOf(group[0].axiom);
    const name = subject === undefined || subject.kind === 'Iri' ? '' : printer.entity(subject);
    const key = `${subject?.kind} ${name}`;
    const known = paragraphs.get(key);
    if (known !== undefined) known.axioms.push(group);
    else {
      const sortKey = name.replace(/^'/, '').toLowerCase();
      paragraphs.set(key, { kind: subject?.kind, sortKey, axioms: [group] });
    }
  }
  return [...paragraphs.values()].sort(({ sortKey: left }, { sortKey: right }) =>
    left < right ? -1 : Number(left > right),
  );
}

/** For the axioms about one entity: definitions, named parents, restrictions, and then the rest. */
export function inReadingOrder(left: Axiom, right: Axiom): number {
  return rank(left) - rank(right);
}

function rank(axiom: Axiom): number {
  const position = ORDER.includes(axiom.kind) ? ORDER.indexOf(axiom.kind) : ORDER.length;
  return axiom.kind === 'SubClassOf' && axiom.sup.kind !== 'Class' ? position + 0.5 : position;
}

/** Offers a file's statements to the lines of a projection that was typed in and stored. */
export function restoredHoldings(
  statements: readonly Statement[],
  { drafts, added }: FileState,
  hidesAbox: boolean,
): Holding[] {
  const find = finderOf(statements, [...added, ...drafts.flatMap((draft) => draft.statements)]);
  const free = new Set([
    ...statements.filter((each) => isProjected(each, hidesAbox)),
    ...added.flatMap(find),
  ]);
  const kept = drafts.map(({ start, end, statements: stated }) => {
    const held = stated.flatMap((each) => find(each).findLast((found) => free.delete(found)) ?? []);
    return { start, end, statements: held };
  });
  return [...kept, { start: NOWHERE, end: NOWHERE, statements: [...free] }];
}

/** A projection has its file's header, so lines that would change it are of no use. */
export function idleHeaderLines({ notable, name, positionOf }: ReadText): Diagnostic[] {
  const isIdle = ({ directive }: Entry): boolean =>
    directive !== undefined &&
    ['prefix', 'import', 'unique-names', 'ontology'].includes(directive.kind);
  return notable.filter(isIdle).map(({ start, end }) => ({
    severity: 'warning',
    message: `This line has no effect, as only the axioms of ${name} are edited here`,
    remedy: 'Save the file as .dl to edit its header as text',
    file: name,
    ...positionOf(start),
    length: end - start,
  }));
}
