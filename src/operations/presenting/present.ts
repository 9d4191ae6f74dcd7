import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { NOWHERE } from '../../model/document.ts';
import type { Ontology } from '../../model/ontology.ts';
import { LineIndex } from '../../model/source.ts';
import type { Block, ListedAxiom } from '../report.ts';

export type PresentedAxiom = ListedAxiom & { readonly text: string };

/** A block whose axioms are printed and placed, so that rendering it needs no ontology. */
export type Presented =
  | Exclude<Block, { kind: 'axioms' }>
  | { readonly kind: 'axioms'; readonly axioms: readonly PresentedAxiom[]; readonly more: number };

/** `file:line` of an axiom's first occurrence, or nothing if the ontology does not state it. */
export type Locator = (axiom: LogicalAxiom) => string | undefined;

export function locatorOf(ontology: Ontology): Locator {
  const indexes: LineIndex[] = [];
  return (axiom) => {
    const id = ontology.idOf(axiom);
    if (id === undefined) return undefined;
    const [{ file, statement }] = ontology.occurrences(id);
    const { name, text } = ontology.files[file].document;
    if (statement.start === NOWHERE) return name;
    indexes[file] ??= new LineIndex(text);
    return `${name}:${indexes[file].positionOf(statement.start).line}`;
  };
}

function withConfidence(ontology: Ontology, { axiom, note }: ListedAxiom): string | undefined {
  const id = ontology.idOf(axiom);
  const confidence = id === undefined ? undefined : ontology.confidence(id);
  if (confidence === undefined) return note;
  const words = `confidence ${Number(confidence.toPrecision(3))}`;
  return note === undefined ? words : `${words}; ${note}`;
}

export interface PresentOptions {
  /** Longer lists of axioms are cut, and the rest counted. */
  readonly longestList?: number;
  readonly locate?: Locator;
}

export function present(
  blocks: readonly Block[],
  ontology: Ontology,
  { longestList = Infinity, locate = locatorOf(ontology) }: PresentOptions = {},
): Presented[] {
  const shownOf = (block: Block): readonly ListedAxiom[] =>
    block.kind === 'axioms' ? block.axioms.slice(0, longestList) : [];
  const also = blocks.flatMap(shownOf).map(({ axiom }) => axiom);
  const printer = printerOf(ontology, { labels: true, also });
  return blocks.flatMap((block): Presented[] => {
    if (block.kind !== 'axioms') return [block];
    const axioms = shownOf(block).map((listed) => ({
      ...listed,
      note: listed.text === undefined ? withConfidence(ontology, listed) : listed.note,
      text: listed.text ?? printer.axiom(listed.axiom),
      place: listed.place ?? (listed.text === undefined ? locate(listed.axiom) : undefined),
    }));
    const more = block.axioms.length - axioms.length;
    return axioms.length > 0 ? [{ kind: 'axioms', axioms, more }] : [];
  });
}
