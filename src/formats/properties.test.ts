import { describe, expect, test } from 'vitest';
import { Budget } from '../model/budget.ts';
import {
  editedStatements,
  type DocumentEdit,
  type FormatId,
  type Statement,
} from '../model/document.ts';
import { InputError } from '../model/errors.ts';
import { mapLeaves } from '../model/traversal.ts';
import { OwlGenerator, randomContent } from '../testing/owl-generator.ts';
import { forSeedsInTurn, type Random } from '../testing/random.ts';
import { describeStatement } from './description.ts';
import { contentDifference } from './difference.ts';
import { readText } from './load.ts';
import { syntaxOf } from './registry.ts';
import { differences, documentIn, rewrittenAs } from './testing/documents.ts';

const FORMATS: FormatId[] = [
  'functional',
  'owlxml',
  'manchester',
  'obo',
  'rdfxml',
  'turtle',
  'ntriples',
  'jsonld',
];
const CONTEXT = { name: 'sample', budget: new Budget(), blankPrefix: '' };

function mutated(text: string, random: Random): string {
  const at = random.below(text.length);
  const junk = random.pick([...'()<>"\\{}[],:=!#^@/\n &?-', 'inverse ', 'Class:', '\u0000']);
  const rest = random.pick([text.slice(at + random.between(1, 20)), junk + text.slice(at), '']);
  return text.slice(0, at) + rest;
}

function renaming(statements: readonly Statement[], from: string, to: string): DocumentEdit {
  const rename = <Root extends Parameters<typeof mapLeaves>[0]>(term: Root): Root =>
    mapLeaves(term, (leaf) => ('iri' in leaf && leaf.iri === from ? { ...leaf, iri: to } : leaf));
  const added = statements
    .map((each) => ({
      ...each,
      axiom: rename(each.axiom),
      annotations: each.annotations.map(rename),
      replaces: each,
    }))
    .filter(
      ({ axiom, annotations, replaces }) =>
        axiom !== replaces.axiom || annotations.some((each, i) => each !== replaces.annotations[i]),
    );
  return { removed: added.map(({ replaces }) => replaces), added };
}

describe.each(FORMATS)('%s', (format) => {
  test('what is printed parses back to the same, but for the losses listed', () =>
    forSeedsInTurn(50, async (random) => {
      const content = randomContent(random);
      const { text, losses } = await (await syntaxOf(format)).write(content);
      const back = await documentIn(text);
      expect(back.format).toBe(format);
      expect(back.diagnostics).toEqual([]);
      if (format !== 'manchester') expect(losses).toEqual([]);
      const lost = new Set(losses.map(({ what }) => what));
      const kept = content.statements.filter((each) => !lost.has(describeStatement(each)));
      expect(differences({ ...content, statements: kept }, back)).toEqual([]);
      expect(contentDifference(content, back).statements.removed.length > 0).toBe(
        losses.length > 0,
      );
    }));

  test('a mutated file gives a result or a located error', () =>
    forSeedsInTurn(25, async (random) => {
      const { text } = await (
        await syntaxOf(format)
      ).write(randomContent(random, { statements: 8 }));
      for (let round = 0; round < 10; round++) {
        const { diagnostics } = await readText('sample', mutated(text, random), format).catch(
          (error: unknown) => {
            if (error instanceof InputError) return error;
            throw error;
          },
        );
        for (const { file, line, column } of diagnostics)
          expect([file, typeof line, typeof column]).toEqual(['sample', 'number', 'number']);
      }
    }));

  async function expectPatched(
    random: Random,
    editOf: (statements: readonly Statement[]) => DocumentEdit | Promise<DocumentEdit>,
  ): Promise<void> {
    const written = await rewrittenAs(randomContent(random), format);
    const lineEnd = random.pick(['\n', '\r\n']);
    const document = await readText('sample', written.text.replaceAll('\n', lineEnd), format);
    const edit = await editOf(document.statements);
    const text = await (await syntaxOf(format)).patch!(document, edit, CONTEXT);
    const wanted = { ...document, statements: editedStatements(document.statements, edit) };
    expect(differences(wanted, await readText('sample', text!, format))).toEqual([]);
    expect(new Set(text!.match(/\r?\n/g))).toEqual(new Set([lineEnd]));
  }

  test.runIf(format !== 'jsonld')('any edit is made in place', () =>
    forSeedsInTurn(40, (random) =>
      expectPatched(random, async (statements) => {
        const generator = new OwlGenerator(random);
        const removed = statements.filter(
          ({ axiom }) => axiom.kind !== 'Declaration' && random.chance(0.3),
        );
        const fresh = {
          ...randomContent(random),
          statements: random.several(0, 4, () => generator.statement()),
        };
        const writable = (await rewrittenAs(fresh, format)).statements;
        const added = writable.map((each) => ({
          ...each,
          replaces: random.chance(0.5) ? random.pick(statements) : undefined,
        }));
        return { removed, added };
      }),
    ),
  );

  test.runIf(format !== 'jsonld')('a rename is made in place', () =>
    forSeedsInTurn(20, (random) =>
      expectPatched(random, (statements) => {
        const old = `http://example.org/random#${random.pick(['Class1', 'role1', 'item1', 'note1'])}`;
        return renaming(statements, old, 'http://example.org/random#renamed');
      }),
    ),
  );
});
