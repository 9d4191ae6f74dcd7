import { describe, expect, it } from 'vitest';
import { isBroken } from '../../formats/dl/entries.ts';
import { SPELLINGS } from '../../formats/dl/spelling.ts';
import { randomLine, randomSplices, randomText } from '../../formats/dl/testing/texts.ts';
import { hasErrors, readText } from '../../formats/load.ts';
import { whatOwlLacks } from '../../formats/owl-part.ts';
import { saveDocument } from '../../formats/save.ts';
import { isLogical } from '../../model/axioms.ts';
import {
  statement,
  UTF8,
  type Document,
  type DocumentEdit,
  type Statement,
} from '../../model/document.ts';
import { annotatedKey, axiomKey } from '../../model/identity.ts';
import { Ontology } from '../../model/ontology.ts';
import { applySplices } from '../../model/source.ts';
import { signatureOf } from '../../model/traversal.ts';
import { documentOf, lenientDocumentOf } from '../../testing/dl.ts';
import { randomContent } from '../../testing/owl-generator.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { restore, type FileState } from './file-state.ts';
import { LiveDocument, type Step } from './live-document.ts';

function open(original: Document, state?: FileState): LiveDocument {
  const { document, edit } = restore(original, state);
  const ontology = new Ontology([{ document, role: 'edited' }]);
  ontology.edit(0, edit);
  return new LiveDocument(ontology, 0, { state });
}

function reopened(original: Document, live: LiveDocument): LiveDocument {
  return open(original, JSON.parse(JSON.stringify(live.state())) as FileState);
}

function keysOf(statements: readonly Statement[]): string[] {
  return statements.map(annotatedKey).sort();
}

function contentOf(live: LiveDocument): string[] {
  return keysOf(live.ontology.statementsOf(0));
}

function retype(live: LiveDocument, before: string, after: string): Step {
  const start = live.text.indexOf(before);
  expect(start, `${before} in ${live.text}`).toBeGreaterThanOrEqual(0);
  return live.type([{ start, end: start + before.length, text: after }]);
}

/** Where nothing shows a name to be an attribute it takes `owl …`, which has no formulas and no `@`. */
function isAlwaysPrintable({ axiom }: Statement): boolean {
  const hasAttribute = signatureOf([axiom]).some(({ kind }) => kind === 'DataProperty');
  return whatOwlLacks(axiom) === undefined || !hasAttribute;
}

function randomEdit(random: Random, live: LiveDocument, pool: readonly Statement[]): DocumentEdit {
  const removed = live.ontology.statementsOf(0).filter(() => random.chance(0.2));
  const added = pool
    .filter(isAlwaysPrintable)
    .filter(() => random.chance(0.3))
    .map(({ axiom, annotations }) => ({
      ...statement(axiom, annotations),
      replaces: random.pick([...removed, undefined]),
    }));
  return { removed, added };
}

/** Takes random steps, checks after each, and then takes them all back. */
function wander(random: Random, live: LiveDocument, step: () => Step, check: () => void): void {
  const history = random.several(1, 8, () => {
    const before = { text: live.text, statements: new Set(live.ontology.statementsOf(0)) };
    const taken = step();
    expect(applySplices(before.text, taken.splices)).toBe(live.text);
    check();
    return { ...before, taken };
  });
  for (const { text, statements, taken } of history.reverse()) {
    live.revert(live.revert(live.revert(taken)));
    expect(live.text).toBe(text);
    const now = live.ontology.statementsOf(0);
    expect([now.length, now.every((each) => statements.has(each))]).toEqual([
      statements.size,
      true,
    ]);
  }
}

