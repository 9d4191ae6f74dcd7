import { composed } from '../../formats/dl/tokens.ts';
import { surroundingsOf } from '../../formats/surroundings.ts';
import type { EntityKind } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { localName, RDFS_LABEL, type Iri } from '../../model/vocabulary.ts';
import { subjectOf } from '../../formats/subjects.ts';
import { isEntity } from '../../model/traversal.ts';

export interface NewName {
  readonly iri: Iri;
  readonly label?: { readonly text: string; readonly language: string };
}

/** An identifier such as `GO_0007049`: a stem, and a number of at least three digits. */
const NUMBERED = /^(.*[#/]\D*)(\d{3,})$/;

/**
 * Names a new entity as the main file names its own: by the next number with the words as its label,
 * or by the words run together. A full IRI is taken as it is.
 */
export function newName(ontology: Ontology, kind: EntityKind, typed: string): NewName {
  const text = composed(typed.trim());
  const full = /^<?([A-Za-z][\w+.-]*:\/\/[^\s<>]+|urn:[^\s<>]+)>?$/.exec(text)?.[1];
  if (full !== undefined) return { iri: unused(ontology, full) };
  const own = ontology.derived(ownNames);
  const label = { text, language: usualLanguage(ontology) };
  const numbered = nextNumbered(ontology, own);
  if (numbered !== undefined) {
    if (surroundingsOf(ontology).withLabel(text).length > 0) throw taken(text);
    return { iri: numbered, label };
  }
  const local = runTogether(text, kind, own);
  if (surroundingsOf(ontology).withLocalName(local).length > 0) throw taken(local);
  const iri = unused(ontology, surroundingsOf(ontology).namespace + local);
  const labelled = own.filter((each) => ontology.lexicon.label(each) !== undefined);
  return labelled.length * 2 > own.length ? { iri, label } : { iri };
}

export function unused(ontology: Ontology, iri: Iri): Iri {
  if (ontology.lexicon.named(iri).length > 0) throw taken(localName(iri));
  return iri;
}

function taken(name: string): InputError {
  return new InputError({
    message: `There is already an entity "${name}"`,
    remedy: 'Choose another name',
  });
}

/** The IRIs that the main file says something about. */
function ownNames(ontology: Ontology): Iri[] {
  const iris = new Set<Iri>();
  for (const { axiom } of ontology.statementsOf(0)) {
    const subject = axiom.kind === 'AnnotationAssertion' ? undefined : subjectOf(axiom);
    if (subject !== undefined && isEntity(subject) && subject.kind !== 'AnnotationProperty')
      iris.add(subject.iri);
  }
  return [...iris];
}

function commonest(values: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, left], [, right]) => right - left).at(0)?.[0];
}

function nextNumbered(ontology: Ontology, own: readonly Iri[]): Iri | undefined {
  const numbered = own.map((iri) => NUMBERED.exec(iri)).filter((parts) => parts !== null);
  const labelled = numbered.filter(([iri]) => ontology.lexicon.label(iri) !== undefined);
  if (labelled.length * 2 <= own.length) return undefined;
  const stem = commonest(numbered.map((parts) => parts[1]));
  const numbers = numbered.filter((parts) => parts[1] === stem).map((parts) => parts[2]);
  const width = Number(commonest(numbers.map((digits) => String(digits.length))));
  let last = numbers.map(BigInt).reduce((left, right) => (left > right ? left : right));
  for (;;) {
    const iri = stem + String(++last).padStart(width, '0');
    const { lexicon } = ontology;
    if (lexicon.named(iri).length + lexicon.annotationsOf(iri).length === 0) return iri;
  }
}

/** The language that most labels are in, English or none if that is as common as any. */
export function usualLanguage(ontology: Ontology): string {
  const sample = ontology.lexicon.entities('Class').slice(0, 500);
  const languages = sample.flatMap(({ iri }) =>
    ontology.lexicon
      .annotationsOf(iri)
      .flatMap(({ axiom: { property, value } }) =>
        property.iri === RDFS_LABEL && value.kind === 'Literal' ? [value.language] : [],
      ),
  );
  return (
    commonest(languages.filter((each) => each === '' || each === 'en')) ??
    commonest(languages) ??
    ''
  );
}

/** One word stays as it is typed. Several are joined by `_` where that is the habit, or else by capitals. */
function runTogether(text: string, kind: EntityKind, examples: readonly Iri[]): string {
  const words = text.match(/[\p{L}\p{M}\p{Nd}_-]+/gu) ?? [];
  if (words.length === 0)
    throw new InputError({ message: 'A name needs a letter or a digit', remedy: 'Type another' });
  if (words.length === 1) return words[0];
  const count = (pattern: RegExp): number =>
    examples.filter((iri) => pattern.test(localName(iri))).length;
  if (count(/\p{L}_\p{L}/u) > count(/\p{Ll}\p{Lu}/u)) return words.join('_');
  const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());
  return words.map((word, i) => (i > 0 || kind === 'Class' ? capitalised(word) : word)).join('');
}
