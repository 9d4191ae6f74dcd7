// Conflicts among assertions, by the axiom that they break, and the ways of settling them by hand.
import { nameOfTerm } from '../../evolution/abox/names.ts';
import { axiomsAt } from '../../evolution/abox/scope.ts';
import {
  keepingSide,
  rivalriesIn,
  trustingFile,
  type Rivalry,
} from '../../evolution/abox/settling.ts';
import { story } from '../../formats/english/sentences.ts';
import { namesOf } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Change } from '../../model/change.ts';
import { InputError } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { gapIn } from '../../operations/abox/completeness.ts';
import { byBrokenAxiom } from '../../operations/abox/conflicts.ts';
import { aboxOf } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { explainConflict } from '../../reasoning/dl-lite/abox/explanation.ts';
import { sampleOf, type ConflictGroup } from '../../reasoning/dl-lite/abox/groups.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';

const MOST_AXIOMS = 1000;
const MOST_SIDES = 20;
const MOST_PER_SIDE = 4;

/** One of the groups that break an axiom, or that break none. The index is clamped. */
export interface GroupPlace {
  readonly broken?: LogicalAxiom;
  readonly index: number;
}

export interface Overview {
  readonly broken: readonly { readonly axiom?: AxiomView; readonly groups: number }[];
  /** With unique names, there would be further conflicts. */
  readonly needsUniqueNames: boolean;
  /** Why conflicts may be missing. */
  readonly gap?: string;
}

export interface SideView {
  readonly assertions: readonly AxiomView[];
  readonly more: number;
  /** Keeping it would remove a trusted assertion. */
  readonly isOverruled: boolean;
}

export interface GroupView {
  readonly index: number;
  /** How many groups break the same axiom. */
  readonly count: number;
  readonly broken?: AxiomView;
  readonly individual: string;
  readonly sentence: string;
  readonly sides: readonly SideView[];
  readonly moreSides: number;
  /** The other axioms that it takes. */
  readonly path: readonly AxiomView[];
}

export function overview({ ontology, budget, view }: Context): Overview {
  const { groups, merges, undecided } = conflictsOf(ontology, budget);
  const ignored = new Set([...aboxOf(ontology, budget).ignored, ...undecided]);
  return {
    broken: byBrokenAxiom(groups)
      .slice(0, MOST_AXIOMS)
      .map(([id, { length }]) => ({
        axiom: id === undefined ? undefined : view(ontology.axiom(id)),
        groups: length,
      })),
    needsUniqueNames: !ontology.uniqueNames && merges.length > 0,
    gap: gapIn(ontology, axiomsAt(ontology, [...ignored])),
  };
}

function groupsBreaking(
  { ontology, budget }: Context,
  broken: LogicalAxiom | undefined,
): ConflictGroup[] {
  const id = broken && (ontology.idOf(broken) ?? NaN);
  return conflictsOf(ontology, budget).groups.filter(({ axiom }) => axiom === id);
}

/** `null` once no group breaks the axiom any more. */
export function group(context: Context, place: GroupPlace): GroupView | null {
  const { ontology, budget, view } = context;
  const groups = groupsBreaking(context, place.broken);
  if (groups.length === 0) return null;
  const index = Math.min(place.index, groups.length - 1);
  const { axiom, term, sides } = groups[index];
  const abox = aboxOf(ontology, budget);
  const sample = sampleOf(groups[index]);
  const path = explainConflict(abox, sample);
  const views = (ids: readonly AxiomId[]): AxiomView[] => axiomsAt(ontology, ids).map(view);
  const trusted = sides.filter((side) => side.some((id) => ontology.isTrusted(id)));
  return {
    index,
    count: groups.length,
    broken: views(axiom === undefined ? [] : [axiom]).at(0),
    individual: nameOfTerm(abox, term),
    sentence: story(axiomsAt(ontology, [...sample, ...path]), namesOf(ontology)),
    sides: sides.slice(0, MOST_SIDES).map((side) => ({
      assertions: views(side.slice(0, MOST_PER_SIDE)),
      more: Math.max(0, side.length - MOST_PER_SIDE),
      isOverruled: trusted.some((other) => other !== side || sides.length === 1),
    })),
    moreSides: Math.max(0, sides.length - MOST_SIDES),
    path: views(path.filter((id) => id !== axiom)),
  };
}

/** A group that the assertion is in. */
export function placeOf(
  context: Context,
  { assertion }: { assertion: LogicalAxiom },
): GroupPlace | null {
  const { ontology, budget } = context;
  const id = ontology.idOf(assertion) as AxiomId;
  const { groups } = conflictsOf(ontology, budget);
  const found = groups.find(({ sides }) => sides.some((side) => side.includes(id)));
  if (found === undefined) return null;
  const broken = found.axiom === undefined ? undefined : ontology.axiom(found.axiom);
  return { broken, index: groupsBreaking(context, broken).indexOf(found) };
}

export function keepSide(
  context: Context,
  { broken, index, side }: GroupPlace & { side: number },
): Change {
  const found = groupsBreaking(context, broken).at(index);
  if (found?.sides.at(side) === undefined)
    throw new InputError({ message: 'That conflict is gone', remedy: 'Choose another' });
  return keepingSide(aboxOf(context.ontology, context.budget), found, side);
}

export function rivalries({ ontology, budget }: Context): Rivalry[] {
  return rivalriesIn(ontology, conflictsOf(ontology, budget).groups);
}

export function trustFile({ ontology, budget }: Context, rivalry: Rivalry): Change {
  return trustingFile(aboxOf(ontology, budget), conflictsOf(ontology, budget).groups, rivalry);
}
