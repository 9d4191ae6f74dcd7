import { describe, expect, it } from 'vitest';
import { espalier, folderWith } from '../../cli/testing/espalier.ts';
import { statementDifference } from '../../formats/difference.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { localName } from '../../model/vocabulary.ts';
import { corpusPath, hasCorpus } from '../../testing/corpus.ts';
import { openPaths } from '../../testing/files.ts';
import { hasKonclude, koncludeClassify } from '../../testing/konclude.ts';

const DEPOTS = `
HD ⊑ ∃loc; ∃loc⁻ ⊑ CS; HD ⊑ ¬OS; RS ⊑ OS; CS ⊑ OS; RS ⊑ ¬CS; role loc ⊑ das
change c { ∃loc⁻ ⊑ ¬RS }
change facts { HD(d); loc(d, s); RS(s); HD(e) }
change mixed { HD ⊑ RS; HD(d) }
? contract by c using types entails CS ⊑ OS expect yes
? contract by c using types entails ∃loc⁻ ⊑ ¬RS expect no
? revise by facts using instances-least consistent expect yes
? revise by facts using instances expect refused
? revise by mixed using types expect refused
? type {HD, ∃loc, ∃das} expect yes
? type {HD, ∃loc} expect no
? type {∃loc, ∃das} {loc, das} {∃loc⁻, ∃das⁻, CS, OS} expect yes
? type {∃loc, ∃das} {loc} {∃loc⁻, ∃das⁻, CS, OS} expect no
? type {} {das} {∃das⁻} expect no
? types over HD, CS, RS, OS expect 5
? types over HD, CS, RS, OS, ∃loc, ∃loc⁻, ∃das, ∃das⁻ expect 29
? negation facts expect {HD ⊓ ∃loc ⊑ ⊥, RS ⊓ ∃loc⁻ ⊑ ⊥}
? negation c expect refused
`;

const BIRDS = 'Chick ⊑ Penguin; Penguin ⊑ Bird; Tit ⊑ Bird; Bird ⊑ Flies';

async function changing(file: string, ...words: string[]) {
  const [verb, ...flags] = words;
  return espalier([verb, folderWith({ 'a.dl': file })('a.dl'), ...flags, '--json']);
}

it('answers the questions of type semantics', async () => {
  const { code, json } = await changing(DEPOTS, 'ask');
  const answers = json.answers as { answer: string; expected: string; broken?: string }[];
  expect(answers.map(({ answer }) => answer)).toEqual(answers.map(({ expected }) => expected));
  expect([code, answers[6].broken]).toEqual([0, 'role loc ⊑ das']);
});

it('lists alternatives, and applies the one that is chosen', async () => {
  const flags = ['--by', 'Chick ⊑ Flies', '--operator', 'types'];
  const { json } = await changing(BIRDS, 'contract', ...flags, '--alternatives', '3');
  expect(json.alternatives).toMatchObject([
    { removed: ['Bird ⊑ Flies'], added: ['Tit ⊑ Flies'], witness: '{Bird, Chick, Penguin}' },
    { removed: ['Chick ⊑ Penguin'], added: [], lost: { count: 3 }, witness: '{Chick}' },
    { removed: ['Penguin ⊑ Bird'], lost: { count: 4 } },
  ]);
  const chosen = await changing(BIRDS, 'contract', ...flags, '--choose', '3');
  expect(chosen.json.removed).toEqual(['Penguin ⊑ Bird']);
});

describe('without --operator', () => {
  it.each([
    ['contract', BIRDS, 'Chick ⊑ Flies', 'types', ['Bird ⊑ Flies']],
    ['contract', 'A ⊑ ∃r.C; ∃r.C ⊑ B', 'A ⊑ B', 'hitting-set', ['A ⊑ ∃r.C']],
    ['contract', 'A ⊑ B; A(a)', 'B(a)', 'types', ['A(a)']],
    ['revise', 'A ⊑ ¬B; A(a); A(b)', 'B(a); B(b)', 'types', ['A(a)', 'A(b)']],
    ['contract', 'A ⊑ C; A ⊑ ¬B; A(a); B(a)', undefined, 'instances-least', ['A ⊑ ¬B']],
  ])('%s %s by %s takes %s', async (verb, file, by, operator, removed) => {
    const { code, json } = await changing(file, verb, ...(by ? ['--by', by] : []));
    expect({ code, ...json }).toMatchObject({ code: 0, operator, removed, lost: {} });
  });
});

it('is no success while the axiom still follows', async () => {
  const flags = ['--by', 'A ⊑ B', '--operator', 'types'];
  const { code, json } = await changing('A ⊑ ∃r.C; ∃r.C ⊑ B', 'contract', ...flags);
  expect({ code, ...json }).toMatchObject({ code: 1, complete: false, confirmed: false });
});

describe.runIf(hasCorpus())('on real files', { timeout: 300_000 }, () => {
  async function contractAndSave(
    path: string,
    sub: string,
    sup: string,
    out: string,
  ): Promise<void> {
    const { code, json } = await espalier([
      'contract',
      path,
      '--by',
      `${sub} ⊑ ${sup}`,
      '-o',
      out,
      '--json',
    ]);
    expect([code, json.complete || json.confirmed]).toEqual([0, true]);
    const [before, after] = [await openPaths(path), await openPaths(out)];
    const stated = statementDifference(
      before.files[0].document.statements,
      after.files[0].document.statements,
    );
    const printer = printerOf(before);
    const printed = (side: typeof stated.removed) =>
      new Set(side.map(({ axiom }) => printer.axiom(axiom as LogicalAxiom)));
    expect(printed(stated.removed)).toEqual(new Set(json.removed as string[]));
    expect(printed(stated.added)).toEqual(new Set(json.added as string[]));
    expect(stated.removed.length).toBeGreaterThan(0);
    if (after.axioms.length > 10_000 || !hasKonclude()) return;
    const supersOf = (axioms: readonly LogicalAxiom[]): string[] => {
      const [, supers] = [...koncludeClassify(axioms)!.subsumers].find(
        ([iri]) => localName(iri) === sub,
      )!;
      return [...supers].map(localName);
    };
    expect(supersOf(before.axioms)).toContain(sup);
    expect(supersOf(after.axioms)).not.toContain(sup);
  }

  it('contracts inferred subsumptions in the repaired pizza', async () => {
    const at = folderWith();
    await espalier(['repair', corpusPath('debugging/pizza.owl'), '-o', at('pizza.owl')]);
    await contractAndSave(at('pizza.owl'), 'MozzarellaTopping', 'PizzaTopping', at('a.owl'));
    await contractAndSave(at('pizza.owl'), 'Margherita', 'CheeseyPizza', at('b.owl'));
  });

  it('contracts one in univ-benchQL.owl', () =>
    contractAndSave(
      corpusPath('ql/univ-benchQL.owl'),
      'FullProfessor',
      'Employee',
      folderWith()('out.owl'),
    ));

  it('contracts one in an OBO file', () =>
    contractAndSave(
      corpusPath('large/pathway.obo'),
      'PW_0000025',
      'PW_0000001',
      folderWith()('out.obo'),
    ));
});
