import { printerOf } from '../formats/dl/printer.ts';
import type { Spelling } from '../formats/dl/spelling.ts';
import type { LogicalAxiom } from '../model/axioms.ts';
import type { Entity } from '../model/entities.ts';
import { axiomKey } from '../model/identity.ts';
import type { Ontology } from '../model/ontology.ts';
import { present, type Presented } from '../operations/presenting/present.ts';
import type { Block, ListedAxiom } from '../operations/report.ts';

/** An axiom as the page shows it. The page cannot print or compare axioms itself. */
export interface AxiomView {
  readonly axiom: LogicalAxiom;
  /** Equal for two views just when they show the same axiom. */
  readonly key: string;
  /** In the user's spelling, with labels for opaque names. */
  readonly text: string;
  /** The file that states it. Absent for an axiom that is only inferred or proposed. */
  readonly file?: string;
  readonly trusted?: boolean;
  /** A correspondence's confidence, where it is not 1. */
  readonly weight?: number;
}

export interface EntityView {
  readonly entity: Entity;
  readonly name: string;
}

export type BlockView =
  | Exclude<Presented, { kind: 'axioms' | 'next' }>
  | {
      readonly kind: 'axioms';
      readonly axioms: readonly (AxiomView & Pick<ListedAxiom, 'mark' | 'note'>)[];
      readonly more: number;
    };

export type Viewer = (axiom: LogicalAxiom) => AxiomView;

const LONGEST_LIST = 100;

/** `also` holds axioms with names that the ontology may lack. */
export function viewerOf(
  ontology: Ontology,
  spelling: Spelling,
  also: readonly LogicalAxiom[] = [],
): Viewer {
  const printer = printerOf(ontology, { spelling, labels: true, also });
  return (axiom) => {
    const view = { axiom, key: axiomKey(axiom), text: printer.axiom(axiom) };
    const id = ontology.idOf(axiom);
    if (id === undefined) return view;
    const weight = ontology.weight(id);
    return {
      ...view,
      file: ontology.files[ontology.occurrences(id)[0].file].document.name,
      trusted: ontology.isTrusted(id),
      weight: weight === 1 ? undefined : weight,
    };
  };
}

export function blockViews(
  blocks: readonly Block[],
  ontology: Ontology,
  view: Viewer,
): BlockView[] {
  const presented = present(blocks, ontology, {
    longestList: LONGEST_LIST,
    locate: () => undefined,
  });
  return presented.flatMap((block): BlockView[] => {
    if (block.kind === 'next') return [];
    if (block.kind !== 'axioms') return [block];
    const axioms = block.axioms.map(({ axiom, mark, note }) => ({ ...view(axiom), mark, note }));
    return [{ ...block, axioms }];
  });
}
