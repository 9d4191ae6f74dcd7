import type { WitnessType } from '../../evolution/operator.ts';
import { MOST_CHOSEN } from '../../evolution/types/models.ts';
import { some, type Concept, type Role } from '../../model/concepts.ts';
import type { Entity } from '../../model/entities.ts';
import type { Context } from '../context.ts';
import { builtType, type BuiltType } from '../type-pictures/building.ts';
import { conceptsMatching, suggestedConcepts } from '../type-pictures/concepts.ts';
import { dataPicture, type DataPicture } from '../type-pictures/individuals.ts';
import {
  accountOf,
  modelsPicture,
  type ModelsPicture,
  type TypeAccount,
} from '../type-pictures/models.ts';
import { pairPicture, type PairPicture } from '../type-pictures/pair.ts';
import { Scene, type ConceptView, type Previewed } from '../type-pictures/scene.ts';
import { regionPicture, type RegionPicture } from '../type-pictures/witness.ts';

const MOST_SUGGESTIONS = 8;

type During<Args> = Readonly<Args> & { readonly previewed?: Previewed };

/** The types over the chosen concepts, or else over some that are worth a look. */
export function models(
  context: Context,
  {
    previewed,
    chosen,
    near,
    witnesses,
    page,
  }: During<{
    chosen?: readonly Concept[];
    near?: Entity;
    witnesses: readonly WitnessType[];
    page: number;
  }>,
): ModelsPicture {
  const scene = new Scene(context, previewed, chosen);
  const concepts =
    chosen ?? suggestedConcepts(scene, near).map((node) => scene.before.notation.conceptAt(node));
  return modelsPicture(scene, concepts.slice(0, MOST_CHOSEN), witnesses, page);
}

export function account(
  context: Context,
  { previewed, chosen, type }: During<{ chosen: readonly Concept[]; type: number }>,
): TypeAccount {
  return accountOf(new Scene(context, previewed, chosen), chosen, type);
}

export function concepts(context: Context, { search }: { search: string }): ConceptView[] {
  const scene = new Scene(context, undefined);
  return conceptsMatching(scene, search, MOST_SUGGESTIONS).map((node) => scene.conceptView(node));
}

export function build(
  context: Context,
  { previewed, ticked, search }: During<{ ticked: readonly Concept[]; search: string }>,
): BuiltType {
  return builtType(new Scene(context, previewed, ticked), ticked, search);
}

export function pair(
  context: Context,
  { previewed, roles, witness }: During<{ roles: readonly Role[]; witness?: WitnessType }>,
): PairPicture {
  return pairPicture(
    new Scene(
      context,
      previewed,
      roles.map((role) => some(role)),
    ),
    roles,
    witness,
  );
}

export function data(
  context: Context,
  { previewed, individual }: During<{ individual?: Entity }>,
): DataPicture {
  return dataPicture(new Scene(context, previewed), individual);
}

/** `null` if the operator has no choice of witness. */
export function region(
  context: Context,
  { previewed, operator, witness }: During<{ operator: string; witness: WitnessType }>,
): RegionPicture | null {
  return regionPicture(new Scene(context, previewed), operator, witness, context.budget) ?? null;
}
