import type { Context, Link } from './contexts.ts';
import { DEFINITION, type Atom } from './rules.ts';

/** That a context has an atom, or a link. */
type Conclusion = number | Link;

interface Inference {
  readonly premises: Conclusion[];
  readonly axiom: number;
}

const ATOMS_PER_CONTEXT = 2 ** 26;

export function fact(context: Context, atom: Atom): number {
  return context.id * ATOMS_PER_CONTEXT + atom;
}

/** How a saturation first came to each of its conclusions. */
export class Inferences {
  private readonly byConclusion = new Map<Conclusion, Inference>();

  /** A link is concluded again whenever it grows, and keeps all its premises. */
  record(conclusion: Conclusion, premises: Conclusion[], axiom = DEFINITION): void {
    const known = this.byConclusion.get(conclusion);
    if (known === undefined) this.byConclusion.set(conclusion, { premises, axiom });
    else known.premises.push(...premises);
  }

  /** The positions of the axioms in the proof of a conclusion. */
  axiomsBehind(conclusion: Conclusion): Set<number> {
    const axioms = new Set<number>();
    const needed = new Set([conclusion]);
    for (const each of needed) {
      const inference = this.byConclusion.get(each);
      if (inference === undefined) continue;
      if (inference.axiom !== DEFINITION) axioms.add(inference.axiom);
      for (const premise of inference.premises) needed.add(premise);
    }
    return axioms;
  }
}
