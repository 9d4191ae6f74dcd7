import type { Annotation } from '../../model/axioms.ts';
import type { Definition } from '../../model/definitions.ts';
import type { Header } from '../../model/document.ts';
import type { EntityKind } from '../../model/entities.ts';
import type { Diagnostic } from '../../model/errors.ts';
import type { AskedQuestion, ChangeBlock, Script } from '../../model/script.ts';
import type { Position } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { callProblems } from './calls.ts';
import type { Problem } from './cursor.ts';
import { readEntry, type Entry } from './entries.ts';
import { Reading, type Outline } from './reading.ts';
import type { Scope } from './scope.ts';
import type { Name } from './usage.ts';

/** A text whose statements have all been read. */
export interface ReadText {
  readonly text: string;
  readonly name: string;
  readonly scope: Scope;
  readonly entries: readonly Entry[];
  /** The entries that are notable, in order. They are few, so each keystroke can afford a look at them. */
  readonly notable: readonly Entry[];
  positionOf(offset: number): Position;
}

/** The first declaration of a prefix counts. */
export function prefixesOf(entries: readonly Entry[]): Map<string, Iri> {
  const prefixes = new Map<string, Iri>();
  for (const { directive } of entries)
    if (directive?.kind === 'prefix' && !prefixes.has(directive.prefix))
      prefixes.set(directive.prefix, directive.namespace);
  return prefixes;
}

export function headerOf(entries: readonly Entry[]): Header {
  const imports: string[] = [];
  const annotations: Annotation[] = [];
  let identity: Pick<Header, 'iri' | 'versionIri'> = {};
  let uniqueNames = true;
  for (const { directive } of entries) {
    if (directive?.kind === 'import') imports.push(directive.location);
    else if (directive?.kind === 'unique-names') uniqueNames = directive.on;
    else if (directive?.kind === 'ontology') {
      const { iri, versionIri } = directive;
      if (iri !== undefined) identity = { iri, versionIri };
      annotations.push(...directive.annotations);
    }
  }
  return { ...identity, imports, annotations, prefixes: prefixesOf(entries), uniqueNames };
}

export function scriptOf(read: ReadText): Script {
  const { notable, positionOf } = read;
  const definitions: Definition[] = [];
  const changes: ChangeBlock[] = [];
  const questions: AskedQuestion[] = [];
  for (const { directive, start, end } of notable) {
    if (directive?.kind === 'change') {
      const { name, axioms, conditional } = directive;
      changes.push({ name, axioms, conditional, start, end });
    } else if (directive?.kind === 'definition') {
      const place = { line: positionOf(start).line, start, end };
      definitions.push({ ...directive.defined, text: read.text.slice(start, end), ...place });
    } else if (directive?.kind === 'question') {
      const { question, text, expected } = directive;
      questions.push({ question, text, expected, line: positionOf(start).line, start, end });
    }
  }
  return { changes, definitions, questions };
}

export function diagnosticsOf(read: ReadText): Diagnostic[] {
  const problems = [
    ...repeatedDefinitions(read),
    ...punningWarnings(read),
    ...callProblems(read.notable, read.text, read.scope),
  ];
  for (const entry of read.notable) for (const problem of entry.problems) problems.push(problem);
  let declared: ReadonlySet<Iri> | undefined;
  const isDeclared = (iri: Iri): boolean => (declared ??= declaredIn(read.entries)).has(iri);
  return problems
    .filter(({ unlessDeclared }) => unlessDeclared === undefined || !isDeclared(unlessDeclared))
    .sort((left, right) => left.start - right.start)
    .map(({ severity, message, remedy, start, end }) => {
      const place = { file: read.name, ...read.positionOf(start), length: end - start };
      return { severity, message, remedy, ...place };
    });
}

function declaredIn(entries: readonly Entry[]): Set<Iri> {
  const declared = new Set<Iri>();
  for (const { statements } of entries)
    for (const { axiom } of statements)
      if (axiom.kind === 'Declaration') declared.add(axiom.entity.iri);
  return declared;
}

function repeatedDefinitions({ notable, scope }: ReadText): Problem[] {
  const problems: Problem[] = [];
  const blocks = new Set<string>();
  const definitions = new Set<string>();
  for (const { directive, start, end } of notable) {
    if (directive === undefined) continue;
    let message: string | undefined;
    if (
      directive.kind === 'prefix' &&
      (scope.declared.get(directive.prefix) ?? directive.namespace) !== directive.namespace
    )
      message = `The prefix "${directive.prefix}:" already stands for another IRI`;
    else if (directive.kind === 'change') {
      if (blocks.has(directive.name)) message = `There is already a change "${directive.name}"`;
      blocks.add(directive.name);
    } else if (directive.kind === 'definition' && 'name' in directive.defined) {
      const { name } = directive.defined;
      if (definitions.has(name)) message = `There is already a block called "${name}"`;
      definitions.add(name);
    }
    if (message !== undefined)
      problems.push({ severity: 'error', start, end, message, remedy: 'Rename one of the two' });
  }
  return problems;
}

const KIND_WORDS: Readonly<Record<EntityKind, string>> = {
  Class: 'a concept',
  ObjectProperty: 'a role',
  DataProperty: 'an attribute',
  AnnotationProperty: 'an annotation property',
  NamedIndividual: 'an individual',
  Datatype: 'a datatype',
};

/** One warning for each further kind of entity that a name stands for, at its first use as such. */
function punningWarnings(read: ReadText): Problem[] {
  const seen = new Map<Name, EntityKind[]>();
  for (const name of read.scope.usage.versatile) {
    const known = name.elsewhere.map(({ kind }) => kind);
    const used = name.uses.filter(({ count }) => count > 0).map(({ entity }) => entity.kind);
    if (new Set([...known, ...used]).size > Math.max(1, known.length)) seen.set(name, known);
  }
  const problems: Problem[] = [];
  for (const entry of seen.size > 0 ? read.entries : []) {
    for (const clue of entry.clues) {
      const kinds = clue.kind === 'use' ? seen.get(clue.name) : undefined;
      if (clue.kind !== 'use' || kinds === undefined || kinds.includes(clue.entity.kind)) continue;
      const { kind, iri } = clue.entity;
      if (kinds.push(kind) === 1) continue;
      const { start, end } =
        outlineOf(read, entry.start).mentions.find(
          (each) => each.iri === iri && each.kind === kind,
        ) ?? entry;
      const message = `"${read.text.slice(start, end)}" is ${KIND_WORDS[kind]} here and ${KIND_WORDS[kinds[0]]} elsewhere, so it names two entities`;
      const remedy = 'Rename one of them, unless you mean it';
      problems.push({ severity: 'warning', start, end, message, remedy });
    }
  }
  return problems;
}

/** The parts of the statement that starts at an offset. */
export function outlineOf(
  { text, scope }: Pick<ReadText, 'text' | 'scope'>,
  start: number,
): Outline {
  const outline: Outline = { mentions: [], terms: [] };
  readEntry(new Reading(text, start, scope, outline));
  outline.mentions.sort((left, right) => left.start - right.start);
  return outline;
}
