import { printerOf } from '../formats/dl/printer.ts';
import { describeDiagnostic, InputError, LimitReached, Refusal } from '../model/errors.ts';
import { Ontology } from '../model/ontology.ts';
import { axiomsBlock } from '../operations/report.ts';
import type { Invocation } from './invocation.ts';

/** Tells the user why a command stopped, without a stack trace, and sets the exit code. */
export function reportFailure(
  error: unknown,
  invocation: Invocation,
  unanswered: object = {},
): void {
  const tell = (exitCode: number, text: string, fields: object = {}): void => {
    invocation.exitCode = exitCode;
    if (invocation.options.json) invocation.json({ error: text, ...fields });
    else invocation.note(text);
  };
  if (error instanceof InputError) {
    const { diagnostics } = error;
    tell(2, diagnostics.map(describeDiagnostic).join('\n'), { diagnostics });
  } else if (error instanceof Refusal) {
    reportRefusal(error, invocation);
  } else if (error instanceof LimitReached) {
    const text = `There is no answer, because ${error.message}. Allow more with --timeout or --limit.`;
    tell(3, text, { ...unanswered, complete: false });
  } else {
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    if (invocation.host.environment.ESPALIER_DEBUG) invocation.note(stack ?? message);
    tell(2, `Espalier failed: ${message}. This is its own fault; ESPALIER_DEBUG=1 shows where.`);
  }
}

function reportRefusal(
  { ground, message, remedy, culprits }: Refusal,
  invocation: Invocation,
): void {
  const ontology = invocation.ontology ?? new Ontology([]);
  const text = `Refused: ${message}. ${remedy}.`;
  invocation.exitCode = ground === 'contradiction' ? 1 : 2;
  if (invocation.options.json) {
    const printer = printerOf(ontology, { also: culprits.flat() });
    const printed = culprits.map((axioms) => axioms.map((axiom) => printer.axiom(axiom)));
    invocation.json({ error: text, refused: message, remedy, culprits: printed });
  } else {
    const blocks = culprits.map((axioms) => axiomsBlock(axioms));
    invocation.note(text);
    if (blocks.length > 0) invocation.host.err(`\n${invocation.rendered(blocks, ontology)}`);
  }
}
