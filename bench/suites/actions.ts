// Plans in a warehouse. Each time is that of a whole `?` line, with its witness or its core.
import { Domain } from '../../src/dynamics/actions/domain.ts';
import { Run } from '../../src/dynamics/actions/run.ts';
import { Simulation } from '../../src/dynamics/actions/simulation.ts';
import { parseCalls } from '../../src/formats/dl/fragments.ts';
import { Budget } from '../../src/model/budget.ts';
import {
  BANK_QUESTIONS,
  LIBRARY_QUESTIONS,
} from '../../src/operations/actions/testing/examples.ts';
import { answer } from '../../src/operations/questions/answer.ts';
import { ontologyOf } from '../../src/testing/dl.ts';
import { Random } from '../../src/testing/random.ts';
import { timed, type Row, type Suite } from '../measure.ts';

const CAPACITY = 3;

const ACTIONS = `Full ≡ ≥${CAPACITY} on⁻.Item
action move(x, s, t) { pre on(x, s), ¬Full(t); post ¬on(x, s), on(x, t) }
action try(x, s, t) { pre on(x, s), ¬Full(t); post if ¬Heavy(x) then ¬on(x, s), on(x, t) }
action drop(x, s, t) { pre on(x, s), ¬Full(t); post on(x, t); occlude on(x, s) }`;

/** Two items on each shelf at first, and seeded moves that are sure to be executable. */
class Warehouse {
  readonly text: string;
  readonly calls: string[] = [];

  private readonly random = new Random(1);
  private readonly places: number[];
  /** The most that each shelf may hold by now. */
  private readonly loads: number[];
  private readonly adrift = new Set<number>();

  constructor(private readonly items: number) {
    this.places = Array.from({ length: items }, (_, item) => item >> 1);
    this.loads = Array.from({ length: items / 2 }, () => 2);
    this.text = [
      ACTIONS,
      ...this.places.map((shelf, item) => `Item(i${item})\non(i${item}, s${shelf})`),
      ...this.loads.map((_, shelf) => `Shelf(s${shelf})\n(≤2 on⁻)(s${shelf})`),
    ].join('\n');
  }

  plan(steps: number, uncertain = 0): this {
    while (this.calls.length < steps) {
      const [item, target] = [this.random.below(this.items), this.random.below(this.loads.length)];
      const source = this.places[item];
      if (this.adrift.has(item) || source === target || this.loads[target] >= CAPACITY) continue;
      const isUncertain = this.adrift.size < (this.calls.length * uncertain) / steps;
      const name = isUncertain ? ['try', 'drop'][this.adrift.size % 2] : 'move';
      this.calls.push(`${name}(i${item}, s${source}, s${target})`);
      if (isUncertain) this.adrift.add(item);
      else this.loads[source]--;
      this.loads[target]++;
      this.places[item] = target;
    }
    return this;
  }

  /** The plan, ending in a move onto a shelf that may be full. */
  get spoilt(): string[] {
    const item = this.places.findIndex(
      (shelf, each) => this.loads[shelf] < CAPACITY && !this.adrift.has(each),
    );
    return [
      ...this.calls,
      `move(i${item}, s${this.places[item]}, s${this.loads.indexOf(CAPACITY)})`,
    ];
  }

  get goal(): string {
    return `(≤${CAPACITY} on⁻.Item)(s${this.loads.indexOf(CAPACITY)})`;
  }
}

/** The slowest of the document's questions, each of which must get the answer that it expects. */
async function slowest(name: string, text: string, atMost: number): Promise<Row> {
  const ontology = ontologyOf(text);
  const { script } = ontology.files[0].document;
  let value = 0;
  for (const { question, expected } of script.questions) {
    const context = { ontology, script, budget: new Budget({ timeout: 60 }), options: {} };
    const { milliseconds, result } = await timed(() => answer(question, context));
    if (result.answer !== expected) throw new Error(`${name}: the answer is ${result.answer}`);
    value = Math.max(value, milliseconds);
  }
  return { name, value, unit: 'ms', atMost };
}

async function* plans(title: string, warehouse: Warehouse, atMost: number): AsyncGenerator<Row> {
  const { text, calls, spoilt, goal } = warehouse;
  const questions = {
    executable: `executable ${calls.join('; ')} expect yes`,
    'one bad step': `executable ${spoilt.join('; ')} expect no`,
    'counting projection': `after ${calls.join('; ')} entails ${goal} expect yes`,
  };
  for (const [name, question] of Object.entries(questions))
    yield await slowest(`${title}: ${name}`, `${text}\n? ${question}`, atMost);
}

async function appendedStep(): Promise<Row> {
  const { text, calls } = new Warehouse(1000).plan(201);
  const ontology = ontologyOf(text);
  const domain = new Domain(ontology, ontology.files[0].document.script);
  const actions = parseCalls(calls.join('; '), ontology).map((call) => domain.ground(call));
  const simulation = new Simulation(new Run(domain, actions.slice(0, -1)));
  for (let time = 0; time < 200; time++) simulation.check(time, new Budget());
  const { milliseconds, result } = await timed(() => {
    simulation.follow(actions);
    return simulation.check(200, new Budget());
  });
  if (result.doubts.length > 0) throw new Error('The appended step is not executable');
  return {
    name: '1,000 items, 200 steps: one appended step',
    value: milliseconds,
    unit: 'ms',
    atMost: 200,
  };
}

function deepDefinitions(): string {
  const definitions = Array.from({ length: 40 }, (_, i) => `D${i + 1} ≡ ∃r.D${i} ⊓ ∀s.D${i}`);
  const calls = Array.from({ length: 10 }, (_, i) => `set(b${i})`).join('; ');
  const loop = '(∃r.{b0} ⊓ ∀s.{b0})(b0)';
  return [
    ...definitions,
    loop,
    'action set(x) { post D0(x) }',
    `? after ${calls} entails D40(b0) expect yes`,
    `? after ${calls} entails D40(b1) expect no`,
  ].join('\n');
}

export default (async function* () {
  yield await slowest(
    'Examples: the slowest question',
    `${BANK_QUESTIONS}\n${LIBRARY_QUESTIONS}`,
    200,
  );
  yield* plans('1,000 items, 200 steps', new Warehouse(1000).plan(200), 5000);
  yield await appendedStep();
  yield* plans('The same, 20 steps uncertain', new Warehouse(1000).plan(200, 20), 10_000);
  const { text, calls, goal } = new Warehouse(200).plan(50);
  const constrained = `${text}\nShelf ⊑ ≤${CAPACITY} on⁻`;
  yield await slowest(
    '200 items, 50 steps, a constraint: achieves',
    `${constrained}\n? achieves ${goal} by ${calls.join('; ')} expect yes`,
    10_000,
  );
  yield await slowest('Definitions 40 deep, 10 steps', deepDefinitions(), 2000);
} satisfies Suite);
