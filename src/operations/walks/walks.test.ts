import { describe, expect, it } from 'vitest';
import { WEAKENINGS } from '../../evolution/abox/salvage.ts';
import { allMips } from '../../evolution/debugging/all-mips.ts';
import { Situation } from '../../evolution/debugging/situation.ts';
import { parseQuestion } from '../../formats/dl/fragments.ts';
import { Budget } from '../../model/budget.ts';
import { axiomsOf as changed } from '../../model/change.ts';
import { InputError } from '../../model/errors.ts';
import type { Verb } from '../../model/questions.ts';
import { axiomsOf, ontologyOf, shown } from '../../testing/dl.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { operatorNamed } from '../families.ts';
import { answer } from '../questions/answer.ts';
import { MOST_NODES, MOST_STEPS, type Step, type Walk } from './film.ts';
import { scriptsOf } from './guide.ts';
import { GUIDES, type Algorithm } from './guides.ts';

/** Also checks what every walk must satisfy. */
function walk(algorithm: Algorithm, text: string, input?: string): Walk {
  const setting = {
    ontology: ontologyOf(text),
    spelling: 'symbols',
    budget: new Budget(),
  } as const;
  const guide = GUIDES[algorithm];
  const walked = guide.walk(setting, input ?? guide.suggestions(setting).at(0) ?? '')!;
  expect(walked.steps.length).toBeLessThanOrEqual(MOST_STEPS);
  expect(
    new Set(walked.steps.flatMap(({ nodes }) => nodes.map(({ id }) => id))).size,
  ).toBeLessThanOrEqual(MOST_NODES);
  for (const { sentence, nodes, edges } of walked.steps) {
    const ids = new Set(nodes.map(({ id }) => id));
    expect(sentence).not.toMatch(/undefined|NaN|``|urn:/);
    expect(edges.filter(({ source, target }) => !ids.has(source) || !ids.has(target))).toEqual([]);
  }
  return walked;
}

const last = ({ steps }: Walk): Step => steps.at(-1)!;
const saying = ({ steps }: Walk, words: RegExp): Step[] =>
  steps.filter(({ sentence }) => words.test(sentence));
const marked = ({ nodes }: Step, sign: string): string[] =>
  nodes.flatMap(({ label }) => (label.startsWith(sign) ? label.slice(sign.length) : [])).sort();

function changeBy(verb: Verb, operator: string, text: string, by = '') {
  const request = { verb, ontology: ontologyOf(text), by: axiomsOf(by) };
  const { removed, added } = operatorNamed(verb, operator).run(request, new Budget()).proposals[0]
    .change;
  const salvaged = added.filter(({ reason }) => reason.kind === 'salvaged');
  return { removed: shown(changed(removed)), salvaged: shown(changed(salvaged)) };
}

function answerTo(text: string, question: string): string {
  const ontology = ontologyOf(text);
  const context = { ontology, script: scriptsOf(ontology)[0], budget: new Budget(), options: {} };
  return answer(parseQuestion(question, ontology), context).answer;
}

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

function randomTBox(random: Random): string {
  const basic = (): string => random.pick(['A', 'B', 'C', 'D', 'E', '∃r', '∃r⁻']);
  return lines(8, (index) => `${basic()} ⊑ ${index < 2 ? '¬' : ''}${basic()}`);
}

function randomConcept(random: Random, depth: number): string {
  if (depth === 0) return random.pick(['A', 'B', 'C', '¬A', '¬B', '{a}']);
  const [one, other] = [randomConcept(random, depth - 1), randomConcept(random, depth - 1)];
  return `(${random.pick([`${one} ⊓ ${other}`, `${one} ⊔ ${other}`, `∃r.${one}`, `∀r⁻.${one}`, `∀r.${one}`, `≤1 r.${one}`, `≥2 r.${one}`])})`;
}

const SCHEMA =
  'Student ⊑ Person\nProfessor ⊑ Person\nStudent ⊑ ¬Professor\n∃teaches ⊑ Professor\n∃teaches⁻ ⊑ Course\nProfessor ⊑ ∃holds.Chair\n';

