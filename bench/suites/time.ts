import { Budget } from '../../src/model/budget.ts';
import { ASK } from '../../src/operations/questions/ask.ts';
import { TextMonitor } from '../../src/operations/temporal/text-monitor.ts';
import { ontologyOf } from '../../src/testing/dl.ts';
import { Random } from '../../src/testing/random.ts';
import { liveMegabytes, timed, type Row } from '../measure.ts';

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

const TBOX = upTo(1000).map((i) => {
  if (i < 100) return `C${i} ⊑ ${i % 2 === 0 ? 'P' : 'Q'} ⊓ C${i + 100}`;
  return i % 3 === 0 ? `C${i} ⊑ ∃r.C${i + 100}` : `C${i} ⊑ C${i + 100} ⊔ C${i + 101}`;
});

function counter(bits: number): string {
  const laws = upTo(bits).map((bit) => {
    const carry =
      upTo(bit)
        .map((lower) => `B${lower}(a)`)
        .join(' ∧ ') || 'true';
    return `¬B${bit}(a) ∧ □(○B${bit}(a) ↔ (B${bit}(a) ↔ ¬(${carry})))`;
  });
  return `? satisfiable ${laws.join(' ∧ ')}`;
}

/** Even states ask and odd ones answer, and every edge from an even state leads to an odd one. */
function system(size: number): string {
  const random = new Random(1);
  const lines = upTo(size).map((i) => {
    const jump = 2 * random.below(size / 2) + 1;
    return `state s${i} { C${i % 100}(a) }; s${i} -> s${(i + 1) % size}, s${jump}`;
  });
  return [...TBOX, 'system m {', ...lines, 'initial s0', '}', '? verify □(P(a) → ◇Q(a)) on m'].join(
    '\n',
  );
}

function partition(size: number): string {
  const names = upTo(size).map((i) => `K${i}`);
  const denials = names.map((name) => `◇¬${name}(a)`).join(' ∧ ');
  return `rigid ${names.join(', ')}\n? satisfiable (${names.join(' ⊔ ')})(a) ∧ ${denials}`;
}

const TREATMENT = `
Ill ⊑ ◇Treated ⊓ ∃seenBy.Doctor
Treated ⊑ ○(Resting until Well)
Well ⊑ ¬Ill ⊓ □[0,2]¬Treated
Doctor ⊑ ○Doctor ⊓ ∀treats.◇Well
Contact ⊑ ○Ill ⊔ □¬Ill
Ill(ann); Contact(bob); Doctor(cat); treats(cat, ann); treats(cat, bob)`;

const QUESTIONS = [
  { name: 'A 10-bit counter, with its loop of 1,024', text: counter(10), answer: 'yes', atMost: 5 },
  {
    name: 'Response on 10,000 states, 100 labels, 1,000 axioms',
    text: system(10_000),
    answer: 'yes',
    atMost: 5,
  },
  {
    name: 'Ten rigid names, one of which must hold',
    text: partition(10),
    answer: 'no',
    atMost: 10,
  },
  {
    name: 'Bounds of 1,000',
    text: '? satisfiable □◇[0,1000]Q(a) ∧ □[5,1005]¬Q(a)',
    answer: 'no',
    atMost: 5,
  },
  {
    name: '8 temporal concepts, 3 individuals: a model',
    text: `${TREATMENT}\n? satisfiable ◇(Ill(bob) ∧ □¬Well(ann))`,
    answer: 'yes',
    atMost: 10,
  },
  {
    name: '8 temporal concepts, 3 individuals: a proof',
    text: `${TREATMENT}\n? entails □(Ill(bob) → ◇¬Ill(bob))`,
    answer: 'yes',
    atMost: 10,
  },
];

function follow(monitor: TextMonitor, steps: number, labelAt: (step: number) => string): void {
  const budget = new Budget();
  for (let step = 0; step < steps; step++)
    if (monitor.push(labelAt(step), budget).verdict !== 'inconclusive')
      throw new Error(`A verdict at step ${step}`);
}

function monitorOf(text: string, formula: string): TextMonitor {
  return new TextMonitor(ontologyOf(text), { formula, closed: false }, new Budget());
}

export default async function* time(): AsyncIterable<Row> {
  for (const { name, text, answer, atMost } of QUESTIONS) {
    const { milliseconds, result } = await timed(() =>
      ASK.run(ontologyOf(text), {}, new Budget()).data(),
    );
    if (result.answers[0].answer !== answer)
      throw new Error(`${name}: ${result.answers[0].answer}`);
    yield { name, value: milliseconds / 1000, unit: 's', atMost };
  }

  const random = new Random(2);
  const plain = monitorOf(TBOX.join('\n'), '□(P(a) → ◇[0,5]Q(a))');
  const anyLabel = (): string => `C${random.below(100)}(a)`;
  const first = await timed(() => follow(plain, 100_000, anyLabel));
  yield {
    name: 'Monitor 100,000 steps, 100 labels',
    value: first.milliseconds / 1000,
    unit: 's',
    atMost: 5,
  };
  const before = liveMegabytes();
  follow(plain, 1_000_000, anyLabel);
  yield {
    name: 'Memory gained in a million more',
    value: liveMegabytes() - before,
    unit: 'MB',
    atMost: 1,
  };

  const coupled = monitorOf(
    'rigid partOf\nFaulty ⊑ ∀partOf.Degraded',
    '□(Degraded(plant) → ◇[0,3]Serviced(plant))',
  );
  const partLabel = (): string => {
    const part = random.below(20);
    return `partOf(p${part % 10}, plant); ${part < 10 ? 'Faulty' : 'Running'}(p${(part + 3) % 10})`;
  };
  const second = await timed(() => follow(coupled, 1000, partLabel));
  yield {
    name: 'Monitor 1,000 steps, 20 labels, a rigid role',
    value: second.milliseconds / 1000,
    unit: 's',
    atMost: 10,
  };
}
