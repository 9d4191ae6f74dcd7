import { readDl } from '../../formats/dl/read.ts';
import { readContext } from '../../formats/load.ts';
import { surroundingsOf } from '../../formats/surroundings.ts';
import type { Content, DocumentEdit } from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import type { Ontology as Engine } from '../../model/ontology.ts';
import type { Verb } from '../../model/questions.ts';
import type { ChangeResult } from '../changing/change-report.ts';
import { axiomsIn, editsWithSource } from '../changing/changed.ts';
import { CHANGE_OPERATIONS, type ChangeOptions as Choice } from '../changing/operations.ts';
import { asChangeText, stepsIn } from '../changing/steps.ts';
import { mergedContent, editedFiles } from '../convert.ts';
import { engineOf, withEdits, type Ontology } from './ontology.ts';
import { guarded, type Options } from './running.ts';

export interface ChangeOptions
  extends Options, Pick<Choice, 'operator' | 'alternatives' | 'choose' | 'plain'> {}

/** Axioms in `.dl`, whose names refer to the ontology that is changed, or another ontology. */
export type Axioms = string | readonly string[] | Ontology;

const origins = new WeakMap<
  ChangeResult,
  { readonly ontology: Ontology; readonly edits: () => DocumentEdit[] }
>();

function contentOf(by: Axioms, ontology: Engine): Content {
  if (typeof by === 'object' && 'files' in by)
    return mergedContent(engineOf(by), editedFiles(engineOf(by)));
  const context = readContext('by', {
    surroundings: surroundingsOf(ontology),
    blankPrefix: 'new-',
  });
  const parsed = readDl(asChangeText([by].flat().join('\n')), context);
  const errors = parsed.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(...errors);
  return parsed;
}

function change(verb: Verb, ontology: Ontology, by: Axioms, options: ChangeOptions): ChangeResult {
  return guarded(ontology, options, (engine, budget) => {
    const source = contentOf(by, engine);
    const report = CHANGE_OPERATIONS[verb].run(
      engine,
      { ...options, by: axiomsIn(source), steps: stepsIn(source) },
      budget,
    );
    const result = report.data();
    const { change: chosen } = report;
    const adopted = verb === 'contract' ? [] : source.statements;
    if (chosen !== undefined)
      origins.set(result, { ontology, edits: () => editsWithSource(engine, chosen, adopted) });
    return result;
  });
}

/** Works out how to remove the incoherence or inconsistency. `apply` makes the change. */
export function repair(ontology: Ontology, options: ChangeOptions = {}): ChangeResult {
  return change('repair', ontology, [], options);
}

/** Works out how to add what is true after all, giving up what contradicts it. */
export function revise(ontology: Ontology, by: Axioms, options: ChangeOptions = {}): ChangeResult {
  return change('revise', ontology, by, options);
}

/** Works out how to make something no longer follow. */
export function contract(
  ontology: Ontology,
  by: Axioms,
  options: ChangeOptions = {},
): ChangeResult {
  return change('contract', ontology, by, options);
}

/** Works out how to record that the world has changed. */
export function update(ontology: Ontology, by: Axioms, options: ChangeOptions = {}): ChangeResult {
  return change('update', ontology, by, options);
}

/** The ontology after a change that was worked out for it. */
export function apply(ontology: Ontology, result: ChangeResult): Ontology {
  const origin = origins.get(result);
  if (origin?.ontology !== ontology)
    throw new TypeError('This change was not worked out for this ontology');
  return withEdits(ontology, origin.edits());
}
