import type { Budget } from '../../../model/budget.ts';
import type { AxiomId, Ontology } from '../../../model/ontology.ts';
import { aboxOf, type ABox, type Comparison } from './abox.ts';
import { termsOf, type TermId } from './facts.ts';
import type { ConflictGroup } from './groups.ts';
import { Scanner, type Findings } from './scanner.ts';
import type { Schema } from './schema.ts';

/** What is wrong with an ABox. All of it is true of the whole ontology. */
export interface Conflicts {
  /** In the order of their first assertions. */
  readonly groups: readonly ConflictGroup[];
  /** How many assertions are in some group. */
  readonly involved: number;
  /** Fillers of a functional role that are not known to be different, and so may be one individual. */
  readonly merges: readonly ConflictGroup[];
  /** The axioms that equate individuals or judge unknown values. They may cause further conflicts. */
  readonly undecided: readonly AxiomId[];
  isInvolved(id: number): boolean;
}

interface Checked {
  readonly schema: Schema;
  readonly findings: Map<TermId, Findings>;
  readonly revision: number;
  readonly conflicts: Conflicts;
}

const CHECKED = new WeakMap<Ontology, Checked>();

/** In linear time. After an edit to assertions, only the individuals that it names are rechecked. */
export function conflictsOf(ontology: Ontology, budget: Budget): Conflicts {
  const abox = aboxOf(ontology, budget);
  const { schema, store } = abox;
  const known = CHECKED.get(ontology);
  if (known?.revision === ontology.revision) return known.conflicts;
  const reusable = known?.schema === schema ? known : undefined;
  const scanner = new Scanner(abox);
  const findings = reusable?.findings ?? scanner.scanAll(budget);
  const touched = reusable ? ontology.touchedSince(reusable.revision) : [];
  const stale = touched.flatMap((id) => (store.knows(id) ? termsOf(store.fact(id)) : []));
  for (const term of new Set(stale)) {
    budget.tick();
    const found = scanner.scan(term);
    if (found === undefined) findings.delete(term);
    else findings.set(term, found);
  }
  const conflicts = summarised(abox, [...findings.values()]);
  CHECKED.set(ontology, { schema, findings, revision: ontology.revision, conflicts });
  return conflicts;
}

function summarised(abox: ABox, findings: readonly Findings[]): Conflicts {
  const { impossible, equating } = judgeComparisons(abox);
  const groups = [...findings.flatMap((each) => each.groups), ...impossible].sort(inDocumentOrder);
  const merges = findings.flatMap((each) => each.merges).sort(inDocumentOrder);
  const flags = new Uint8Array(abox.ontology.idLimit);
  let involved = 0;
  for (const { sides } of groups) {
    for (const side of sides) {
      for (const id of side) {
        involved += 1 - flags[id];
        flags[id] = 1;
      }
    }
  }
  const doubts = [
    ...merges.flatMap(({ axiom }) => axiom ?? []),
    ...findings.flatMap((each) => each.doubts),
  ];
  const undecided = [...new Set([...equating, ...doubts])];
  return { groups, involved, merges, undecided, isInvolved: (id) => flags[id] === 1 };
}

function inDocumentOrder(left: ConflictGroup, right: ConflictGroup): number {
  return (
    left.sides[0][0] - right.sides[0][0] ||
    (left.sides.at(1)?.[0] ?? 0) - (right.sides.at(1)?.[0] ?? 0) ||
    (left.axiom ?? 0) - (right.axiom ?? 0)
  );
}

/** `a ≠ a` is impossible, and so is `a = b` under unique names. Other equalities are beyond DL-Lite. */
export function judgeComparison(
  schema: Schema,
  { kind, operands }: Comparison,
): 'impossible' | 'equating' | 'harmless' {
  const terms = [...new Set(operands.map((operand) => schema.vocabulary.idOf(operand)))];
  if (kind === 'DifferentIndividuals')
    return terms.length < operands.length ? 'impossible' : 'harmless';
  if (terms.filter((term) => schema.isRigid(term)).length > 1) return 'impossible';
  return terms.length > 1 ? 'equating' : 'harmless';
}

function judgeComparisons({ comparisons, vocabulary, schema }: ABox): {
  impossible: ConflictGroup[];
  equating: AxiomId[];
} {
  const impossible: ConflictGroup[] = [];
  const equating: AxiomId[] = [];
  for (const [id, comparison] of comparisons) {
    const verdict = judgeComparison(schema, comparison);
    const term = vocabulary.idOf(comparison.operands[0]);
    if (verdict === 'equating') equating.push(id);
    else if (verdict === 'impossible')
      impossible.push({ kind: 'impossible', axiom: undefined, term, sides: [[id]] });
  }
  return { impossible, equating };
}
