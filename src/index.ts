// The library: every public name, and no other. `docs/library.md` describes them.
export { InputError, LimitReached, type Diagnostic } from './model/errors.ts';
export type { ConflictsResult } from './operations/abox/conflicts.ts';
export type { QueryResult } from './operations/abox/query.ts';
export type { ChangeResult } from './operations/changing/change-report.ts';
export type { CheckResult } from './operations/debugging/check.ts';
export type { ExplainResult } from './operations/debugging/explain.ts';
export type { MipsResult } from './operations/debugging/mips.ts';
export type { DiffResult } from './operations/diff/report.ts';
export {
  apply,
  contract,
  repair,
  revise,
  update,
  type Axioms,
  type ChangeOptions,
} from './operations/library/changes.ts';
export { monitor, type Monitor, type MonitorOptions } from './operations/library/monitor.ts';
export {
  convert,
  open,
  save,
  type Format,
  type Ontology,
  type OpenOptions,
  type SavedFile,
  type SaveOptions,
  type Source,
} from './operations/library/ontology.ts';
export {
  ask,
  check,
  classify,
  conflicts,
  diff,
  explain,
  mips,
  query,
} from './operations/library/questions.ts';
export { Refusal, type Options } from './operations/library/running.ts';
export type { AskResult } from './operations/questions/ask.ts';
export type { ClassifyResult } from './operations/reasoning/classify.ts';
