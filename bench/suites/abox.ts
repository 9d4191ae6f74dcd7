import { certainAnswers } from '../../src/evolution/abox/certain-answers.ts';
import { Explorer } from '../../src/evolution/abox/explorer/explorer.ts';
import { prototypesOf } from '../../src/evolution/abox/explorer/prototypes.ts';
import { ABOX_OPERATORS } from '../../src/evolution/abox/operators.ts';
import { scopeOf } from '../../src/evolution/abox/scope.ts';
import { SEMANTICS } from '../../src/evolution/abox/semantics.ts';
import {
  asDl,
  hubFacts,
  workloadFacts,
  workloadSchema,
} from '../../src/evolution/abox/testing/workload.ts';
import { parseAxiom, parseQuery } from '../../src/formats/dl/fragments.ts';
import type { LogicalAxiom } from '../../src/model/axioms.ts';
import { Budget } from '../../src/model/budget.ts';
import { editsOf, type Change } from '../../src/model/change.ts';
import type { Ontology } from '../../src/model/ontology.ts';
import { openFiles } from '../../src/operations/open.ts';
import { aboxOf } from '../../src/reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../src/reasoning/dl-lite/abox/conflicts.ts';
import { axiomsOf, ontologyOf } from '../../src/testing/dl.ts';
import { liveMegabytes, medianTime, timed, type Row } from '../measure.ts';

const MILLION = 1_000_000;
const HUB_EDGES = 100_000;
const SELECTIVE_QUERY = '?x, ?y where u5(?x, 4711) ∧ r0(?x, ?y) ∧ K1(?y)';
const SCANNING_QUERY = '?x where C04(?x) ∧ r15(?x, ?y) ∧ C23(?y)';

const budget = new Budget();
/** Taken once: just before a workload, the one before it may still be alive. */
const AT_REST = liveMegabytes();

function changeBy(id: string, ontology: Ontology, by: LogicalAxiom[] = []): Change {
  const [operator] = ABOX_OPERATORS.filter((each) => each.id === id);
  return operator.run({ verb: operator.verbs[0], ontology, by }, budget).proposals[0].change;
}

function sizeOf({ removed, added }: Change): string {
  return `removes ${removed.length.toLocaleString('en')}, adds ${added.length.toLocaleString('en')}`;
}

function fileOf(facts: () => string): Uint8Array {
  return new TextEncoder().encode(workloadSchema() + facts());
}

async function indexed(bytes: Uint8Array): Promise<{ ontology: Ontology; seconds: number }> {
  const { result: ontology, milliseconds } = await timed(async () => {
    const opened = await openFiles([{ name: 'data.dl', bytes }]);
    aboxOf(opened.ontology, budget);
    return opened.ontology;
  });
  return { ontology, seconds: milliseconds / 1000 };
}

/** The targets are set for a million assertions. */
async function* cleaning(
  title: string,
  facts: () => string,
  isHeld: boolean,
): AsyncGenerator<Row, Ontology> {
  const target = (atMost: number): number | undefined => (isHeld ? atMost : undefined);
  const bytes = fileOf(facts);
  // What the generator and the workload before left behind is not this one's to collect.
  globalThis.gc?.();
  const { ontology, seconds } = await indexed(bytes);
  const iar = await timed(() => changeBy('iar', ontology));
  const memory = liveMegabytes() - AT_REST - bytes.length / 2 ** 20;
  const icar = await timed(() => changeBy('icar', ontology));
  const note = `${conflictsOf(ontology, budget).groups.length.toLocaleString('en')} groups; ${sizeOf(iar.result)}`;
  yield { name: `${title}: parse and index`, value: seconds, unit: 's', atMost: target(6) };
  yield {
    name: `${title}: groups and iar`,
    value: iar.milliseconds,
    unit: 'ms',
    atMost: target(1000),
    note,
  };
  yield {
    name: `${title}: icar`,
    value: icar.milliseconds,
    unit: 'ms',
    atMost: target(3000),
    note: sizeOf(icar.result),
  };
  if (isHeld) yield { name: `${title}: memory`, value: memory, unit: 'MB', atMost: 400 };
  return ontology;
}