describe('a .dl file', () => {
  it('is after any keystrokes what a fresh reading gives, plus what its drafts hold', () => {
    forSeeds(150, (random) => {
      const original = lenientDocumentOf(randomText(random));
      const live = open(original);
      wander(
        random,
        live,
        () => live.type(randomSplices(random, live.text)),
        () => {
          const fresh = lenientDocumentOf(live.text);
          const drafts = live.parsed.entries
            .filter(isBroken)
            .flatMap(({ statements }) => statements);
          expect(contentOf(live), live.text).toEqual(keysOf([...fresh.statements, ...drafts]));
          expect(live.diagnostics, live.text).toEqual(fresh.diagnostics);
          expect([live.script, live.header]).toEqual([fresh.script, fresh.header]);
          expect(contentOf(reopened(original, live))).toEqual(contentOf(live));
        },
      );
    });
  });

  it('takes any edit, and any spelling, with no other change of meaning', () => {
    forSeeds(120, (random) => {
      const text =
        `prefix p: <http://example.org/p#>\nlabel G "g"\n${randomText(random)}`.replaceAll(
          "'the e'",
          "'g'",
        );
      const live = open(lenientDocumentOf(text));
      if (hasErrors(live) || !live.ontology.statementsOf(0).every(isAlwaysPrintable)) return;
      let wanted: string[] = [];
      const step = (): Step => {
        const before = live.ontology.statementsOf(0);
        wanted = keysOf(before);
        if (random.chance(0.3)) return live.respell(random.pick(SPELLINGS));
        const edit = randomEdit(
          random,
          live,
          lenientDocumentOf(random.several(3, 3, () => randomLine(random)).join('\n')).statements,
        );
        wanted = keysOf([...before.filter((each) => !edit.removed.includes(each)), ...edit.added]);
        return live.apply(edit);
      };
      wander(random, live, step, () => {
        expect(contentOf(live), live.text).toEqual(wanted);
        expect(keysOf(lenientDocumentOf(live.text).statements), live.text).toEqual(wanted);
      });
    });
  });

  it('keeps an axiom while its line does not parse', () => {
    const live = open(documentOf('A ⊑ B\nC ⊑ D\n'));
    expect(retype(live, 'B', 'B ⊓').edit).toEqual({ removed: [], added: [] });
    expect(retype(live, '⊓', '⊓ E').edit).toMatchObject({
      removed: { length: 1 },
      added: { length: 1 },
    });
    expect(retype(live, 'C ⊑ D\n', '').edit).toMatchObject({ removed: { length: 1 }, added: [] });
  });

  it('changes its spelling, and keeps names, comments and layout', () => {
    const live = open(
      documentOf(`'a' ⊑ ∃r.:B  # why\nlabel A "a"\nchange c { A ⊑ ¬C }\n? instances ∃r⁻ expect {}`),
    );
    live.respell('manchester');
    expect(live.text).toBe(
      `'a' SubClassOf r some :B  # why\nlabel A "a"\nchange c { A DisjointWith C }\n? instances inverse r some owl:Thing expect {}`,
    );
  });
});

const ZOO = `Prefix(:=<http://zoo#>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Ontology(<http://zoo>
Declaration(Class(:Z_001))
AnnotationAssertion(rdfs:label :Z_001 "sea bird"@en)
SubClassOf(:Penguin ObjectSomeValuesFrom(:eats :Fish))
SubClassOf(Annotation(rdfs:comment "Seen in 1497") :Penguin :Z_001)
DisjointClasses(:Fish :Penguin)
DisjointClasses(:Penguin :Fish)
ObjectPropertyDomain(:eats :Animal)
ClassAssertion(:Penguin :tux)
)
`;

