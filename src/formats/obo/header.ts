import { Budget } from '../../model/budget.ts';
import type { Annotation, Axiom } from '../../model/axioms.ts';
import { statement, type Header, type Statement } from '../../model/document.ts';
import { literal } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { readFunctional } from '../functional/syntax.ts';
import { AnnotationReader } from './annotations.ts';
import { expansionOf, Identifiers, ontologyIri, versionIri } from './identifiers.ts';
import { typedefsOf, type Line, type Stanza } from './stanzas.ts';
import { LineFault, ValueReader } from './values.ts';
import { DEFINITIONS, modernTag, OBO, OBO_IN_OWL, SCOPE, SYNONYM_SCOPES } from './vocabulary.ts';

/** A look at each line with this tag. Faults are passed over here, and reported when the line is read. */
function valuesOf<Value>(
  { lines }: Stanza,
  tag: string,
  read: (value: ValueReader) => Value,
): Value[] {
  return lines.flatMap((line) => {
    try {
      return modernTag(line.tag) === tag ? [read(new ValueReader(line))] : [];
    } catch (error) {
      if (error instanceof LineFault) return [];
      throw error;
    }
  });
}

export function textOf(stanza: Stanza, tag: string): string | undefined {
  return valuesOf(stanza, tag, (value) => value.unquoted()).find((text) => text !== '');
}

/** Relations are defined at the end of a file, but must be known before its first term is read. */
export function identifiersOf(text: string, header: Stanza): Identifiers {
  const idSpaces = valuesOf(header, 'idspace', (value) => [value.word(), value.word()] as const);
  const identifiers = new Identifiers(textOf(header, 'ontology'), new Map(idSpaces));
  for (const typedef of typedefsOf(text)) {
    const id = textOf(typedef, 'id') ?? '';
    const expansion = expansionOf(
      id,
      valuesOf(typedef, 'xref', (value) => value.xref().id),
    );
    if (expansion !== undefined) identifiers.addShorthand(id, identifiers.iriOf(expansion));
    const isSet = (tag: string): boolean =>
      valuesOf(typedef, tag, (value) => value.boolean()).includes(true);
    if (isSet('is_metadata_tag')) identifiers.metadataTags.add(identifiers.iriOf(id));
    if (isSet('is_class_level')) identifiers.classLevel.add(identifiers.iriOf(id));
  }
  return identifiers;
}

/** Reads the lines before the first stanza. */
export class HeaderReader {
  readonly statements: Statement[] = [];
  readonly remarks: Annotation[] = [];
  private readonly imports: string[] = [];
  private readonly idSpaces = new Map<string, Iri>();

  constructor(
    private readonly annotations: AnnotationReader,
    private readonly blankPrefix = '',
  ) {}

  header(stanza: Stanza): Header {
    const [name, version] = [textOf(stanza, 'ontology'), textOf(stanza, 'data-version')];
    const unplaced = name === undefined && version !== undefined;
    return {
      iri: name && ontologyIri(name),
      versionIri: name && version && versionIri(name, version),
      imports: this.imports,
      annotations: unplaced
        ? [...this.remarks, this.annotations.of(`${OBO_IN_OWL}data-version`, literal(version))]
        : this.remarks,
      prefixes: new Map([
        ['', this.annotations.identifiers.localNamespace],
        ['obo', OBO],
        ['oboInOwl', OBO_IN_OWL],
        ...this.idSpaces,
      ]),
    };
  }

  /** Throws `LineFault`. */
  read(line: Line): void {
    const { tag } = line;
    const value = new ValueReader(line);
    if (tag === 'ontology' || tag === 'data-version') return;
    if (tag === 'idspace') this.idSpaces.set(value.word('a prefix'), value.word('a namespace'));
    else if (tag === 'import') this.imports.push(importOf(value.unquoted() || value.word()));
    else if (tag === 'owl-axioms') this.readOwl(line);
    else if (DEFINITIONS.has(tag)) this.readDefinition(line, value);
    else this.remarks.push(this.annotations.read(tag === 'remark' ? 'comment' : tag, value));
  }

  private readDefinition(line: Line, value: ValueReader): void {
    const { annotations } = this;
    const { parent = '', described = '' } = DEFINITIONS.get(line.tag) ?? {};
    const subject = annotations.reference(value.word());
    const text = value.quoted();
    const scope = SYNONYM_SCOPES.get(value.optionalWord() ?? '');
    const remarks = annotations.ofQualifiers(value.finish());
    const own = annotations.property(subject.iri);
    const state = (axiom: Axiom, about?: readonly Annotation[]): void => {
      this.statements.push(statement(axiom, about, line.start, line.end));
    };
    state({ kind: 'Declaration', entity: own });
    state({ kind: 'SubAnnotationPropertyOf', sub: own, sup: annotations.property(parent) });
    const kind = 'AnnotationAssertion';
    if (text !== '')
      state(
        { kind, property: annotations.property(described), subject, value: literal(text) },
        remarks,
      );
    if (scope !== undefined)
      state({
        kind,
        property: annotations.property(SCOPE),
        subject,
        value: { kind: 'Iri', iri: scope },
      });
  }

  private readOwl(line: Line): void {
    const { blankPrefix } = this;
    try {
      const { header, statements } = readFunctional(new ValueReader(line).rest(), {
        name: '',
        budget: new Budget(),
        blankPrefix,
      });
      for (const each of statements)
        this.statements.push({ ...each, start: line.start, end: line.end });
      this.remarks.push(...header.annotations);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ line: number, message, remedy }] = error.diagnostics;
      throw new LineFault(
        line.start,
        `In line ${number} of the text after “owl-axioms:”: ${message}`,
        remedy,
      );
    }
  }
}

/** A URL, a file's name, or the short name of an OBO Foundry ontology. */
function importOf(name: string): string {
  return /[./]/.test(name) ? name : ontologyIri(name);
}
