import { formulasOf, type GroundAction } from '../../dynamics/actions/domain.ts';
import { printerOf, type Printer, type PrinterOptions } from '../../formats/dl/printer.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { THING } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';

/** A printer that knows the names in these calls and formulas too. */
export function printerFor(
  ontology: Ontology,
  actions: readonly GroundAction[],
  formulas: readonly LogicalAxiom[],
  options: PrinterOptions = {},
): Printer {
  const given = actions.flatMap(({ call }) =>
    call.arguments.map((individual): LogicalAxiom => ({
      kind: 'ClassAssertion',
      concept: THING,
      individual,
    })),
  );
  return printerOf(ontology, {
    ...options,
    also: [...formulas, ...given, ...actions.flatMap(formulasOf)],
  });
}

export function callText({ call }: GroundAction, printer: Printer): string {
  return new SentencePrinter(printer).call(call);
}
