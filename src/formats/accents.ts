import type { Annotation, AnnotationAssertion } from '../model/axioms.ts';
import type { Document, DocumentEdit, Parsed, Statement } from '../model/document.ts';
import type { Term } from '../model/shapes.ts';
import { forEachTerm, mapLeaves } from '../model/traversal.ts';
import { localName, type Iri } from '../model/vocabulary.ts';
import { Source } from './source.ts';

// Unicode can write “é” as one character or as two. Names that differ only so are the same name.

const COMBINING = /\p{Mn}|[\u1161-\u1175]/u;

export function hasSeparateAccents(text: string): boolean {
  return COMBINING.test(text);
}

function respelled<Root extends Term>(term: Root, spell: (iri: Iri) => Iri): Root {
  return mapLeaves(term, (leaf) => {
    const iri = 'iri' in leaf ? spell(leaf.iri) : undefined;
    return 'iri' in leaf && iri !== leaf.iri ? { ...leaf, iri: iri ?? leaf.iri } : leaf;
  });
}

function respelledStatement<Given extends Pick<Statement, 'axiom' | 'annotations'>>(
  statement: Given,
  spell: (iri: Iri) => Iri,
): Given {
  const axiom = respelled(statement.axiom, spell);
  const annotations = statement.annotations.map((annotation) => respelled(annotation, spell));
  return { ...statement, axiom, annotations };
}

export function withComposedNames<Given extends Pick<Statement, 'axiom' | 'annotations'>>(
  stated: Given,
): Given {
  return respelledStatement(stated, (iri) => iri.normalize());
}

/** For comparing labels and other annotations, whose text means the same in either form. */
export function withComposedText<Root extends Annotation | AnnotationAssertion>(
  annotation: Root,
): Root {
  const { value } = annotation;
  if (value.kind !== 'Literal' || !hasSeparateAccents(value.lexical)) return annotation;
  return { ...annotation, value: { ...value, lexical: value.lexical.normalize() } };
}

/** The same content with every IRI in the composed form (NFC). Literals stay as they are. */
export function withComposedIris(parsed: Parsed, text: string, name: string): Parsed {
  const source = new Source(text, name);
  const spellings = new Map<Iri, Iri>();
  let place = 0;
  const compose = (iri: Iri): Iri => {
    const composed = iri.normalize();
    if ((spellings.get(composed) ?? iri) !== iri && source.diagnostics.length === 0) {
      const message = `The accents of “${localName(composed)}” are written in two Unicode forms, which were read as one name`;
      source.report(
        'warning',
        place,
        message,
        'Retype it in one form, as other tools see two names',
      );
    }
    spellings.set(composed, iri);
    return composed;
  };
  const statements = parsed.statements.map((statement) => {
    place = Math.max(statement.start, 0);
    return respelledStatement(statement, compose);
  });
  const { iri, versionIri, imports, annotations, prefixes } = parsed.header;
  const header = {
    ...parsed.header,
    iri: iri?.normalize(),
    versionIri: versionIri?.normalize(),
    imports: imports.map((each) => each.normalize()),
    annotations: annotations.map((annotation) => respelled(annotation, compose)),
    prefixes: new Map(
      Array.from(prefixes, ([prefix, namespace]) => [prefix, namespace.normalize()]),
    ),
  };
  return {
    ...parsed,
    header,
    statements,
    diagnostics: [...parsed.diagnostics, ...source.diagnostics],
  };
}

/** An edit to a document, carried over to its text as written, so that new lines spell names as old ones do. */
export function inOwnSpelling(
  edit: DocumentEdit,
  composed: Document,
  asWritten: Parsed,
): DocumentEdit {
  const twins = new Map(composed.statements.map((each, i) => [each, asWritten.statements[i]]));
  const spellings = new Map<Iri, Iri>();
  for (const { axiom } of asWritten.statements)
    forEachTerm(axiom, (part) => 'iri' in part && spellings.set(part.iri.normalize(), part.iri));
  return {
    removed: edit.removed.map((each) => twins.get(each) ?? each),
    added: edit.added.map((each) => ({
      ...respelledStatement(each, (iri) => spellings.get(iri) ?? iri),
      replaces: each.replaces && twins.get(each.replaces),
    })),
  };
}
