import { describe, expect, it } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { statement, UTF8, type Statement } from '../../model/document.ts';
import { entity, THING } from '../../model/entities.ts';
import { axiomKey } from '../../model/identity.ts';
import { Ontology } from '../../model/ontology.ts';
import { axiomOf, documentOf, lenientDocumentOf, show } from '../../testing/dl.ts';
import { randomContent } from '../../testing/owl-generator.ts';
import { forSeeds } from '../../testing/random.ts';
import { contentDifference } from '../difference.ts';
import { parseAxiom } from './fragments.ts';
import { printerOf } from './printer.ts';
import { SPELLINGS } from './spelling.ts';
import { dl } from './syntax.ts';
import { mutated, randomFormula, randomText } from './testing/texts.ts';
import { writeDl } from './write.ts';

const NO_DIFFERENCE = { removed: [], added: [] };

describe('a name with punctuation', () => {
  it.each(["O'Neil", 'ann@zoo.org', 'St._John', '=1+2', 'a\\u0020b'])(
    'is written %s between <# and >',
    (local) => {
      const axiom = axiomOf(`A(<urn:espalier:plain#${local}>)`);
      expect(show(axiom)).toBe(`A(<#${local}>)`);
      expect(axiomOf(show(axiom))).toEqual(axiom);
    },
  );

  it('lies in the default namespace', () => {
    const prefix = 'prefix : <http://example.org/>\n';
    expect(axiomOf(`${prefix}A(<#O'Neil>)`)).toEqual(
      axiomOf(`${prefix}A(<http://example.org/O'Neil>)`),
    );
  });

  it('keeps its full IRI where the default namespace is another', () => {
    const line = "A(<urn:espalier:plain#O'Neil>)";
    expect(writeDl(documentOf(`prefix : <http://example.org/>\n${line}`)).text).toContain(line);
  });

  it('is not taken for a relative IRI that starts with #', () => {
    const axiom = { kind: 'SubClassOf', sub: entity('Class', '#a'), sup: THING } as const;
    const { text } = writeDl({ ...documentOf(''), statements: [statement(axiom)] });
    expect(text).not.toMatch(/^<#a> ⊑/m);
    expect(lenientDocumentOf(text).statements.map((each) => each.axiom)).toEqual([axiom]);
  });

  it('is no namespace', () => {
    expect(() => documentOf('prefix a: <#b>')).toThrow(/a full IRI/);
  });
});

describe('print, then parse', () => {
  it('gives back every OWL 2 ontology, with or without its declarations', () => {
    forSeeds(150, (random) => {
      const whole = randomContent(random);
      const keepsDeclarations = random.chance(0.5);
      const content = {
        ...whole,
        statements: whole.statements.filter(
          ({ axiom }) => keepsDeclarations || axiom.kind !== 'Declaration',
        ),
      };
      const { text, losses } = writeDl(content);
      const read = documentOf(text);
      expect(losses).toEqual([]);
      expect(contentDifference(content, read)).toEqual({
        statements: NO_DIFFERENCE,
        others: NO_DIFFERENCE,
      });
      expect(read.header.uniqueNames).toBe(false);
    });
  });

  it.each(SPELLINGS)('gives back each axiom in %s', (spelling) => {
    forSeeds(60, (random) => {
      const content = randomContent(random);
      const document = {
        ...content,
        name: 'a.ofn',
        format: 'functional' as const,
        encoding: UTF8,
        text: '',
        diagnostics: [],
      };
      const ontology = new Ontology([{ document, role: 'edited' }]);
      const printer = printerOf(ontology, { spelling, labels: random.chance(0.5) });
      for (const axiom of [...ontology.axioms, axiomOf(randomFormula(random))]) {
        const text = printer.axiom(axiom);
        expect(axiomKey(parseAxiom(text, ontology)), text).toBe(axiomKey(axiom));
      }
    });
  });
});

it('tells a class that is named like a datatype from that datatype', () => {
  const content = documentOf('owl SubClassOf(:A ObjectSomeValuesFrom(:r xsd:integer))\nfunct r');
  expect(contentDifference(content, documentOf(writeDl(content).text)).statements).toEqual(
    NO_DIFFERENCE,
  );
});

describe('a mutated text', () => {
  it('gives a result or located errors', () => {
    forSeeds(600, (random) => {
      const text = mutated(random, mutated(random, randomText(random)));
      const lines = text.split(/\r\n?|\n/);
      for (const { line, column, remedy } of lenientDocumentOf(text).diagnostics) {
        expect(column).toBeLessThanOrEqual(lines[line! - 1].length + 1);
        expect(remedy).toBeTruthy();
      }
    });
  });
});

describe('patch', () => {
  function patched(
    text: string,
    removed: string[],
    added: [text: string, replaces?: string][] = [],
  ): unknown {
    const document = documentOf(text);
    const find = (shown?: string): Statement | undefined =>
      document.statements.find(({ axiom }) => show(axiom) === shown);
    const edit = {
      removed: removed.map((shown) => find(shown)!),
      added: added.map(([line, replaces]) => ({
        ...documentOf(line).statements[0],
        replaces: find(replaces),
      })),
    };
    return dl.patch!(document, edit, { name: 'test.dl', budget: new Budget(), blankPrefix: '' });
  }

  it('keeps comments, line ends, indentation and spelling', () => {
    const text = '# Zoo\r\n  A <= B and C  # why\r\nA <= D\r\nE <= F\r\n? coherent\r\n';
    const added: [string, string?][] = [['A ⊑ B', 'A ⊑ B ⊓ C'], ['E ⊑ ∃r']];
    expect(patched(text, ['A ⊑ B ⊓ C', 'A ⊑ D'], added)).toBe(
      '# Zoo\r\n  A <= B  # why\r\nE <= F\r\nE <= exists r\r\n? coherent\r\n',
    );
  });

  it('takes a statement out of a line or a list', () => {
    expect(patched('A ⊑ B; C ⊑ D; E ⊑ F\n', ['C ⊑ D'])).toBe('A ⊑ B; E ⊑ F\n');
    expect(patched('A ⊑ B; C ⊑ D\nX(x)', ['A ⊑ B', 'C ⊑ D'])).toBe('X(x)');
    expect(patched('A ⊑ B; C ⊑ D # why', ['C ⊑ D'])).toBe('A ⊑ B # why');
    expect(patched('concept A, B, C\n', ['concept B'])).toBe('concept A, C\n');
  });

  it('rewrites a line whose meaning rested on a removed one', () => {
    expect(patched('r ⊑ s\nA ⊑ ∃r\n', ['A ⊑ ∃r'])).toBe('role r ⊑ s\n');
    expect(patched('funct u\nu(a, 1)\n', ['u(a, 1)'])).toBe('owl FunctionalDataProperty(:u)\n');
    expect(patched(`'a b' ⊑ B\nlabel A "a b"\n`, ['label A "a b"'])).toBe('A ⊑ B\n');
  });
});