describe('a projection', () => {
  const openZoo = async (): Promise<LiveDocument> =>
    open(await readText('zoo.ofn', ZOO, 'functional'));
  const saved = async (live: LiveDocument): Promise<string> => {
    const { document, edit } = live.toSave();
    return new TextDecoder().decode((await saveDocument(document, edit)).bytes);
  };

  it('groups the axioms, with labels for opaque names and one line for an axiom stated twice', async () => {
    const live = await openZoo();
    expect(live.text.split('\n').filter((line) => line !== '')).toEqual([
      '# Concepts',
      'Fish ⊑ ¬Penguin',
      "Penguin ⊑ 'sea bird'",
      'Penguin ⊑ ∃eats.Fish',
      '# Roles',
      '∃eats ⊑ Animal',
      '# Individuals',
      'Penguin(tux)',
    ]);
    expect(retype(live, 'Fish ⊑ ¬Penguin', '').edit.removed).toHaveLength(2);
  });

  it('keeps the annotations and the place of a line that is retyped, letter by letter', async () => {
    const live = await openZoo();
    retype(live, "'sea bird'", '');
    for (let i = 0; i < 'Animal'.length; i++)
      retype(
        live,
        `Penguin ⊑ ${'Animal'.slice(0, i)}\n`,
        `Penguin ⊑ ${'Animal'.slice(0, i + 1)}\n`,
      );
    expect(live.diagnostics).toEqual([]);
    expect(await saved(live)).toBe(ZOO.replace(':Penguin :Z_001', ':Penguin :Animal'));
  });

  it.each(['cut first', 'pasted first'])(
    'loses nothing when a line is moved: %s',
    async (order) => {
      const live = await openZoo();
      const line = "Penguin ⊑ 'sea bird'\n";
      const steps = [() => retype(live, line, ''), () => retype(live, '# Roles', `${line}# Roles`)];
      for (const step of order === 'cut first' ? steps : steps.reverse()) step();
      expect(await saved(live)).toBe(ZOO);
    },
  );

  it('follows a new label', async () => {
    const live = await openZoo();
    const [{ statement: label, axiom }] = live.ontology.lexicon.annotationsOf('http://zoo#Z_001');
    const value = { ...axiom.value, lexical: 'seabird' };
    const step = live.apply({
      removed: [label],
      added: [{ ...statement({ ...axiom, value }), replaces: label }],
    });
    expect(live.text).toContain("Penguin ⊑ 'seabird'");
    expect(await saved(live)).toBe(ZOO.replace('sea bird', 'seabird'));
    live.revert(step);
    expect(await saved(live)).toBe(ZOO);
  });

  it('warns of a typo', async () => {
    const live = await openZoo();
    retype(live, 'Penguin(tux)', 'Pengiun(tux)');
    retype(live, '(tux)', '(tux) ');
    expect(live.diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('Penguin') as string },
    ]);
  });

  it('leaves out a large ABox, and says so', async () => {
    const facts = Array.from({ length: 5001 }, (_, i) => `ClassAssertion(:Penguin :p${i})`);
    const live = open(
      await readText('zoo.ofn', ZOO.replace('Decl', `${facts.join('\n')}Decl`), 'functional'),
    );
    expect(live.text).toMatch(/^# .*Data view/);
    expect(live.text).not.toContain('Penguin(');
    expect(live.toSave().edit).toEqual({ removed: [], added: [] });
  });

  it('shows just the logical axioms through any typing and edits, and can be restored', () => {
    forSeeds(80, (random) => {
      const content = randomContent(random, { statements: 12 });
      const original: Document = {
        ...content,
        name: 'a.ofn',
        format: 'functional',
        encoding: UTF8,
        text: '',
        diagnostics: [],
      };
      const live = open(original);
      expect(live.diagnostics, live.text).toEqual([]);
      expect(live.toSave().edit, live.text).toEqual({ removed: [], added: [] });
      const step = (): Step => {
        if (random.chance(0.5)) return live.type(randomSplices(random, live.text));
        if (random.chance(0.3)) return live.respell(random.pick(SPELLINGS));
        return live.apply(randomEdit(random, live, content.statements));
      };
      wander(random, live, step, () => {
        const logical = live.ontology.statementsOf(0).filter(({ axiom }) => isLogical(axiom));
        expect(logical.filter((each) => live.placeOf(each) === undefined)).toEqual([]);
        const { document, edit } = restore(original, live.state());
        const ontology = new Ontology([{ document, role: 'edited' }]);
        ontology.edit(0, edit);
        expect(keysOf(ontology.statementsOf(0))).toEqual(contentOf(live));
        const axioms = new Set(reopened(original, live).ontology.axioms.map(axiomKey));
        expect(live.ontology.axioms.filter((axiom) => !axioms.has(axiomKey(axiom)))).toEqual([]);
      });
    });
  });
});
