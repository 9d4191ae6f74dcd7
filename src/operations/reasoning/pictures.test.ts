import { describe, expect, it } from 'vitest';
import { printerOf } from '../../formats/dl/printer.ts';
import { Budget } from '../../model/budget.ts';
import { entity, THING, type Class } from '../../model/entities.ts';
import { localName, PLAIN } from '../../model/vocabulary.ts';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import { axiomOf, ontologyOf, show } from '../../testing/dl.ts';
import { instantHierarchy, StatedHierarchy } from './hierarchies.ts';
import { pictureJustification } from './justification-picture.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import { stepsOf } from './steps.ts';

const budget = new Budget();
const named = (name: string): Class => entity('Class', PLAIN + name);

const ZOO = `
  Carnivore ≡ Animal ⊓ ∃eats.Animal; Predator ≡ Carnivore
  Lion ⊑ Animal ⊓ ∃eats.Zebra; Zebra ⊑ Animal; ∃eats ⊑ Eater; Unicorn ⊑ Zebra ⊓ ¬Animal`;

function around(text: string, focus: Class, { quick = false, grown = [] as Class[] } = {}) {
  const ontology = ontologyOf(text);
  const stated = new StatedHierarchy(ontology);
  const inferred = quick
    ? instantHierarchy(ontology, budget)
    : reasonerOf(ontology).classify(budget).taxonomy;
  const nameOf = ({ iri }: Class) => localName(iri);
  const { classes, links } = neighbourhoodOf({
    stated,
    inferred,
    shown: [inferred, stated],
    focus,
    grown,
    nameOf,
  });
  return {
    classes: Object.fromEntries(classes.map(({ named: each, ...rest }) => [nameOf(each), rest])),
    links: links
      .map(
        ({ sub, sup, equivalence, standing }) =>
          `${localName(sub)} ${equivalence ? '≡' : '⊑'} ${localName(sup)} ${standing}`,
      )
      .sort(),
  };
}

describe('the hierarchy around a class', () => {
  it('tells stated links from inferred and indirect ones', () => {
    const { classes, links } = around(ZOO, named('Lion'));
    expect(links).toEqual([
      'Carnivore ≡ Predator stated',
      'Carnivore ⊑ Animal stated',
      'Carnivore ⊑ Eater inferred',
      'Lion ⊑ Animal indirect',
      'Lion ⊑ Carnivore inferred',
      'Lion ⊑ Predator inferred',
      'Predator ⊑ Animal inferred',
      'Predator ⊑ Eater inferred',
      'Unicorn ⊑ Zebra stated',
      'Zebra ⊑ Animal stated',
    ]);
    expect(classes.Unicorn.unsatisfiable).toBe(true);
  });

  it('has the DL-Lite part of that at once', () => {
    const { classes, links } = around(ZOO, named('Lion'), { quick: true });
    expect(links).toContain('Lion ⊑ Eater inferred');
    expect(links).not.toContain('Lion ⊑ Carnivore inferred');
    expect(classes.Unicorn.unsatisfiable).toBe(true);
  });

  it('counts what it hides, and shows more at each request', () => {
    const text = Array.from({ length: 20 }, (_, i) => `B${i} ⊑ A`).join('\n');
    const hiddenAfter = (requests: number) =>
      around(text, named('A'), { grown: Array(requests).fill(named('A')) }).classes.A.hidden;
    expect([0, 1, 2].map(hiddenAfter)).toEqual([12, 4, 0]);
  });

  it('hangs the top classes from owl:Thing', () => {
    expect(around('A ⊑ B; concept C', THING).links).toEqual([
      'A ⊑ B stated',
      'B ⊑ Thing top',
      'C ⊑ Thing top',
    ]);
  });
});

describe('a justification', () => {
  const ontology = ontologyOf(
    'Predator ≡ Hunter ⊓ ∃eats.Animal; Zebra ⊑ Animal; ∃eats ⊑ Hunter; Lion ⊑ Big ⊓ ∃eats.Zebra',
  );
  const steps = stepsOf(ontology, axiomOf('Lion ⊑ Predator'), ontology.axioms, budget);

  it('is told from its subject on, with the parts that matter and what follows on the way', () => {
    expect(steps.map(({ parts, lemmas }) => [...parts, ...lemmas].map(show))).toEqual([
      ['Lion ⊑ ∃eats.Zebra'],
      ['Zebra ⊑ Animal'],
      ['∃eats ⊑ Hunter', 'Lion ⊑ Hunter'],
      ['Hunter ⊓ ∃eats.Animal ⊑ Predator'],
    ]);
  });

  it('is drawn with a link for each step, and expressions joined to what they mention', () => {
    const { terms, links } = pictureJustification(steps, printerOf(ontology));
    const labels = new Map(terms.map(({ id, label }) => [id, label]));
    const drawn = links.map(
      ({ from, to, step }) => `${labels.get(from)} ${step ?? '~'} ${labels.get(to)}`,
    );
    expect(drawn).toEqual(
      expect.arrayContaining([
        'Lion 0 ∃eats.Zebra',
        'Zebra 1 Animal',
        '∃eats 2 Hunter',
        'Hunter ⊓ ∃eats.Animal 3 Predator',
        '∃eats.Zebra ~ Zebra',
        '∃eats.Zebra ~ ∃eats',
      ]),
    );
  });
});

it.each([
  ['funct age; age(ann, 13); age(ann, 30)', ['ann 1 13', 'ann 2 30', 'ann ~ funct age']],
  [
    '∃owns⁻ ⊑ Pet; ∃age ⊑ ¬Pet; owns(ann, bob); age(bob, 30)',
    ['∃owns⁻ 0 Pet', 'ann 2 bob', 'bob 3 30', 'bob ~ ∃owns⁻', 'bob ~ ∃age'],
  ],
])('the picture of %s joins the assertions to the axioms that they break', (text, expected) => {
  const ontology = ontologyOf(text);
  const steps = ontology.axioms.map((axiom) => ({ axiom, parts: [axiom], lemmas: [] }));
  const { terms, links } = pictureJustification(steps, printerOf(ontology));
  const labels = new Map(terms.map(({ id, label }) => [id, label]));
  expect(
    links.map(({ from, to, step }) => `${labels.get(from)} ${step ?? '~'} ${labels.get(to)}`),
  ).toEqual(expect.arrayContaining(expected));
});
