import { CONFLICTS, type ConflictsResult } from '../abox/conflicts.ts';
import { QUERY, type QueryResult } from '../abox/query.ts';
import { CHECK, type CheckResult } from '../debugging/check.ts';
import { EXPLAIN, type ExplainResult } from '../debugging/explain.ts';
import { MIPS, type MipsResult } from '../debugging/mips.ts';
import { diffOf } from '../diff/diff.ts';
import { diffReport, type DiffResult } from '../diff/report.ts';
import { ASK, type AskResult } from '../questions/ask.ts';
import { CLASSIFY, type ClassifyResult } from '../reasoning/classify.ts';
import { engineOf, type Ontology } from './ontology.ts';
import { guarded, run, type Options } from './running.ts';

/** Is it consistent and coherent? */
export function check(ontology: Ontology, options: Options = {}): CheckResult {
  return run(CHECK, ontology, options);
}

/** The minimal causes of incoherence. */
export function mips(ontology: Ontology, options: Options = {}): MipsResult {
  return run(MIPS, ontology, options);
}

/** The minimal sets of axioms that entail this one, which is written in `.dl`. */
export function explain(ontology: Ontology, axiom: string, options: Options = {}): ExplainResult {
  return run(EXPLAIN, ontology, { ...options, axiom });
}

/** The minimal inconsistent sets of assertions. */
export function conflicts(ontology: Ontology, options: Options = {}): ConflictsResult {
  return run(CONFLICTS, ontology, options);
}

/** The inferred class hierarchy. */
export function classify(ontology: Ontology, options: Options = {}): ClassifyResult {
  return run(CLASSIFY, ontology, options);
}

/** The certain answers to `?x where Student(?x)`, or to a SPARQL `SELECT` or `ASK`. */
export function query(
  ontology: Ontology,
  text: string,
  options: Options & { readonly under?: 'classical' | 'iar' | 'icar' } = {},
): QueryResult {
  return run(QUERY, ontology, { ...options, query: text });
}

/** The answers to the `?` lines of the main file. */
export function ask(ontology: Ontology, options: Options = {}): AskResult {
  return run(ASK, ontology, options);
}

/** What changed in the text, and in the consequences. */
export function diff(older: Ontology, newer: Ontology, options: Options = {}): DiffResult {
  return guarded(newer, options, (engine, budget) =>
    diffReport(diffOf(engineOf(older), engine, budget), budget, options.limit).data(),
  );
}
