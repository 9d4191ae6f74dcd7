import { contentDifference } from '../../formats/difference.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Statement } from '../../model/document.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Limits } from '../../reasoning/reasoner.ts';
import { editedFiles, mergedContent } from '../convert.ts';
import { consequenceDifference } from './consequences.ts';

/** What one version has and the other lacks. */
export interface Side {
  readonly ontology: Ontology;
  /** Logical axioms that the other version does not state. */
  readonly axioms: readonly Statement[];
  /** Annotations and declarations, and axioms that the other version annotates otherwise. */
  readonly remarks: readonly Statement[];
  /** The ontology's name, imports and annotations, and parts that are no axiom, as text. */
  readonly others: readonly string[];
  readonly consequences: readonly LogicalAxiom[];
}

export interface Diff extends Limits {
  readonly older: Side;
  readonly newer: Side;
}

/** Compares the text of the edited files, and the consequences of all files, imports included. */
export function diffOf(older: Ontology, newer: Ontology, budget: Budget): Diff {
  return withConsequences(textDiffOf(older, newer), budget);
}

export function withConsequences({ older, newer }: Diff, budget: Budget): Diff {
  const { lost, gained, ...limits } = consequenceDifference(older.ontology, newer.ontology, budget);
  return {
    ...limits,
    older: { ...older, consequences: lost },
    newer: { ...newer, consequences: gained },
  };
}

/** The part of `diffOf` that needs no reasoning. It lists no consequences, and so is not complete. */
export function textDiffOf(older: Ontology, newer: Ontology): Diff {
  const [before, after] = [older, newer].map((each) => mergedContent(each, editedFiles(each)));
  const { statements, others } = contentDifference(before, after);
  const side = (
    ontology: Ontology,
    own: readonly Statement[],
    text: readonly string[],
    opposite: readonly Statement[],
  ): Side => {
    const stated = new AxiomTable(
      own.length > 0 ? opposite.map(({ axiom }) => axiom).filter(isLogical) : [],
    );
    const isNews = ({ axiom }: Statement): boolean => isLogical(axiom) && !stated.has(axiom);
    return {
      ontology,
      axioms: own.filter(isNews),
      remarks: own.filter((each) => !isNews(each)),
      others: text,
      consequences: [],
    };
  };
  return {
    complete: false,
    limited: false,
    ignored: [],
    older: side(older, statements.removed, others.removed, after.statements),
    newer: side(newer, statements.added, others.added, before.statements),
  };
}

export function isEmptySide({ axioms, remarks, others, consequences }: Side): boolean {
  return axioms.length + remarks.length + others.length + consequences.length === 0;
}
