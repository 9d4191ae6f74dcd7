import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Reason } from '../../model/change.ts';

const NAMED_AT_MOST = 3;

/** What goes before the list of a reason's axioms, and what stands alone if there are none. */
const PHRASES: Record<Reason['kind'], readonly [lead: string, alone: string]> = {
  conflict: ['clashes with', 'is a conflict on its own'],
  implies: ['leads to what must go, together with', 'leads to what must go'],
  salvaged: ['salvaged from', 'salvaged'],
  requested: ['as asked, with', 'as asked'],
  outdated: ['describes the world before', 'describes the world before the update'],
  effect: ['comes from', 'comes from the update'],
};

export function reasonLead({ kind, because, note }: Reason): string {
  return note ?? PHRASES[kind][because.length > 0 ? 0 : 1];
}

/** Why an axiom is removed or added, in one line. */
export function reasonInWords(reason: Reason, print: (axiom: LogicalAxiom) => string): string {
  if (reason.note !== undefined || reason.because.length === 0) return reasonLead(reason);
  const named = reason.because.slice(0, NAMED_AT_MOST).map(print);
  const rest = reason.because.length - named.length;
  return `${reasonLead(reason)} ${named.join('; ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}