describe('the steps agree with the engines', () => {
  it('on MIPS, scoring and the tree', () => {
    forSeeds(25, (random) => {
      const text = randomTBox(random);
      const situation = new Situation({ ontology: ontologyOf(text) }, new Budget(), 'own');
      const mips = allMips(situation, 100).sets.map((set) => shown(situation.axiomsOf(set)));
      const told = saying(walk('mips', text), /this is MIPS|this MIPS/).map(({ axioms }) =>
        shown(axioms),
      );
      expect(told.sort()).toEqual(mips.toSorted());

      expect(shown(last(walk('scoring', text)).axioms)).toEqual(
        changeBy('repair', 'scoring', text).removed,
      );

      const cut = shown(last(walk('tree', text)).axioms);
      expect(cut).toHaveLength(changeBy('repair', 'hitting-set', text).removed.length);
      expect(mips.filter((set) => !set.some((axiom) => cut.includes(axiom)))).toEqual([]);
    });
  });

  it('on the witness of a revision and of a contraction', () => {
    const text = 'Penguin ⊑ Bird\nRobin ⊑ Bird\nBird ⊑ Flies';
    const revision = walk('witness', text, 'Penguin ⊑ ¬Flies');
    const [chosen] = saying(revision, /is taken/);
    expect(saying(revision, /All is decided/)).toHaveLength(2);
    expect([marked(chosen, '✓ '), marked(chosen, '✗ ')]).toEqual([['Bird', 'Penguin'], ['Flies']]);
    expect(shown(chosen.axioms)).toEqual(
      changeBy('revise', 'types', text, 'Penguin ⊑ ¬Flies').removed,
    );

    const [counterexample] = saying(walk('witness', text, 'Robin ⊑ Flies'), /is taken/);
    expect(shown(counterexample.axioms)).toEqual(
      changeBy('contract', 'types', text, 'Robin ⊑ Flies').removed,
    );
  });

  it('on cleaning', () => {
    forSeeds(15, (random) => {
      const name = (): string => random.pick(['ann', 'bob']);
      const facts = lines(4, () =>
        random.pick([`Student(${name()})`, `Professor(${name()})`, `teaches(${name()}, logic)`]),
      );
      const end = last(walk('cleaning', SCHEMA + facts));
      expect({ removed: marked(end, '− '), salvaged: marked(end, '+ ') }).toEqual(
        changeBy('repair', 'icar', SCHEMA + facts),
      );
    });
  });

  it('on an update', () => {
    const text = `${SCHEMA}teaches(ann, logic)\nchange news { Student(ann) }`;
    const walked = walk('update', text);
    const { removed, salvaged } = changeBy('update', 'naive', text, 'Student(ann)');
    expect(marked(last(walked), '− ')).toEqual(removed);
    expect(shown(last(walked).axioms)).toEqual(salvaged);
    expect(marked(last(walked), '✗ ')).toContain('Professor(ann)');
  });

  it('on a tableau', () => {
    forSeeds(25, (random) => {
      const text = `A ⊑ ${randomConcept(random, 2)}\nB ⊑ ${randomConcept(random, 1)}\nC(a)\nr(a, b)`;
      const question = random.pick([
        `satisfiable A ⊓ ${randomConcept(random, 2)}`,
        `entails A ⊑ ${randomConcept(random, 1)}`,
        'entails B(b)',
      ]);
      expect(last(walk('tableau', text, question)).sentence).toContain(
        `the answer is ${answerTo(text, question)}.`,
      );
    });
  });

  it('on a lasso', () => {
    const text =
      'Red ⊑ ¬Green\nrigid Old\nsystem lamp { state stop { Red(l) }\nstate go { Green(l) }\ninitial stop\nstop -> stop, go\ngo -> stop }';
    for (const question of [
      'satisfiable □◇Green(l) ∧ □◇Red(l)',
      'satisfiable □Red(l) ∧ ◇Green(l)',
      'satisfiable ◇Old(l) ∧ ◇¬Old(l)',
      'verify □◇Red(l) on lamp',
      'verify □◇Green(l) on lamp',
    ]) {
      const end = last(walk('lasso', text, question));
      expect(end.sentence).toContain(`the answer is ${answerTo(text, question)}.`);
      // Each node of a lasso has a way on.
      const edges = end.edges.filter(({ shaded }) => shaded);
      expect(edges.length > 0).toBe(end.sentence.startsWith('The lasso'));
      expect(edges.filter(({ target }) => !edges.some(({ source }) => source === target))).toEqual(
        [],
      );
    }
  });
});

describe('a tableau', () => {
  it('names its rules, and lights the axiom behind each step', () => {
    const text = 'Person ⊑ ∃hasParent.Person\nPerson(bob)';
    const { steps } = walk('tableau', text, 'satisfiable Person');
    expect(shown(steps[1].axioms)).toEqual(['Person ⊑ ∃hasParent.Person']);
    expect(steps.map(({ phase }) => phase).slice(-4)).toEqual([
      'The ∃ rule',
      'Applying an axiom',
      'Blocking',
      'Result',
    ]);
  });

  it('takes a choice back after a clash', () => {
    const walked = walk('tableau', 'Happy ⊑ ¬Sad', 'satisfiable (∃r.Sad ⊔ ∃s.Happy) ⊓ ∀r.Happy');
    expect(shown(walked.steps.find(({ phase }) => phase === 'A clash')!.axioms)).toEqual([
      'Happy ⊑ ¬Sad',
    ]);
    expect(last(walked).edges.map(({ label }) => label)).toEqual(['s']);
  });

  it('refuses a question of another kind', () => {
    expect(() => walk('tableau', 'A ⊑ B', 'mips')).toThrow(InputError);
  });
});

describe('a large input', () => {
  const conflicts = lines(300, (i) => `A${i} ⊑ B${i}\nA${i} ⊑ ¬B${i}`);
  const facts = SCHEMA + lines(300, (i) => `Student(p${i})\nProfessor(p${i})`);
  it.each([
    ['mips', conflicts, ''],
    ['scoring', conflicts, ''],
    ['tree', conflicts, ''],
    ['witness', lines(100, (i) => `A${i} ⊑ B\n`) + 'B ⊑ C\nC ⊑ D', 'B ⊑ ¬D'],
    ['cleaning', facts, ''],
    ['tableau', lines(400, (i) => `A${i} ⊑ ∃r.A${i + 1}`), 'satisfiable A0'],
    ['lasso', 'A ⊑ B', 'satisfiable ◇[400,400]A(a)'],
  ] as const)(
    'is cut short by %s, which says so and still gives the result',
    (algorithm, text, input) => {
      const walked = walk(algorithm, text, input);
      expect(walked.omissions.join()).toMatch(/first \d+/);
      expect(last(walked).phase).toBe('Result');
    },
  );
});

describe('a probe', () => {
  it('has an observer only in the budget that was given one, and in its parts', () => {
    const [plain, observer] = [new Budget({ timeout: 100 }), (): void => undefined];
    const watched = WEAKENINGS.watched(plain, observer);
    expect(WEAKENINGS.observerIn(plain)).toBeUndefined();
    expect(WEAKENINGS.observerIn(watched.within(1))).toBe(observer);
    expect(watched.secondsLeft).toBeLessThanOrEqual(100);
  });
});
