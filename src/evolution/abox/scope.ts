import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { aboxOf, type ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf, type Conflicts } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { explainConflict } from '../../reasoning/dl-lite/abox/explanation.ts';
import { sampleOf, type ConflictGroup } from '../../reasoning/dl-lite/abox/groups.ts';
import { factOf } from '../../reasoning/dl-lite/abox/facts.ts';
import { NONE, TOP } from '../../reasoning/dl-lite/abox/seeds.ts';
import { nameOfRole } from './names.ts';
import { gapsOf } from '../../reasoning/limits.ts';

/** The part of an ontology that DL-Lite_A covers, and its conflicts. */
export interface Scope {
  readonly abox: ABox;
  readonly conflicts: Conflicts;
  /** The axioms that count only for their DL-Lite part, if they have any. */
  readonly ignored: readonly LogicalAxiom[];
}

/** How many conflicts a refusal quotes. */
const QUOTED = 5;

/** Refuses an ontology in which conflicts could have more than two assertions. */
export function scopeOf(ontology: Ontology, strict: boolean | undefined, budget: Budget): Scope {
  const abox = aboxOf(ontology, budget);
  requireConsistentTBox(abox);
  requireUnspecialisedFunctionals(abox);
  const conflicts = conflictsOf(ontology, budget);
  if (!ontology.uniqueNames) requireNoEqualities(abox, conflicts);
  const ids = [...new Set([...abox.ignored, ...conflicts.undecided])];
  const ignored = axiomsAt(ontology, ids);
  if (strict) requireNoneIgnored(ontology, ignored);
  return { abox, conflicts, ignored };
}

/** Was every file read, and every axiom used in full? */
export function isComplete(ontology: Ontology, ignored: readonly LogicalAxiom[]): boolean {
  return ignored.length === 0 && gapsOf(ontology).length === 0;
}

export function axiomsAt(ontology: Ontology, ids: readonly number[]): LogicalAxiom[] {
  return ids.map((id) => ontology.axiom(id as AxiomId));
}

/** A few of the conflicts, each with the axioms that make it one. */
export function quoted(abox: ABox, groups: readonly ConflictGroup[]): LogicalAxiom[][] {
  return groups
    .slice(0, QUOTED)
    .map(sampleOf)
    .map((conflict) => axiomsAt(abox.ontology, [...conflict, ...explainConflict(abox, conflict)]));
}

export function requireNoneIgnored(ontology: Ontology, ignored: readonly LogicalAxiom[]): void {
  if (ignored.length === 0) return;
  throw new Refusal(
    'unsupported',
    `outside DL-Lite: ${printerOf(ontology, { also: ignored.slice(0, 1) }).axiom(ignored[0])}`,
    'Leave out --strict to use only the DL-Lite part of such axioms',
    ignored.map((axiom) => [axiom]),
  );
}

export function needsUniqueNames(culprits: readonly (readonly LogicalAxiom[])[]): Refusal {
  return new Refusal(
    'unsupported',
    'this needs unique names: add "option unique-names on"',
    'If different names stand for different things, say so in the main .dl file, or for an OWL file with --unique-names or in the status bar',
    culprits,
  );
}

function requireConsistentTBox({ schema, explainer, ontology }: ABox): void {
  if (schema.emptiness.consistent) return;
  const cause = explainer.impossibility(factOf(TOP, NONE));
  throw new Refusal(
    'contradiction',
    'the TBox is inconsistent whatever the assertions say',
    'Repair the TBox first, with the operator hitting-set',
    [axiomsAt(ontology, cause)],
  );
}

/** The sub-role that stands for `∃r.C` is no reason to refuse: its functionality is set aside. */
function requireUnspecialisedFunctionals(abox: ABox): void {
  const { schema, explainer, ontology } = abox;
  const { hierarchy, vocabulary } = schema;
  for (const { member, constraint } of schema.functionals) {
    const sub = [...hierarchy.below(member)].find(
      (role) => !schema.implies(member, role) && !vocabulary.symbols.isHidden(role),
    );
    if (sub === undefined) continue;
    const [role, subRole] = [member, sub].map((seed) => nameOfRole(abox, seed));
    throw new Refusal(
      'unsupported',
      `functional role ${role} has the sub-role ${subRole}`,
      `Remove the inclusion, or make ${subRole} functional instead of ${role}: with both, a conflict could take more than two assertions`,
      [axiomsAt(ontology, [constraint.axiom, ...explainer.path(sub, member)])],
    );
  }
}

function requireNoEqualities(abox: ABox, { merges, undecided }: Conflicts): void {
  const { ontology, comparisons } = abox;
  const equality = undecided.find((id) => comparisons.has(id));
  if (equality !== undefined) throw needsUniqueNames([axiomsAt(ontology, [equality])]);
  for (const { axiom, term, sides } of merges) {
    const named = sides.map(([id]) => id).filter((id) => hasNamedFiller(abox, id, term));
    if (named.length > 1 && axiom !== undefined)
      throw needsUniqueNames([axiomsAt(ontology, [named[0], named[1], axiom])]);
  }
}

function hasNamedFiller({ store, vocabulary }: ABox, id: AxiomId, term: number): boolean {
  const { subject, object } = store.fact(id);
  return vocabulary.isNamed(subject === term ? object : subject);
}
