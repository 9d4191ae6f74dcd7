import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Limits } from '../../reasoning/limits.ts';
import { axiomsBlock, type Block, type Status } from '../report.ts';

/** How many sets of axioms are listed unless a limit is given, and how many of them are shown to people. */
export const DEFAULT_LIMIT = 10_000;
export const SHOWN_BY_DEFAULT = 10;

const IGNORED_SHOWN = 10;

export function statusOf(isBadNews: boolean, { complete, limited }: Limits): Status {
  if (isBadNews) return 'bad';
  if (limited) return 'limit';
  return complete ? 'fine' : 'partial';
}

/** A warning that begins with `lead` and says why, if the answer is not complete. */
export function limitBlocks(lead: string, { complete, reason, ignored }: Limits): Block[] {
  if (complete) return [];
  const warning: Block = { kind: 'warning', text: `${lead}, because ${reason}.` };
  return [warning, axiomsBlock(ignored.slice(0, IGNORED_SHOWN))];
}

/** Prints lists of axioms as `--json` does, each axiom once however often it comes. */
export function listPrinter(ontology: Ontology): (axioms: readonly LogicalAxiom[]) => string[] {
  const printer = printerOf(ontology);
  const printed = new Map<LogicalAxiom, string>();
  return (axioms) =>
    axioms.map((axiom) => {
      const text = printed.get(axiom) ?? printer.axiom(axiom);
      printed.set(axiom, text);
      return text;
    });
}
