import { InputError, LimitReached, Refusal } from '../model/errors.ts';
import type { Context } from './context.ts';
import type { Failure } from './protocol.ts';

const CULPRITS_SHOWN = 20;

export function failureOf(error: unknown, context?: Context): Failure {
  if (error instanceof InputError) {
    const [{ message, remedy }] = error.diagnostics;
    return { kind: 'input', message, remedy, diagnostics: error.diagnostics };
  }
  if (error instanceof Refusal) {
    const groups = error.culprits.slice(0, CULPRITS_SHOWN);
    const view = context?.viewerWith(groups.flat());
    const culprits = view && groups.map((axioms) => axioms.map(view));
    return { kind: 'refusal', message: error.message, remedy: error.remedy, culprits };
  }
  if (error instanceof LimitReached) return { kind: 'limit', message: error.message };
  console.error(error);
  const message = error instanceof Error ? error.message : String(error);
  return {
    kind: 'fault',
    message: `Espalier failed: ${message}`,
    remedy: 'Your files are untouched',
  };
}
