// The tableau by itself: Boolean ABoxes, many small calls, large inputs, and how it gives up.
import { subClassOf, type LogicalAxiom } from '../../src/model/axioms.ts';
import { Budget } from '../../src/model/budget.ts';
import { and, not, only, or, some, type Concept } from '../../src/model/concepts.ts';
import { entity, THING, type EntityKind, type EntityOf } from '../../src/model/entities.ts';
import { PLAIN } from '../../src/model/vocabulary.ts';
import { Reasoner } from '../../src/reasoning/reasoner.ts';
import { negated, Tableau } from '../../src/reasoning/tableau/tableau.ts';
import { hasCorpus } from '../../src/testing/corpus.ts';
import { axiomsOf } from '../../src/testing/dl.ts';
import { openCorpus } from '../../src/testing/files.ts';
import { Random } from '../../src/testing/random.ts';
import { liveMegabytes, median, timed, type Row } from '../measure.ts';

export default async function* tableau(): AsyncIterable<Row> {
  yield* booleanAboxes();
  yield* manyCalls();
  yield* largeAbox();
  if (hasCorpus()) yield* unsatisfiableClasses();
  yield* givingUp();
}

function entities<Kind extends EntityKind>(kind: Kind, count: number): EntityOf<Kind>[] {
  return Array.from({ length: count }, (_, i) => entity(kind, `${PLAIN}${kind}${i}`));
}

const CLASSES = entities('Class', 12);
const ROLES = entities('ObjectProperty', 12);
const NAMES = entities('NamedIndividual', 12);

/** A concept of exactly this role depth. */
function randomConcept(random: Random, depth: number): Concept {
  if (depth === 0) {
    const leaf: Concept = random.chance(0.1)
      ? { kind: 'ObjectOneOf', individuals: [random.pick(NAMES)] }
      : random.pick(CLASSES);
    return random.chance(0.4) ? not(leaf) : leaf;
  }
  const deep = random.pick([some, only])(random.pick(ROLES), randomConcept(random, depth - 1));
  if (random.chance(0.5)) return deep;
  return random.pick([and, or])([deep, randomConcept(random, random.below(Math.min(depth, 4)))]);
}

function randomAssertion(random: Random, mostDepth: number): LogicalAxiom {
  const individual = random.pick(NAMES);
  if (random.chance(0.8))
    return {
      kind: 'ClassAssertion',
      individual,
      concept: randomConcept(random, random.between(0, mostDepth)),
    };
  return {
    kind: 'ObjectPropertyAssertion',
    role: random.pick(ROLES),
    subject: individual,
    object: random.pick(NAMES),
  };
}

/** Random CNFs within the bounds that Drescher et al. give in "Putting ABox updates into action". */
async function* booleanAboxes(): AsyncIterable<Row> {
  const times: number[] = [];
  let inconsistent = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const random = new Random(seed);
    const atoms = random.several(6, 36, () => randomAssertion(random, 23));
    const signedAtom = (): LogicalAxiom =>
      random.chance(0.5) ? random.pick(atoms) : { kind: 'Not', operand: random.pick(atoms) };
    const clauses = random.several(3, 83, (): LogicalAxiom => ({
      kind: 'Or',
      operands: random.several(2, 4, signedAtom),
    }));
    const { milliseconds, result } = await timed(() =>
      new Tableau(clauses, { uniqueNames: true }).solve([], new Budget({ timeout: 10 })),
    );
    times.push(milliseconds);
    if (result.status === 'unsat') inconsistent++;
  }
  const note = `${inconsistent} inconsistent`;
  yield { name: '1,000 Boolean ABoxes: median', value: median(times), unit: 'ms', atMost: 5, note };
  yield {
    name: '1,000 Boolean ABoxes: worst',
    value: Math.max(...times),
    unit: 'ms',
    atMost: 1000,
  };
}

async function* manyCalls(): AsyncIterable<Row> {
  const random = new Random(1);
  const inclusion = (): LogicalAxiom =>
    subClassOf(
      and([random.pick(CLASSES), randomConcept(random, random.below(2))]),
      randomConcept(random, random.between(1, 2)),
    );
  const reasoner = new Tableau(random.several(30, 30, inclusion), { uniqueNames: true });
  const atoms = random.several(50, 50, () => reasoner.literal(randomAssertion(random, 2)));
  let unsatisfiable = 0;
  const ask = (calls: number): void => {
    for (let call = 0; call < calls; call++) {
      const assumptions = random.shuffled(atoms).slice(0, random.between(5, 30));
      const signed = assumptions.map((atom) => (random.chance(0.5) ? atom : negated(atom)));
      if (reasoner.solve(signed, new Budget()).status === 'unsat') unsatisfiable++;
    }
  };
  const { milliseconds } = await timed(() => ask(10_000));
  const note = `${unsatisfiable} unsatisfiable`;
  yield {
    name: '10,000 calls, 50 atoms, 30 inclusions',
    value: milliseconds / 1000,
    unit: 's',
    atMost: 5,
    note,
  };
  const before = liveMegabytes();
  ask(10_000);
  yield {
    name: 'Memory gained in 10,000 more',
    value: liveMegabytes() - before,
    unit: 'MB',
    atMost: 20,
  };
}

