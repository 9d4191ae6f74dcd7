import { setTimeout } from 'node:timers/promises';
import { allMips } from '../../src/evolution/debugging/all-mips.ts';
import { HITTING_SET, SCORING } from '../../src/evolution/debugging/operators.ts';
import { Situation } from '../../src/evolution/debugging/situation.ts';
import {
  halves,
  hierarchy,
  injectedDisjointness,
  ontologyWith,
} from '../../src/evolution/debugging/testing/workloads.ts';
import { subClassOf, type LogicalAxiom } from '../../src/model/axioms.ts';
import { Budget } from '../../src/model/budget.ts';
import { statement } from '../../src/model/document.ts';
import type { Ontology } from '../../src/model/ontology.ts';
import { diagnose, unsatisfiableIn } from '../../src/operations/debugging/diagnose.ts';
import { counted } from '../../src/operations/report.ts';
import { graphOf, TBoxGraph } from '../../src/reasoning/dl-lite/graph.ts';
import { partsOf } from '../../src/reasoning/dl-lite/parts.ts';
import { hasCorpus } from '../../src/testing/corpus.ts';
import { openCorpus } from '../../src/testing/files.ts';
import { Random } from '../../src/testing/random.ts';
import { liveMegabytes, median, timed, type Row } from '../measure.ts';

const UNSATISFIABLE = 200;
const REAL = [
  'debugging/Economy.owl',
  'large/cl-edit.ofn.gz',
  'large/fbbt.obo.gz',
  'large/go.obo.gz',
];
const budget = new Budget();

function incoherent(axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
  return [...axioms, ...injectedDisjointness(axioms, UNSATISFIABLE, new Random(1))];
}

/** The paper works on the DL-Lite part of its ontologies. */
function litePart({ axioms }: Ontology): LogicalAxiom[] {
  const graph = new TBoxGraph(axioms.flatMap(partsOf));
  const setAside = new Set(graph.setAside());
  const isLite = (id: (typeof graph.ids)[number]): boolean =>
    !setAside.has(id) && graph.arcsOf(id).length + graph.clashesOf(id).length > 0;
  return graph.ids.filter(isLite).map((id) => graph.axiom(id));
}

/** The median time of work on a freshly loaded ontology, so that no run profits from the last. */
async function cold<Result>(
  axioms: readonly LogicalAxiom[],
  work: (ontology: Ontology) => Result,
  { runs = 3, prepare }: { runs?: number; prepare?: (ontology: Ontology) => unknown } = {},
): Promise<{ value: number; result: Result }> {
  const measures = [];
  for (let run = 0; run < runs; run++) {
    const ontology = ontologyWith(axioms);
    prepare?.(ontology);
    liveMegabytes();
    measures.push(await timed(() => work(ontology)));
  }
  const value = median(measures.map(({ milliseconds }) => milliseconds));
  return { value, result: measures[0].result };
}

/** All MIPS on the built graph, and then each revision, which builds a graph of its own. */
async function measure(name: string, axioms: LogicalAxiom[], hasTargets: boolean): Promise<Row[]> {
  const mips = await cold(
    axioms,
    (ontology) => allMips(new Situation({ ontology }, budget, 'shared'), Infinity),
    { prepare: graphOf },
  );
  const rows: Row[] = [
    { name: `${name}: build the graph`, value: (await cold(axioms, graphOf)).value, unit: 'ms' },
    {
      name: `${name}: all MIPS`,
      value: mips.value,
      unit: 'ms',
      atMost: hasTargets ? 100 : undefined,
      note: `${counted(axioms.length, 'axiom')}, ${counted(mips.result.sets.length, 'MIPS', 'MIPS')}`,
    },
  ];
  const [old, by] = halves(axioms, new Random(2));
  for (const operator of [SCORING, HITTING_SET]) {
    const { value, result } = await cold(old, (ontology) =>
      operator.run({ verb: 'revise', ontology, by }, budget),
    );
    const proof = result.optimal === false ? ', not proven smallest' : '';
    rows.push({
      name: `${name}: revise one half by the other, ${operator.id}`,
      value,
      unit: 'ms',
      atMost: hasTargets ? 1000 : undefined,
      note: `cuts ${result.proposals[0].change.removed.length}${proof}`,
    });
  }
  return rows;
}

/** Typed arrays are freed a moment after the collection that finds them dead. */
async function settledMegabytes(): Promise<number> {
  liveMegabytes();
  await setTimeout(100);
  return liveMegabytes();
}

/** What the graph and a diagnosis add to a loaded ontology. */
async function megabytesFor(axioms: readonly LogicalAxiom[]): Promise<number> {
  const ontology = ontologyWith(axioms);
  const before = await settledMegabytes();
  diagnose(ontology, budget);
  const after = await settledMegabytes();
  // This use keeps the ontology, and so its graph, alive through the measurement.
  graphOf(ontology);
  return after - before;
}

async function editTime(axioms: readonly LogicalAxiom[]): Promise<number> {
  const ontology = ontologyWith(axioms);
  const classes = ontology.lexicon.entities('Class');
  const random = new Random(3);
  diagnose(ontology, budget);
  const times: number[] = [];
  for (let run = 0; run < 21; run++) {
    const line = statement(subClassOf(random.pick(classes), random.pick(classes)));
    ontology.edit(0, { removed: [], added: [line] });
    times.push((await timed(() => diagnose(ontology, budget))).milliseconds);
    ontology.edit(0, { removed: [line], added: [] });
  }
  return median(times);
}

async function* generated(): AsyncGenerator<Row> {
  const small = incoherent(hierarchy(100_000, new Random(0)));
  const smallMegabytes = await megabytesFor(small);
  const smallRows = await measure('100,000 generated', small, true);
  yield* smallRows;
  const name = '100,000 generated: diagnose a one-line edit';
  yield { name, value: await editTime(small), unit: 'ms', atMost: 50 };
  const large = incoherent(hierarchy(1_000_000, new Random(0)));
  for (const [i, row] of (await measure('1,000,000 generated', large, false)).entries()) {
    yield row;
    const value = row.value / smallRows[i].value;
    yield { name: '… against 100,000', value, unit: '×', atMost: 12 };
  }
  const megabytes = await megabytesFor(large);
  yield { name: '1,000,000 generated: memory of a diagnosis', value: megabytes, unit: 'MB' };
  yield {
    name: '… against 100,000',
    value: megabytes / smallMegabytes,
    unit: '×',
    atMost: 12,
  };
}

async function* real(): AsyncGenerator<Row> {
  for (const file of REAL)
    yield* await measure(file, incoherent(litePart(await openCorpus(file))), false);
  const { axioms } = await openCorpus('debugging/km1500-tbox.owl.gz');
  const { value, result } = await cold(axioms, (ontology) => diagnose(ontology, budget));
  const note = `${unsatisfiableIn(result).length} unsatisfiable, ${result.roots.length} roots`;
  yield { name: 'km1500-tbox: roots and blame', value, unit: 'ms', atMost: 1000, note };
  for (const operator of [SCORING, HITTING_SET]) {
    const run = await cold(
      axioms,
      (ontology) => operator.run({ verb: 'repair', ontology, by: [] }, budget),
      { runs: 1 },
    );
    const cuts = `cuts ${run.result.proposals[0].change.removed.length}`;
    yield {
      name: `km1500-tbox: repair, ${operator.id}`,
      value: run.value,
      unit: 'ms',
      atMost: 10_000,
      note: cuts,
    };
  }
}

export default async function* debugging(): AsyncGenerator<Row> {
  yield* generated();
  if (hasCorpus()) yield* real();
}
