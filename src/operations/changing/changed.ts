import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import { changedAxioms, editsOf, type Change } from '../../model/change.ts';
import {
  editedStatements,
  statement,
  type Content,
  type DocumentEdit,
  type Statement,
} from '../../model/document.ts';
import { annotatedKey, axiomKey } from '../../model/identity.ts';
import { Ontology } from '../../model/ontology.ts';

/** A file's logical axioms, and those of its `change` blocks. */
export function axiomsIn({ statements, script }: Content): LogicalAxiom[] {
  const stated = statements.map(({ axiom }) => axiom).filter(isLogical);
  return [...stated, ...script.changes.flatMap(({ axioms }) => axioms)];
}

/** The logical axioms after a change, without those that only trusted files state. */
export function resultOf(ontology: Ontology, change: Change): LogicalAxiom[] {
  const isEdited = ({ file }: { file: number }): boolean => ontology.files[file].role === 'edited';
  const own = ontology.ids.filter(
    (id) => !ontology.isTrusted(id) || ontology.occurrences(id).some(isEdited),
  );
  return changedAxioms(
    own.map((id) => ontology.axiom(id)),
    change,
  );
}

/** A new ontology with the same files and settings, as it would be after the change. */
export function changedOntology(ontology: Ontology, change: Change): Ontology {
  return editedOntology(ontology, editsOf(ontology, change));
}

export function editedOntology(ontology: Ontology, edits: readonly DocumentEdit[]): Ontology {
  const files = ontology.files.map(({ document, role }, file) => {
    const statements = editedStatements(ontology.statementsOf(file), edits[file]);
    return { document: { ...document, statements }, role };
  });
  return new Ontology(files, ontology);
}

/**
 * The edits of a change that takes axioms from another file. They bring their annotations along,
 * and the labels and declarations of that file come too.
 */
export function editsWithSource(
  ontology: Ontology,
  change: Change,
  source: readonly Statement[],
): DocumentEdit[] {
  const [main, ...others] = editsOf(ontology, change);
  const annotated = new Map(
    source
      .filter(({ annotations }) => annotations.length > 0)
      .map(({ axiom, annotations }) => [axiomKey(axiom), annotations]),
  );
  const added = main.added.map((each) => ({
    ...each,
    annotations: annotated.get(axiomKey(each.axiom)) ?? each.annotations,
  }));
  return [{ ...main, added: [...added, ...newRemarks(ontology, source)] }, ...others];
}

function newRemarks(ontology: Ontology, source: readonly Statement[]): Statement[] {
  const isRemark = ({ axiom }: Statement): boolean => !isLogical(axiom);
  const remarks = source.filter(isRemark);
  if (remarks.length === 0) return [];
  const known = new Set(
    ontology.files.flatMap((_, file) =>
      ontology.statementsOf(file).filter(isRemark).map(annotatedKey),
    ),
  );
  return remarks
    .filter((each) => !known.has(annotatedKey(each)))
    .map(({ axiom, annotations }) => statement(axiom, annotations));
}
