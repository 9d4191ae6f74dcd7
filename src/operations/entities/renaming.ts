import { outlineOf } from '../../formats/dl/assembly.ts';
import { namingIn } from '../../formats/dl/live/naming.ts';
import { Printer } from '../../formats/dl/printer.ts';
import type { Mention } from '../../formats/dl/reading.ts';
import { composed, isLocalPart, quoted, scan, unquoted } from '../../formats/dl/tokens.ts';
import { FunctionalPrinter } from '../../formats/functional/printer.ts';
import type { AnnotationAssertion } from '../../model/axioms.ts';
import type { Statement } from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import type { EntityAnnotation } from '../../model/lexicon.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Leaf } from '../../model/shapes.ts';
import type { Splice } from '../../model/source.ts';
import { mapLeaves } from '../../model/traversal.ts';
import { namespaceOf, RDFS_LABEL, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import type { LiveDocument } from '../editing/live-document.ts';
import { Edits, isEditable, type FileEdits } from './file-edits.ts';
import { unused } from './new-names.ts';

/** The live document of a file, by its index in the ontology. */
export type LiveFiles = (file: number) => LiveDocument;

/** Every place where a text names an IRI, in questions, blocks and annotations too. */
export function mentionsOf({ parsed }: LiveDocument, iri: Iri): Mention[] {
  const name = parsed.scope.name(iri);
  const isAnnotated = ({ axiom, annotations }: Statement): boolean =>
    annotations.length > 0 || axiom.kind.includes('Annotation');
  return parsed.entries
    .filter(
      ({ clues, statements }) =>
        clues.some((clue) => clue.kind === 'use' && clue.name === name) ||
        statements.some((each) => isAnnotated(each) && withIri(each, iri, '') !== undefined),
    )
    .flatMap(({ start }) => outlineOf(parsed, start).mentions)
    .filter((mention) => mention.iri === iri);
}

/** The IRI that a user means by a new name: a full IRI, or a local name beside the old one. */
export function renamedIri(ontology: Ontology, old: Iri, typed: string): Iri {
  const text = composed(typed.trim());
  const full = `<${text.replace(/^<(.*)>$/, '$1')}>`;
  if (/[/#]|^<|^urn:/.test(text) && scan(full, 0).text === full)
    return unused(ontology, full.slice(1, -1));
  if (isLocalPart(text)) return unused(ontology, namespaceOf(old) + text);
  const remedy = 'Use letters, digits, _ and -, or give a full IRI';
  throw new InputError({ message: `"${text}" cannot be a name`, remedy });
}

/** Gives an IRI up for another, in every axiom and annotation of every file. */
export function renaming(ontology: Ontology, liveOf: LiveFiles, old: Iri, iri: Iri): FileEdits {
  if ([...STANDARD_PREFIXES.values()].includes(namespaceOf(old)))
    throw new InputError({ message: 'This name is built into OWL, and cannot be changed' });
  const edits = new Edits(ontology);
  return ontology.files.map(({ document }, file) => {
    if (document.format === 'dl' && isEditable(ontology, file))
      return respelt(liveOf(file), old, iri);
    for (const statement of ontology.statementsOf(file)) {
      const renamed = withIri(statement, old, iri);
      if (renamed === undefined) continue;
      checkEditable(ontology, file, 'The name is also used');
      edits.replace(file, statement, renamed.axiom, renamed.annotations);
    }
    return edits.all[file];
  });
}

function checkEditable(ontology: Ontology, file: number, what: string): void {
  if (isEditable(ontology, file)) return;
  const message = `${what} in ${ontology.files[file].document.name}, which is trusted`;
  throw new InputError({ message, remedy: 'Make that file an edited one first' });
}

/** The statement with one IRI in place of another, if it has that one. */
function withIri(
  statement: Statement,
  old: Iri,
  iri: Iri,
): Pick<Statement, 'axiom' | 'annotations'> | undefined {
  const replace = (leaf: Leaf): Leaf => {
    if (leaf.kind === 'Literal') return leaf.datatype === old ? { ...leaf, datatype: iri } : leaf;
    return 'iri' in leaf && leaf.iri === old ? { ...leaf, iri } : leaf;
  };
  const axiom = mapLeaves(statement.axiom, replace);
  const annotations = statement.annotations.map((annotation) => mapLeaves(annotation, replace));
  const isSame =
    axiom === statement.axiom && annotations.every((each, i) => each === statement.annotations[i]);
  return isSame ? undefined : { axiom, annotations };
}

/** Prints identifiers, never labels. */
function plainPrinter({ parsed, spelling }: LiveDocument): Printer {
  return new Printer(namingIn(parsed.scope), spelling);
}

/** In a `.dl` file only the names change, so that its layout stays and its questions follow. */
function respelt(live: LiveDocument, old: Iri, iri: Iri): Splice[] {
  const { scope } = live.parsed;
  const plain = plainPrinter(live).name(iri);
  const qualified = new FunctionalPrinter(scope.prefixes).term({ kind: 'Iri', iri });
  const mentions = mentionsOf(live, old).flatMap(({ start, end }) => {
    const token = scan(live.text, start);
    // A label goes along with the entity, if this file is the one that gives it.
    if (token.kind === 'label' && scope.quote(composed(unquoted(token))).iris.length > 0) return [];
    return [
      { start, end, text: token.kind === 'word' || token.kind === 'label' ? plain : qualified },
    ];
  });
  return [...mentions, ...inExpectedAnswers(live, old, plain)];
}

function inExpectedAnswers({ parsed, text }: LiveDocument, old: Iri, name: string): Splice[] {
  const splices: Splice[] = [];
  for (const { directive, start, end } of parsed.notable) {
    if (directive?.kind !== 'question' || !directive.expected?.startsWith('{')) continue;
    const answer = text.indexOf(directive.text, start) + directive.text.length;
    for (let token = scan(text, answer); token.start < end; token = scan(text, token.end))
      if (token.text !== 'expect' && parsed.scope.spelt.get(token.text)?.iri === old)
        splices.push({ start: token.start, end: token.end, text: name });
  }
  return splices;
}

/** Changes or removes an annotation. Where a `.dl` file quotes a label that goes, it follows. */
export function reannotation(
  ontology: Ontology,
  liveOf: LiveFiles,
  { file, statement, axiom: old }: EntityAnnotation,
  axiom: AnnotationAssertion | undefined,
): FileEdits {
  checkEditable(ontology, file, 'This annotation is');
  const edits = new Edits(ontology);
  if (axiom === undefined) edits.remove(file, statement);
  else edits.replace(file, statement, axiom);
  return ontology.files.map(({ document }, index) => {
    if (document.format !== 'dl' || !isEditable(ontology, index)) return edits.all[index];
    const live = liveOf(index);
    const splices = requoted(live, old, index === file ? axiom : undefined);
    if (splices.length === 0) return edits.all[index];
    const place = live.placeOf(statement);
    const text = axiom === undefined ? '' : plainPrinter(live).statement({ ...statement, axiom });
    return place === undefined ? splices : [...splices, { ...place, text }];
  });
}

function requoted(
  live: LiveDocument,
  old: AnnotationAssertion,
  successor?: AnnotationAssertion,
): Splice[] {
  const labelIn = (axiom?: AnnotationAssertion): string | undefined =>
    axiom?.property.iri === RDFS_LABEL && axiom.value.kind === 'Literal'
      ? composed(axiom.value.lexical)
      : undefined;
  const [label, next] = [labelIn(old), labelIn(successor)];
  const { scope } = live.parsed;
  if (label === undefined || label === next || old.subject.kind !== 'Iri' || !scope.usesLabels)
    return [];
  const { iri } = old.subject;
  const isFree = next !== undefined && scope.quote(next).iris.every((each) => each === iri);
  const text = isFree ? quoted(next, "'") : plainPrinter(live).name(iri);
  return mentionsOf(live, iri).flatMap(({ start, end }) => {
    const token = scan(live.text, start);
    return token.kind === 'label' && composed(unquoted(token)) === label
      ? [{ start, end, text }]
      : [];
  });
}
