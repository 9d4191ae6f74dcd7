import { Domain } from '../../dynamics/actions/domain.ts';
import { Decision } from '../../dynamics/dynamic/decision.ts';
import { asDynamic } from '../../operations/dynamic/family.ts';
import { dynamicPictureOf, type DynamicPicture } from '../../operations/dynamic/picture.ts';
import { askedAt, type Place } from '../asked.ts';
import type { Context } from '../context.ts';

export type { DynamicPicture, PicturedCase } from '../../operations/dynamic/picture.ts';

/** The states and runs behind the question on this line, if it is one of dynamic logic. */
export function picture(context: Context, place: Place): DynamicPicture | undefined {
  const [asked, { ontology, script, budget }] = askedAt(context, place);
  const question = asDynamic(asked, script);
  if (question === undefined) return undefined;
  return dynamicPictureOf(new Decision(new Domain(ontology, script), question, budget), budget);
}
