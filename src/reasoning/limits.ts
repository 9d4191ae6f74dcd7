import type { Unknown } from '../model/answer.ts';
import type { LogicalAxiom } from '../model/axioms.ts';
import type { Ontology } from '../model/ontology.ts';
import { speaksOfTime } from '../model/sentences.ts';
import type { SetAside } from './tableau/tableau.ts';

/** How far a list of findings can be trusted to be all there is. Each finding is certain. */
export interface Limits {
  readonly complete: boolean;
  /** The work was stopped before its end. */
  readonly limited: boolean;
  /** Why it is not complete, in words that can follow "because". */
  readonly reason?: string;
  readonly ignored: readonly LogicalAxiom[];
}

/** What an ontology says, or may say, that is not among its axioms. */
export function gapsOf(ontology: Ontology): string[] {
  const { length } = ontology.files
    .flatMap(({ document }) => document.script.definitions)
    .filter((each) => each.kind === 'sentence' && speaksOfTime(each.sentence));
  if (length === 0) return unreadOf(ontology);
  const statements =
    length === 1 ? '1 statement about time was' : `${length} statements about time were`;
  return [...unreadOf(ontology), `${statements} left out ("? consistent" takes them in)`];
}

/** The gaps that come from files, or parts of them, that could not be read. */
export function unreadOf({ missingImports, files }: Ontology): string[] {
  const gaps: string[] = [];
  if (missingImports.length === 1) gaps.push(`the import ${missingImports[0]} is missing`);
  else if (missingImports.length > 1) gaps.push(`${missingImports.length} imports are missing`);
  for (const { document } of files) {
    if (document.unmapped.some(({ logical }) => logical))
      gaps.push(`a part of ${document.name} could not be read as axioms`);
  }
  return gaps;
}

export function limitsOf(
  setAside: readonly SetAside[],
  gaps: readonly string[],
  stoppedBecause?: string,
): Limits {
  const ignored = setAside.map(({ axiom }) => axiom);
  if (stoppedBecause !== undefined)
    return { complete: false, limited: true, reason: stoppedBecause, ignored };
  const reasons = setAside.length === 0 ? gaps : [...gaps, describe(setAside)];
  if (reasons.length === 0) return { complete: true, limited: false, ignored };
  return { complete: false, limited: false, reason: reasons.join(', and '), ignored };
}

function describe(setAside: readonly SetAside[]): string {
  const reasons = [...new Set(setAside.map(({ reason }) => reason))];
  const shown = reasons.length > 2 ? [...reasons.slice(0, 2), '…'] : reasons;
  const count = setAside.length === 1 ? '1 axiom was' : `${setAside.length} axioms were`;
  return `${count} set aside (${shown.join('; ')})`;
}

export function unknownWithin({ limited, reason = '', ignored }: Limits): Unknown {
  return { verdict: 'unknown', cause: limited ? 'limit' : 'incomplete', reason, ignored };
}
