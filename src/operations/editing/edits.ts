import { AxiomTable } from '../../model/axiom-table.ts';
import type { DocumentEdit, NewStatement, Statement } from '../../model/document.ts';
import { RDFS_LABEL, type Iri } from '../../model/vocabulary.ts';

/** The edit that leads from a document's statements to the current ones. It replaces only the former. */
export function differenceOf(
  original: readonly Statement[],
  current: readonly NewStatement[],
): DocumentEdit {
  if (original === current) return { removed: [], added: [] };
  // An edit keeps the order of what stays, so one walk finds nearly all of it.
  const removed = new Set<Statement>();
  let kept = 0;
  for (const statement of original) {
    if (current[kept] === statement) kept++;
    else removed.add(statement);
  }
  const added = current.slice(kept).filter((statement) => !removed.delete(statement));
  const isOriginal = (statement: Statement): boolean =>
    removed.has(statement) || setOf(original).has(statement);
  const withOriginalPlace = (statement: NewStatement): NewStatement => {
    let place: NewStatement | undefined = statement.replaces;
    while (place !== undefined && !isOriginal(place)) place = place.replaces;
    return place === statement.replaces ? statement : { ...statement, replaces: place };
  };
  return { removed: [...removed], added: added.map(withOriginalPlace) };
}

/** Keeps a statement, with its annotations, whose line was deleted while a copy of it was typed elsewhere. */
export function withoutRoundTrips({ removed, added }: DocumentEdit): DocumentEdit {
  const isBare = ({ replaces, annotations }: NewStatement): boolean =>
    replaces === undefined && annotations.length === 0;
  const gone = new AxiomTable(removed.map(({ axiom }) => axiom));
  const back = new Set(added.filter((each) => isBare(each) && gone.has(each.axiom)));
  const staying = new AxiomTable(Array.from(back, ({ axiom }) => axiom));
  return {
    removed: removed.filter(({ axiom }) => !staying.has(axiom)),
    added: added.filter((each) => !back.has(each)),
  };
}

/** The IRIs that gain or lose a label. */
export function relabelledBy({ removed, added }: DocumentEdit): Iri[] {
  const iris = [...removed, ...added].flatMap(({ axiom }) =>
    axiom.kind === 'AnnotationAssertion' &&
    axiom.property.iri === RDFS_LABEL &&
    axiom.subject.kind === 'Iri'
      ? [axiom.subject.iri]
      : [],
  );
  return [...new Set(iris)];
}

const sets = new WeakMap<readonly Statement[], ReadonlySet<Statement>>();

/** Kept, because each autosave asks again about the same original. */
function setOf(statements: readonly Statement[]): ReadonlySet<Statement> {
  const set = sets.get(statements) ?? new Set(statements);
  sets.set(statements, set);
  return set;
}
