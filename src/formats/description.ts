import type { Statement } from '../model/document.ts';
import { mapLeaves } from '../model/traversal.ts';
import { localName, PLAIN } from '../model/vocabulary.ts';
import type { Term } from '../model/shapes.ts';
import { FunctionalPrinter } from './functional/printer.ts';

const LONGEST = 200;

/** A statement in a few words, for a list of losses: functional syntax with local names. */
export function describeStatement({
  axiom,
  annotations,
}: Pick<Statement, 'axiom' | 'annotations'>): string {
  const printer = new FunctionalPrinter(new Map([['', PLAIN]]));
  const text = printer.statement({
    axiom: shortened(axiom),
    annotations: annotations.map(shortened),
  });
  const line = text.replaceAll(`<${PLAIN}`, '<').replace(/\s+/g, ' ');
  return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}

function shortened<Root extends Term>(term: Root): Root {
  return mapLeaves(term, (leaf) =>
    'iri' in leaf ? { ...leaf, iri: PLAIN + (localName(leaf.iri) || leaf.iri) } : leaf,
  );
}
