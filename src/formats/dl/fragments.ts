import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import { InputError } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Query, Question } from '../../model/questions.ts';
import type { Call, Sentence } from '../../model/sentences.ts';
import { LineIndex } from '../../model/source.ts';
import { surroundingsOf } from '../surroundings.ts';
import { seekEntry } from './entries.ts';
import { readAxiomItem } from './items.ts';
import { readQuery } from './queries.ts';
import { readBareQuestion, readConcept } from './questions.ts';
import { Reading } from './reading.ts';
import { attempt } from './recovery.ts';
import { Scope } from './scope.ts';
import { readCalls } from './programs.ts';
import { readSentence } from './sentences.ts';
import { readLogicalAxiom } from './statements.ts';

/** One axiom in the ontology's names. `name` says where the text came from, should it be wrong. */
export function parseAxiom(text: string, ontology: Ontology, name?: string): LogicalAxiom {
  return parseFragment(readLogicalAxiom, text, ontology, name);
}

export function parseConcept(text: string, ontology: Ontology, name?: string): Concept {
  return parseFragment(readConcept, text, ontology, name);
}

/** A question without its `?`. */
export function parseQuestion(text: string, ontology: Ontology, name?: string): Question {
  return parseFragment(readBareQuestion, text, ontology, name);
}

/** `?x, ?y where …` */
export function parseQuery(text: string, ontology: Ontology, name?: string): Query {
  return parseFragment(readQuery, text, ontology, name);
}

function parseFragment<Result>(
  read: (reading: Reading) => Result,
  text: string,
  ontology: Ontology,
  file: string | undefined,
): Result {
  const reading = new Reading(text, 0, new Scope(new Map(), '', surroundingsOf(ontology)));
  seekEntry(reading);
  const result = attempt(reading, read);
  if (result !== undefined && seekEntry(reading))
    reading.report(reading.token, 'Only one statement can stand here', 'Join them with ∧');
  const errors = reading.problems.filter(({ severity }) => severity === 'error');
  if (result !== undefined && errors.length === 0) return result;
  const lines = new LineIndex(text);
  throw new InputError(
    ...errors.map(({ start, end, message, remedy }) => {
      return { message, remedy, file, ...lines.positionOf(start), length: end - start };
    }),
  );
}

export function parseSentence(text: string, ontology: Ontology, name?: string): Sentence {
  return parseFragment(readSentence, text, ontology, name);
}

export function parseCalls(text: string, ontology: Ontology, name?: string): Call[] {
  return parseFragment(readCalls, text, ontology, name);
}

/** What one `step { … }` of a trace holds: any number of axioms, parted by `;`. */
export function parseObservation(text: string, ontology: Ontology, name?: string): LogicalAxiom[] {
  const readLabel = (reading: Reading): LogicalAxiom[] => {
    const axioms: LogicalAxiom[] = [];
    while (seekEntry(reading)) axioms.push(...readAxiomItem(reading));
    return axioms;
  };
  return parseFragment(readLabel, text, ontology, name);
}
