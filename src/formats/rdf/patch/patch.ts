import type { DocumentEdit } from '../../../model/document.ts';
import { firstWhere } from '../../../model/lists.ts';
import { applySplices, lineEndOf, type Splice } from '../../../model/source.ts';
import { whatOwlLacks } from '../../owl-part.ts';
import type { ReadContext } from '../../syntax.ts';
import { Layout } from '../layout.ts';
import { isReserved } from '../terms.ts';
import type { Dialect } from './dialect.ts';
import { Original } from './original.ts';
import { Placement } from './placement.ts';
import { Plan } from './plan.ts';
import { beyondRenames, likelyRenames, type Renames } from './renames.ts';

/**
 * Edits an RDF text triple by triple. It reads the text again, noting the layout; respells renamed
 * IRIs where they stand; cuts the triples that only removed statements need; and writes each new
 * triple where the one that it replaces stood, or else with the rest of its subject.
 */
export function patchGraph<Scope>(
  text: string,
  edit: DocumentEdit,
  context: ReadContext,
  open: (layout: Layout<Scope>) => Dialect<Scope>,
): string | undefined {
  if (edit.added.some(({ axiom }) => whatOwlLacks(axiom) !== undefined)) return undefined;
  const likely = likelyRenames(edit);
  const layout = new Layout<Scope>(new Set(likely.keys()));
  const dialect = open(layout);
  const original = new Original(dialect.read, edit, context);
  if (edit.removed.some((each) => original.triplesOf(each).length === 0)) return undefined;

  const renames = new Map(complete(likely, original, edit));
  const spellings = layout.mentions.map((each) =>
    dialect.respell(each, likely.get(each.iri) ?? ''),
  );
  for (const [i, { iri }] of layout.mentions.entries())
    if (spellings[i] === undefined) renames.delete(iri);
  const respellings = layout.mentions.flatMap(({ iri, start, end }, i) =>
    renames.has(iri) ? [{ start, end, text: spellings[i] ?? '' }] : [],
  );

  const plan = new Plan(original, beyondRenames(edit, renames), renames);
  const splices = new Placement(text, layout, dialect, original, plan).splices();
  if (splices === undefined) return undefined;
  const lineEnd = lineEndOf(text);
  const ended = splices.map((each) => ({ ...each, text: each.text.replace(/\r?\n/g, lineEnd) }));
  return applySplices(text, ended.concat(outside(ended, respellings)));
}

/** The renames that leave no triple with the old IRI. */
function complete(likely: Renames, original: Original, { removed }: DocumentEdit): Renames {
  if (likely.size === 0) return likely;
  const { graph } = original;
  const doomed = original.neededOnlyBy(removed);
  const isUsed = new Uint8Array(graph.termCount);
  graph.forEach((triple) => {
    if (doomed.has(triple)) return;
    isUsed[graph.subject(triple)] = isUsed[graph.predicate(triple)] = 1;
    isUsed[graph.object(triple)] = 1;
  });
  return new Map(
    [...likely].filter(([from]) => {
      const term = graph.findIri(from);
      return term !== undefined && isUsed[term] === 0 && !isReserved(from);
    }),
  );
}

/** Those of `others` that lie in no stretch that `splices` replace. */
function outside(splices: readonly Splice[], others: readonly Splice[]): Splice[] {
  const cuts = splices
    .filter(({ start, end }) => start < end)
    .sort((left, right) => left.end - right.end);
  return others.filter(({ start, end }) => {
    const cut = cuts.at(firstWhere(cuts, (each) => each.end > start));
    return cut === undefined || cut.start >= end;
  });
}
