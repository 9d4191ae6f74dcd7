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

describe('actions and time', () => {
  const SHOP = `Book(hp)
action buy(x) { post Sold(x) }
program shop { buy(hp)* }
`;

  it.each([
    ['action f(x) { p', ['pre', 'post']],
    ['action f(x) {\n  pre Book(x)\n  oc', ['occlude']],
    ['action f(x) { pre Bo', ['Book', 'bottom']],
    ['action f(x) { post Sold(x); occlude g', ['gain']],
    ['action f(x) { occlude Book i', ['in']],
    ['action f(x) { post if Book(x) t', ['then']],
    ['action f(x) { post Book(h', ['hp']],
    ['program p { b', ['buy']],
    ['program p { while Book(hp) do (s', ['shop', 'skip']],
    ['program p { buy(h', ['hp']],
    ['program p { if Book(hp) t', ['then']],
    ['automaton m { ac', ['accept']],
    ['automaton m { p -> q on ', ['buy']],
    ['system m { f', ['fair']],
    ['trace t { step { Boo', ['Book']],
    ['? executable ', ['buy']],
    ['? after buy(hp); ', ['buy']],
    ['? after buy(hp) en', ['entails']],
    ['? after buy(hp) entails Boo', ['Book']],
    ['? achieves Sold(hp) by ', ['buy']],
    ['? entails ⟨sh', ['shop']],
    ['? entails EF Boo', ['Book']],
    ['? verify ev', ['eventually']],
    ['? verify Sold(hp) u', ['until']],
    ['? verify ◇Sold(hp) on ', ['shop']],
  ])('after %j completion offers %j', (line, expected) => {
    const live = typedAfter(SHOP, line);
    const { items } = completionsAt(live, live.text.length, []);
    expect(items.map(({ text }) => text)).toEqual(expected);
  });

  it('marks a wrong call at its place, also after an edit before it', () => {
    const live = typedAfter(
      SHOP,
      '? executable buy(hp); sell(hp)\n? entails [shop; buy; any]true\n',
    );
    live.type([{ start: 0, end: 0, text: 'Book(lotr)\n' }]);
    expect(live.diagnostics).toMatchObject([
      { message: 'There is no action called sell', line: 5, column: 23, length: 8 },
      { message: 'The action buy takes 1 argument, not 0', line: 6, column: 18, length: 3 },
    ]);
  });

  it('does not blame the calls of a block that has a mistake', () => {
    const live = typedAfter(SHOP, 'action sell(x) { post }\n? executable sell(hp)\n');
    expect(live.diagnostics.map(({ line }) => line)).toEqual([4]);
  });
});
