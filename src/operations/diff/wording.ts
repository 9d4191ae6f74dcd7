import { printerOf, type Printer } from '../../formats/dl/printer.ts';
import type { Annotation, AnnotationValue, LogicalAxiom } from '../../model/axioms.ts';
import { NOWHERE, type Statement } from '../../model/document.ts';
import { LineIndex } from '../../model/source.ts';
import type { Side } from './diff.ts';

/** Words one side of a diff for people, in that version's own names and labels. */
export class SideWording {
  private readonly printer: Printer;
  private readonly lines: LineIndex[] = [];
  private homes: Map<Statement, number> | undefined;

  constructor(private readonly side: Side) {
    this.printer = printerOf(side.ontology, { labels: true });
  }

  axiom(axiom: LogicalAxiom): string {
    return this.printer.axiom(axiom);
  }

  /** `Pizza: comment "A flat bread"@en`, with any annotations of its own in brackets. */
  remark({ axiom, annotations }: Statement): string {
    const text =
      axiom.kind === 'AnnotationAssertion'
        ? `${this.value(axiom.subject)}: ${this.annotation(axiom)}`
        : this.printer.axiom(axiom);
    return annotations.length === 0
      ? text
      : `${text} [${annotations.map((each) => this.annotation(each)).join('; ')}]`;
  }

  /** `file:line`, or only the file for a statement that is not saved yet. */
  place(statement: Statement): string {
    const file = this.homeOf(statement);
    const { name, text } = this.side.ontology.files[file].document;
    if (statement.start === NOWHERE) return name;
    this.lines[file] ??= new LineIndex(text);
    return `${name}:${this.lines[file].positionOf(statement.start).line}`;
  }

  private homeOf(statement: Statement): number {
    const { ontology } = this.side;
    this.homes ??= new Map(
      ontology.files.flatMap(({ role }, file) =>
        file > 0 && role === 'edited'
          ? ontology.statementsOf(file).map((each) => [each, file] as const)
          : [],
      ),
    );
    return this.homes.get(statement) ?? 0;
  }

  private annotation({ property, value }: Pick<Annotation, 'property' | 'value'>): string {
    const tag = property.iri.endsWith('/IAO_0000115')
      ? 'definition'
      : this.side.ontology.lexicon.displayName(property.iri);
    return `${tag} ${this.value(value)}`;
  }

  private value(value: AnnotationValue): string {
    if (value.kind === 'Literal') return this.printer.literal(value);
    return value.kind === 'Iri' ? this.printer.name(value.iri) : `_:${value.id}`;
  }
}
