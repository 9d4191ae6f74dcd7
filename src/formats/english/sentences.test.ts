import { describe, expect, it } from 'vitest';
import { axiomsOf, ontologyOf } from '../../testing/dl.ts';
import { sentenceOf, story } from './sentences.ts';
import { namesOf } from './words.ts';

describe('sentenceOf', () => {
  it.each([
    ['Penguin ⊑ Bird', 'Every Penguin is a Bird.'],
    ['Unicorn ⊑ Animal ⊓ Myth', 'Every Unicorn is an Animal and a Myth.'],
    ['Human ⊑ Mortal', 'Every Human is Mortal.'],
    ['Penguin ⊑ ¬Flies', 'No Penguin Flies.'],
    ['Flies ⊑ ∃hasPart.Wing', 'Everything that Flies has some Wing as part.'],
    ['Ghost ⊑ ⊥', 'Nothing is a Ghost.'],
    ['Cow ⊑ ∀eats.Plant', 'Every Cow eats nothing but a Plant.'],
    ['Cow ⊑ Animal ⊓ ¬∃eats.Meat', 'Every Cow is an Animal and eats no Meat.'],
    ['∃hasTopping ⊑ Pizza', 'Everything that has a topping is a Pizza.'],
    ['∃hasTopping⁻ ⊑ Food', 'Everything that is a topping of something is a Food.'],
    ['Nucleus ⊑ ∃part_of.Cell', 'Every Nucleus is part of some Cell.'],
    ['Car ⊑ ≥4 hasPart.Wheel', 'Every Car has at least 4 things (each a Wheel) as part.'],
    [
      'Parent ≡ Person ⊓ ∃hasChild',
      'A thing is a Parent just when it is a Person and has a child.',
    ],
    ['disjoint Cat, Dog, Owl', 'Nothing is more than one of a Cat, a Dog and an Owl.'],
    ['role loves ⊑ likes', 'If x loves y, then x likes y.'],
    ['trans partOf', 'If x is part of y and y is part of z, then x is part of z.'],
    ['funct hasMother', 'Nothing has more than one thing as mother.'],
    ['¬Flies(tux)', 'tux does not Fly.'],
    ['eats(tux, nemo)', 'tux eats nemo.'],
    ['attribute age; age(ann, 42)', 'ann has the age 42.'],
    ['Cat(tom) ∨ Dog(tom)', 'tom is a Cat or tom is a Dog.'],
    ['label GO_0007049 "cell cycle"; GO_0007049 ⊑ Process', 'Every cell cycle is a Process.'],
  ])('%s', (text, sentence) => {
    expect(sentenceOf(axiomsOf(text)[0], namesOf(ontologyOf(text)))).toBe(sentence);
  });
});

it('tells a chain of axioms with its denial last', () => {
  const text = 'Penguin ⊑ ¬Flies; Penguin ⊑ Bird; Bird ⊑ Flies';
  expect(story(axiomsOf(text), namesOf(ontologyOf(text)))).toBe(
    'Every Penguin is a Bird, every Bird Flies, but no Penguin Flies.',
  );
});
