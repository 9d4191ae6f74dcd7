import { describe, expect, it } from 'vitest';
import { Ontology } from '../../model/ontology.ts';
import { applySplices } from '../../model/source.ts';
import { documentOf, lenientDocumentOf } from '../../testing/dl.ts';
import { completionsAt } from './completion.ts';
import { fixesIn } from './fixes.ts';
import { LiveDocument } from './live-document.ts';

const ZOO = `Penguin ⊑ ∃eats.Fish; Penguin(pingu); 'sea bird' ⊑ Bird; label Z_001 "sea bird"
change fact { Penguin ⊑ Bird }
`;

function typedAfter(text: string, line: string, others: string[] = []): LiveDocument {
  const documents = [lenientDocumentOf(text), ...others.map((each) => documentOf(each))];
  const live = new LiveDocument(
    new Ontology(documents.map((document) => ({ document, role: 'edited' }))),
    0,
  );
  live.type([{ start: text.length, end: text.length, text: line }]);
  return live;
}

describe('completion', () => {
  it.each([
    ['Bird ⊑ Pen', ['Penguin']],
    ['Bird ⊑ Penguin', ['Penguin']],
    ['Bird ⊑ ∃e', ['eats']],
    ['Bird ⊑ ≥2 ', ['eats']],
    ['Bird(p', ['pingu']],
    ['eats(pingu, p', ['pingu']],
    ["Penguin ⊑ 'sea b", ["'sea bird'"]],
    ['Penguin ⊑ Z_0', ["'sea bird'"]],
    ['Penguin Sub', ['SubClassOf']],
    ['Penguin SubClassOf eats s', ['SubClassOf', 'some', 'Self']],
    ['disj', ['disjoint']],
    ['? sat', ['satisfiable']],
    ['? entails Fi', ['Fish']],
    ['? revise by ', ['fact']],
    ['? revise by fact using h', ['hitting-set']],
    ['? coherent ex', ['expect', 'extra']],
    ['Bird ⊑ Fish # Pen', []],
    ['name(pingu, "Pen', []],
    ['concept Pen', []],
  ])('after %s offers %j', (line, expected) => {
    const live = typedAfter(ZOO, line);
    const { items } = completionsAt(live, live.text.length, ['scoring', 'hitting-set']);
    expect(items.map(({ text }) => text)).toEqual(expected);
  });
});

describe('quick fixes', () => {
  it.each([
    ['Pengiun ⊑ Bird', ['Penguin ⊑ Bird', 'concept Pengiun\nPengiun ⊑ Bird']],
    ['Bird(a) ⊓ Bird(b)', ['Bird(a) ∧ Bird(b)']],
    ['Penguin ⊆ Bird', ['Penguin ⊑ Bird']],
    ['Penguin subclassof: Bird', ['Penguin SubClassOf Bird']],
    ['Penguin ⊑ (Bird ⊔ Fish', ['Penguin ⊑ (Bird ⊔ Fish)']],
    ["Penguin ⊑ 'sea birb'", ["Penguin ⊑ 'sea bird'"]],
  ])('mend %s', (line, expected) => {
    const live = typedAfter('', line, [ZOO]);
    const mended = fixesIn(live, { start: 0, end: 0 }).map(({ splice }) =>
      applySplices(line, [splice]),
    );
    expect(mended).toEqual(expected);
    for (const text of mended) expect(typedAfter('', text, [ZOO]).diagnostics).toEqual([]);
  });
});