async function* largeAbox(): AsyncIterable<Row> {
  const random = new Random(1);
  const [person, parent, knows] = [
    entity('Class', `${PLAIN}Person`),
    entity('Class', `${PLAIN}Parent`),
    entity('ObjectProperty', `${PLAIN}knows`),
  ];
  const people = entities('NamedIndividual', 50_000);
  const assertions = people.flatMap((individual): LogicalAxiom[] => [
    { kind: 'ClassAssertion', concept: random.pick([person, parent]), individual },
    {
      kind: 'ObjectPropertyAssertion',
      role: knows,
      subject: individual,
      object: random.pick(people),
    },
  ]);
  const terminology = axiomsOf(`Person ⊑ Adult ⊔ Minor
Parent ⊑ Person ⊓ ∃hasChild.Person
Minor ⊑ ∀hasChild.⊥ ⊓ ∃knows.Adult
Adult ⊑ ¬Minor ⊓ ≤3 hasChild`);
  const reasoner = new Tableau([...terminology, ...assertions]);
  const first = await timed(() => reasoner.solve([], new Budget()).status);
  yield {
    name: '100,000 assertions with disjunctions',
    value: first.milliseconds / 1000,
    unit: 's',
    note: first.result,
  };
  const concept = entity('Class', `${PLAIN}Adult`);
  const questions = await timed(() => {
    for (const individual of random.several(100, 100, () => random.pick(people)))
      reasoner.solve(
        [negated(reasoner.literal({ kind: 'ClassAssertion', concept, individual }))],
        new Budget(),
      );
  });
  yield { name: 'An instance check on them', value: questions.milliseconds / 100, unit: 'ms' };
}

async function* unsatisfiableClasses(): AsyncIterable<Row> {
  const targets = [
    ['debugging/koala.owl', 3],
    ['debugging/University.owl', 3],
    ['debugging/miniTambis.owl', 3],
    ['debugging/tambis.owl', 3],
    ['expressive/wine.owl', 30],
    ['expressive/dolce.owl', 30],
  ] as const;
  for (const [file, atMost] of targets) {
    const { axioms } = await openCorpus(file);
    const { milliseconds, result } = await timed(() =>
      new Reasoner(axioms).unsatisfiable(new Budget({ timeout: 120 })),
    );
    const note = `${result.classes.length} found${result.complete ? '' : ', incomplete'}`;
    yield {
      name: `${file}: unsatisfiable classes`,
      value: milliseconds / 1000,
      unit: 's',
      atMost,
      note,
    };
  }
}

/** A counter of 40 bits, whose every model has 2⁴⁰ elements. */
function counter(): LogicalAxiom[] {
  const bits = entities('Class', 40);
  const [next] = ROLES;
  const steps = bits.flatMap((bit, place) => {
    const carry = and(bits.slice(0, place));
    return [bit, not(bit)].flatMap((now) => [
      subClassOf(and([carry, now]), only(next, not(now))),
      subClassOf(and([not(carry), now]), only(next, now)),
    ]);
  });
  return [subClassOf(THING, some(next)), ...steps];
}

function* givingUp(): Iterable<Row> {
  let lastLook = performance.now();
  let longestGap = 0;
  let peak = 0;
  const isCancelled = (): boolean => {
    longestGap = Math.max(longestGap, performance.now() - lastLook);
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    peak = Math.max(peak, (heapUsed + arrayBuffers) / 2 ** 20);
    lastLook = performance.now();
    return false;
  };
  const outcome = new Tableau(counter()).solve([], new Budget({ timeout: 60, isCancelled }));
  const note = outcome.status === 'unknown' ? outcome.reason : outcome.status;
  yield { name: 'A hopeless input: peak memory', value: peak, unit: 'MB', atMost: 1000, note };
  yield {
    name: 'A hopeless input: longest wait for Cancel',
    value: longestGap,
    unit: 'ms',
    atMost: 200,
  };
}
