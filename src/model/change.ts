import { AxiomTable } from './axiom-table.ts';
import { NO_ANNOTATIONS, type LogicalAxiom } from './axioms.ts';
import { statement, type DocumentEdit, type NewStatement, type Statement } from './document.ts';
import { idiomatic } from './idioms.ts';
import type { Occurrence, Ontology } from './ontology.ts';

export interface Reason {
  /**
   * `conflict`: it clashes with the `because` axioms. `implies`: with them it gives what must no longer
   * follow. `salvaged`: it followed from them, and may stay. `requested`: the user asked for it.
   * `outdated`: it describes the world before them. `effect`: it says what they bring about.
   */
  readonly kind: 'conflict' | 'implies' | 'salvaged' | 'requested' | 'outdated' | 'effect';
  readonly because: readonly LogicalAxiom[];
  /** Words to show instead of the stock phrase for the kind. */
  readonly note?: string;
}

export interface ChangedAxiom {
  readonly axiom: LogicalAxiom;
  readonly reason: Reason;
}

export interface AddedAxiom extends ChangedAxiom {
  /** The removed axiom of which this is a surviving part: it inherits that one's place and annotations. */
  readonly partOf?: LogicalAxiom;
}

/** What every operator returns. It is plain data, so it can be previewed, stored and sent to a worker. */
export interface Change {
  readonly removed: readonly ChangedAxiom[];
  readonly added: readonly AddedAxiom[];
}

export const NO_CHANGE: Change = { removed: [], added: [] };
export const REQUESTED: Reason = { kind: 'requested', because: [] };

export function axiomsOf(changed: readonly ChangedAxiom[]): LogicalAxiom[] {
  return changed.map(({ axiom }) => axiom);
}

export function invert({ removed, added }: Change): Change {
  return { removed: added, added: removed };
}

/** The change that does one and then the other. */
export function compose(first: Change, second: Change): Change {
  return {
    removed: [...except(first.removed, second.added), ...except(second.removed, first.added)],
    added: [...except(first.added, second.removed), ...except(second.added, first.removed)],
  };
}

function except<Item extends ChangedAxiom>(
  items: readonly Item[],
  others: readonly ChangedAxiom[],
): Item[] {
  const excluded = new AxiomTable(axiomsOf(others));
  return items.filter(({ axiom }) => !excluded.has(axiom));
}

/** The axioms as they are after the change: the survivors in their order, then the additions. */
export function changedAxioms(axioms: readonly LogicalAxiom[], change: Change): LogicalAxiom[] {
  const removed = new AxiomTable(axiomsOf(change.removed));
  const result = new AxiomTable(axioms.filter((axiom) => !removed.has(axiom)));
  for (const { axiom } of change.added) result.intern(axiom);
  return [...result.axioms];
}

/**
 * The edit that a change makes to each file, in the order of `ontology.files`. An axiom loses all its
 * occurrences. Additions go to the main file, but a surviving part stays where its whole was.
 */
export function editsOf(ontology: Ontology, change: Change): DocumentEdit[] {
  const edits = ontology.files.map(() => ({
    removed: [] as Statement[],
    added: [] as NewStatement[],
  }));
  const occurrencesOf = (axiom: LogicalAxiom | undefined): Occurrence[] => {
    const id = axiom && ontology.idOf(axiom);
    return id === undefined ? [] : ontology.occurrences(id);
  };
  const removed = new AxiomTable(axiomsOf(change.removed));
  for (const axiom of removed.axioms) {
    for (const occurrence of occurrencesOf(axiom))
      edits[occurrence.file].removed.push(occurrence.statement);
  }
  const added = new AxiomTable();
  for (const { axiom, partOf, reason } of change.added) {
    if (added.has(axiom) || (ontology.idOf(axiom) !== undefined && !removed.has(axiom))) continue;
    added.intern(axiom);
    const whole = occurrencesOf(partOf).at(0);
    const source =
      reason.kind === 'salvaged' ? reason.because.find((each) => removed.has(each)) : undefined;
    const place = whole ?? occurrencesOf(source).find(({ file }) => file === 0);
    edits[place?.file ?? 0].added.push({
      ...statement(idiomatic(axiom), whole?.statement.annotations ?? NO_ANNOTATIONS),
      ...(whole?.statement.weight !== undefined && { weight: whole.statement.weight }),
      replaces: place?.statement,
    });
  }
  return edits;
}
