import type { LogicalAxiom } from '../../model/axioms.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';

/**
 * An index of an ontology's axioms that is built once, and then learns only of new ones. Ids are never
 * reused, so what it says of a removed axiom is to be filtered out by `ontology.has`.
 */
export function following<Index>(
  create: () => Index,
  learn: (index: Index, axiom: LogicalAxiom, id: AxiomId) => void,
): (ontology: Ontology) => Index {
  const known = new WeakMap<Ontology, { index: Index; next: number }>();
  return (ontology) => {
    const state = known.get(ontology) ?? { index: create(), next: 0 };
    known.set(ontology, state);
    for (; state.next < ontology.idLimit; state.next++) {
      const id = state.next as AxiomId;
      learn(state.index, ontology.axiom(id), id);
    }
    return state.index;
  };
}
