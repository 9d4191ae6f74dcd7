import { propertyOf, type Concept, type Role } from '../concepts.ts';
import { entity, type Individual } from '../entities.ts';
import { Algebra } from './algebra.ts';
import { Pin, type Override } from './pin.ts';
import { share } from './sharing.ts';
import { conceptOf } from './unsharing.ts';

/** `∪ {(subject, object)}`, or with `holds` unset `∖ {(subject, object)}`. A later patch wins. */
export interface Patch {
  readonly subject: Individual;
  readonly object: Individual;
  readonly holds: boolean;
}

export type RoleRestriction = Extract<Concept, { role: Role }>;

/** How an ordinary concept was written. Only the `.dl` printer looks at it. */
interface Patched {
  readonly patched: { readonly restriction: RoleRestriction; readonly patches: readonly Patch[] };
}

/** Stands for the filler, whose own restrictions the patches must not reach. */
const FILLER = entity('Class', 'urn:espalier:filler');

export function isPatched(concept: Concept): concept is Concept & Patched {
  return 'patched' in concept;
}

/** The same patch on the inverse role. */
export function turned({ subject, object, holds }: Patch): Patch {
  return { subject: object, object: subject, holds };
}

/** What `∃(r ∪ {(a, b)}).C` and its kin mean, said without patches, with or without unique names. */
export function patchedRestriction(
  restriction: RoleRestriction,
  patches: readonly Patch[],
): Concept {
  const algebra = new Algebra(false);
  const { role } = restriction;
  const name = propertyOf(role);
  const overrides = patches
    .map((patch) => (role.kind === 'ObjectProperty' ? patch : turned(patch)))
    .map(({ subject, object, holds }): Override => {
      return { fact: { kind: 'edge', name, subject, object }, value: algebra.constant(holds) };
    });
  const filler = 'filler' in restriction ? restriction.filler : undefined;
  const hollow = filler === undefined ? restriction : { ...restriction, filler: FILLER };
  const pinned = new Pin(algebra, overrides).of(share(algebra, hollow));
  const meaning = conceptOf(pinned, (part) => (part === algebra.name(FILLER) ? filler : undefined));
  if (!('operands' in meaning)) return meaning;
  const written: Patched = { patched: { restriction, patches } };
  return { ...meaning, ...written };
}