async function* querying(title: string, ontology: Ontology): AsyncIterable<Row> {
  for (const [kind, text] of [
    ['selective', SELECTIVE_QUERY],
    ['scanning', SCANNING_QUERY],
  ]) {
    const query = parseQuery(text, ontology);
    const value = await medianTime(() =>
      certainAnswers(scopeOf(ontology, false, budget), query, 'iar', budget),
    );
    const atMost = kind === 'selective' ? 100 : undefined;
    yield { name: `${title}: ${kind} three-atom query under iar`, value, unit: 'ms', atMost };
  }
}

/** Each of the hundred new assertions moves an individual to another class, value or filler. */
async function* updating(title: string, ontology: Ontology): AsyncIterable<Row> {
  const [cleaned] = editsOf(ontology, changeBy('iar', ontology));
  ontology.edit(0, cleaned);
  conflictsOf(ontology, budget);
  const news = (...forms: ((i: number) => string)[]): LogicalAxiom[] =>
    Array.from({ length: 100 }, (_, i) => parseAxiom(forms[i % forms.length](i * 1000), ontology));
  const quiet = news((i) => `C00(i${i})`);
  const mixed = news(
    (i) => `C00(i${i})`,
    (i) => `u0(i${i}, 101)`,
    (i) => `r0(i${i}, i1)`,
    (i) => `C12(i${i})`,
  );
  for (const id of ['naive', 'graph']) {
    const value = await medianTime(() => changeBy(id, ontology, mixed));
    yield {
      name: `${title}: ${id} by 100`,
      value,
      unit: 'ms',
      atMost: 50,
      note: sizeOf(changeBy(id, ontology, mixed)),
    };
  }
  for (const id of ['careful', 'ga-set', 'la-set', 'gs-set', 'ls-set']) {
    for (const [kind, by] of Object.entries({ 'class assertions': quiet, 'of all kinds': mixed })) {
      const { milliseconds: value, result } = await timed(() => changeBy(id, ontology, by));
      yield {
        name: `${title}: ${id} by 100 ${kind}`,
        value,
        unit: 'ms',
        atMost: 3000,
        note: sizeOf(result),
      };
    }
  }
}

async function exploring(): Promise<Row> {
  const ontology = ontologyOf('A ⊑ ∃r; ∃r⁻ ⊑ ¬C; A(a); C(d); C(e); r(a, b)');
  const { milliseconds, result } = await timed(() => {
    const explorer = new Explorer(ontology, axiomsOf('C(b)'), { extra: 2 }, budget);
    for (const semantics of SEMANTICS)
      for (const assertion of explorer.assertions()) explorer.standingOf(assertion, semantics);
    return [...prototypesOf(explorer)].length;
  });
  const name = 'explorer: eight semantics and the prototypes on 6 elements';
  return { name, value: milliseconds / 1000, unit: 's', atMost: 5, note: `${result} prototypes` };
}

async function* inFull(title: string, facts: () => string): AsyncIterable<Row> {
  const ontology = yield* cleaning(title, facts, true);
  yield* querying(title, ontology);
  yield* updating(title, ontology);
}

export default async function* (): AsyncIterable<Row> {
  yield await exploring();
  for (const [count, percent] of [
    [10_000, 5],
    [100_000, 5],
    [MILLION, 1],
    [MILLION, 5],
  ]) {
    const title = `${count.toLocaleString('en')} assertions, ${percent}% disputed`;
    yield* cleaning(title, () => asDl(workloadFacts(count, percent / 100)), count === MILLION);
  }
  yield* inFull('1,000,000 assertions, 10% disputed', () => asDl(workloadFacts(MILLION, 0.1)));
  yield* inFull(
    '1,000,000 assertions with two hubs',
    () => asDl(workloadFacts(MILLION - 3 * HUB_EDGES, 0.01)) + asDl(hubFacts(HUB_EDGES)),
  );
}
