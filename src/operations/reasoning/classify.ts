import { printerOf } from '../../formats/dl/printer.ts';
import { namesOf, type Names } from '../../formats/english/words.ts';
import { THING, type Class } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { reportedName } from '../../model/vocabulary.ts';
import { reasonerOf, type Reasoner } from '../../reasoning/reasoner.ts';
import type { Taxonomy } from '../../reasoning/taxonomy.ts';
import { limitBlocks, statusOf } from '../debugging/limits.ts';
import type { Operation } from '../operation.ts';
import { axiomsBlock, counted, type Block, type Status } from '../report.ts';
import { inferredInclusions, withInferences } from './inferred.ts';

export interface ClassifiedClass {
  readonly name: string;
  /** The direct superclasses, without `owl:Thing`. */
  readonly parents: string[];
  readonly equivalents: string[];
}

export interface ClassifyResult {
  /** `null` unless certain. */
  readonly consistent: boolean | null;
  /** The satisfiable classes, without `owl:Thing`. */
  readonly classes: ClassifiedClass[];
  /** Every class, if the ontology is inconsistent. */
  readonly unsatisfiable: string[];
  readonly complete: boolean;
  readonly ignored: string[];
  /** Why it is not complete. */
  readonly reason?: string;
}

type Classified = ReturnType<Reasoner['classify']>;

/** How many lines of the hierarchy are printed for people, unless `--limit` says otherwise. */
const TREE_LINES = 200;

export const CLASSIFY: Operation<object, ClassifyResult> = {
  name: 'classify',
  summary: 'work out the class hierarchy that follows from the axioms',
  unanswered: { classes: [], unsatisfiable: [] },
  flags: [],
  output: 'the ontology with the inferred axioms added',
  run(ontology, { limit = TREE_LINES }, budget) {
    const classified = reasonerOf(ontology).classify(budget);
    let change: ReturnType<typeof withInferences> | undefined;
    return {
      status: statusOfHierarchy(classified),
      data: () => dataOf(ontology, classified),
      blocks: () => blocksOf(ontology, classified, limit),
      get change() {
        return (change ??= withInferences(ontology, budget));
      },
    };
  },
};

function statusOfHierarchy(classified: Classified): Status {
  const { consistent, taxonomy } = classified;
  return statusOf(consistent === false || taxonomy.unsatisfiable.length > 0, classified);
}

function dataOf(ontology: Ontology, classified: Classified): ClassifyResult {
  const { consistent, taxonomy, complete, ignored, reason } = classified;
  const names = (classes: readonly Class[]): string[] =>
    classes.map(({ iri }) => reportedName(iri)).sort();
  const classes = taxonomy.classes.map((named) => ({
    name: reportedName(named.iri),
    parents: names(taxonomy.parents(named)),
    equivalents: names(taxonomy.equivalents(named)),
  }));
  const empty =
    consistent === false ? reasonerOf(ontology).entities('Class') : taxonomy.unsatisfiable;
  const printer = ignored.length > 0 ? printerOf(ontology) : undefined;
  return {
    consistent,
    classes: classes.sort((left, right) => (left.name < right.name ? -1 : 1)),
    unsatisfiable: names(empty),
    complete,
    ignored: printer ? ignored.map((axiom) => printer.axiom(axiom)) : [],
    reason,
  };
}

function blocksOf(ontology: Ontology, classified: Classified, lineLimit: number): Block[] {
  const { consistent, taxonomy } = classified;
  const status = statusOfHierarchy(classified);
  const diagnose: Block = { kind: 'next', purpose: 'See the causes', command: 'check' };
  if (consistent === false)
    return [{ kind: 'verdict', status, text: 'Inconsistent, so there is no hierarchy.' }, diagnose];
  const names = namesOf(ontology);
  const inferred = inferredInclusions(ontology, taxonomy);
  const empty = taxonomy.unsatisfiable.map(names).sort();
  const found = classified.limited
    ? 'Stopped before the hierarchy was whole'
    : `${counted(taxonomy.classes.length, 'class', 'classes')} placed, with ${counted(inferred.length, 'link')} that no axiom states`;
  const text =
    empty.length === 0
      ? `${found}.`
      : `${found}; ${counted(empty.length, 'other class', 'other classes')} can have no instances.`;
  const blocks: Block[] = [{ kind: 'verdict', status, text }];
  blocks.push(...limitBlocks('More may follow', classified));
  const rows = treeOf(taxonomy, names, lineLimit).map((line) => [line]);
  if (rows.length > 0) blocks.push({ kind: 'table', columns: ['Hierarchy'], rows });
  if (inferred.length > 0) {
    blocks.push({ kind: 'heading', text: 'Inferred' }, axiomsBlock(inferred));
    blocks.push({ kind: 'next', purpose: 'Save them', command: 'classify', flags: '-o OUT' });
  }
  if (empty.length > 0)
    blocks.push(
      { kind: 'heading', text: 'Unsatisfiable' },
      { kind: 'list', items: empty },
      diagnose,
    );
  return blocks;
}

/** The hierarchy down to the greatest depth that fits. A class met again is not unfolded again. */
function treeOf(taxonomy: Taxonomy, names: Names, lineLimit: number): string[] {
  const below = (parent: Class): Class[] => {
    const children = taxonomy.children(parent).sort((x, y) => names(x).localeCompare(names(y)));
    const shown = new Set<Class>();
    for (const child of children)
      if (!taxonomy.equivalents(child).some((other) => shown.has(other))) shown.add(child);
    return [...shown];
  };
  const unfolded = new Map<Class, Class[]>([[THING, below(THING)]]);
  let level = below(THING);
  for (let lineCount = level.length; level.length > 0;) {
    const next = new Map(level.map((named) => [named, below(named)]));
    const children = [...next.values()].flat();
    if ((lineCount += children.length) > lineLimit) break;
    for (const [named, list] of next) unfolded.set(named, list);
    level = [...new Set(children)].filter((named) => !unfolded.has(named));
  }
  const lines: string[] = [];
  const pending = below(THING)
    .map((named) => ({ named, depth: 0 }))
    .reverse();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { named, depth } = next;
    if (lines.length === lineLimit) return [...lines, `… ${pending.length + 1} more`];
    const children = unfolded.get(named) ?? [];
    unfolded.delete(named);
    const hidden = children.length === 0 ? below(named).length : 0;
    const label = [named, ...taxonomy.equivalents(named)].map(names).join(' ≡ ');
    lines.push(`${'│ '.repeat(depth)}${label}${hidden > 0 ? ` (+${hidden})` : ''}`);
    for (const child of children.toReversed()) pending.push({ named: child, depth: depth + 1 });
  }
  return lines;
}
