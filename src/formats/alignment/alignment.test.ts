import { describe, expect, it } from 'vitest';
import type { Document, FormatId, NewStatement } from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import { Ontology } from '../../model/ontology.ts';
import { axiomOf } from '../../testing/dl.ts';
import { forSeedsInTurn, type Random } from '../../testing/random.ts';
import { printerOf } from '../dl/printer.ts';
import { readText } from '../load.ts';
import { saveDocument, writeContent } from '../save.ts';
import { surroundingsOf } from '../surroundings.ts';
import { differences, documentIn, rewrittenAs, textOf } from '../testing/documents.ts';
import {
  alignmentText,
  LIBRARY,
  MAPPINGS,
  SHOP,
  sssomText,
  type SampleMapping,
} from './testing/samples.ts';

const ontologies = await Promise.all([LIBRARY, SHOP].map((text) => documentIn(text)));
const both = new Ontology(ontologies.map((document) => ({ document, role: 'trusted' })));
const surroundings = surroundingsOf(both);

function weighted({ statements }: Document): string[] {
  const printer = printerOf(both);
  return statements.map(({ axiom, weight }) =>
    axiom.kind === 'AnnotationAssertion'
      ? axiom.property.iri
      : `${printer.axiom(axiom as never)} ${weight}`,
  );
}

function randomMappings(random: Random): SampleMapping[] {
  const pairs = [
    ['Book', 'Volume'],
    ['Person', 'Device'],
    ['wrote', 'authored'],
    ['title', 'name'],
  ];
  return random
    .shuffled(pairs)
    .slice(random.below(4))
    .map(([first, second]) => [first, random.pick([...'==<>']), second, String(random.fraction())]);
}

describe.each<[FormatId, (mappings: readonly SampleMapping[]) => string]>([
  ['alignment', alignmentText],
  ['sssom', sssomText],
])('%s', (format, textWith) => {
  const read = (mappings: readonly SampleMapping[]): Promise<Document> =>
    readText('map', textWith(mappings), format, { surroundings });
  const saved = async (
    document: Document,
    removed: number[],
    added: NewStatement[],
  ): Promise<string> => {
    const edit = { removed: removed.map((i) => document.statements[i]), added };
    const result = await saveDocument(document, edit, { surroundings });
    expect(result.how).toBe('patched');
    return textOf(result);
  };

  it('is told by its content, and warns when read without its ontologies', async () => {
    const document = await documentIn(textWith(MAPPINGS));
    expect(document.format).toBe(format);
    expect(document.diagnostics[0].message).toContain(
      'The ontologies that this file maps are not open',
    );
  });

  it('gives weighted axioms of the kinds that the ontologies say', async () => {
    const document = await read([
      ['Book', '=', 'Volume', '0,5'],
      ['Book', '>', 'Device', ''],
      ['wrote', '<', 'authored', '1e-1'],
      ['title', '=', 'name', '0'],
    ]);
    expect(weighted(document)).toEqual([
      'Book ≡ Volume 0.5',
      'Device ⊑ Book 1',
      'role wrote ⊑ authored 0.1',
      'role title ≡ name 0',
    ]);
    expect(document.statements[3].axiom.kind).toBe('EquivalentDataProperties');
    expect(document.diagnostics).toEqual([]);
  });

  it('keeps what is no axiom, and names what is at fault', async () => {
    const mappings: SampleMapping[] = [
      ['wrote', '=', 'name', '1'],
      ['Book', '=', 'Volume', 'high'],
      ['Tome', '=', 'Volume', '1'],
    ];
    const document = await read(mappings);
    expect(document.unmapped.map(({ logical }) => logical)).toEqual([false, true]);
    expect(document.diagnostics.map(({ message }) => message)).toEqual([
      'The confidence “high” is no number of 0 or more',
      'http://library.example/lib#Tome is in no open ontology, so conflicts through them cannot be found',
    ]);
    expect(await saved(document, [0], [])).toBe(textWith(mappings.slice(0, 2)));
  });

  it('weakens a mapping by changing only its relation', async () => {
    const document = await read(MAPPINGS);
    const replaces = document.statements[2];
    const text = await saved(
      document,
      [0, 2],
      [
        {
          ...replaces,
          axiom: axiomOf('<http://shop.example/shop#Volume> ⊑ <http://library.example/lib#Book>'),
          replaces,
        },
      ],
    );
    expect(text.replace('&gt;', '>')).toBe(textWith([MAPPINGS[1], ['Book', '>', 'Volume', '0.2']]));
  });

  it('takes a new mapping at its end, and lists an axiom that is none as a loss', async () => {
    const document = await read(MAPPINGS);
    const [added] = (await read([['wrote', '>', 'authored', '0.3']])).statements;
    const text = await saved(document, [], [added]);
    expect(text).toMatch(/wrote[^]*(?:narrowMatch[^]*authored|authored[^]*&gt;)[^]*0\.3/);
    const axiom = axiomOf('A ⊑ ∃r');
    const { losses } = await saveDocument(
      document,
      { removed: [], added: [{ ...added, axiom }] },
      { surroundings },
    );
    expect(losses.map(({ why }) => why)).toEqual([
      'a mapping file holds only relations between two names',
    ]);
  });

  it.each<FormatId>(['alignment', 'sssom'])('converts to %s with nothing lost', (target) =>
    forSeedsInTurn(25, async (random) => {
      const document = await read(randomMappings(random));
      expect((await writeContent(document, target)).losses).toEqual([]);
      const converted = await rewrittenAs(document, target);
      expect(differences(document, converted)).toEqual([]);
      expect(converted.statements.map(({ weight }) => weight)).toEqual(
        document.statements.map(({ weight }) => weight),
      );
    }),
  );

  it('gives a result or a located error for a mutated file', () =>
    forSeedsInTurn(300, async (random) => {
      const text = textWith(randomMappings(random));
      const at = random.below(text.length);
      const mutant =
        text.slice(0, at) +
        random.pick([...'<>"\t\n:#&', '']) +
        text.slice(at + random.pick([0, 1, 30, 999]));
      const { diagnostics } = await readText('map', mutant, format, { surroundings }).catch(
        (error) => {
          if (error instanceof InputError) return error;
          throw error;
        },
      );
      for (const { line } of diagnostics) expect(line).toBeGreaterThan(0);
    }));
});

describe('SSSOM', () => {
  it('reads its metadata, and weaker matches as annotations', async () => {
    const document = await readText(
      'map',
      sssomText([['Book', 'skos:closeMatch', 'Volume', '1']]),
      'sssom',
    );
    expect(weighted(document)).toEqual(['http://www.w3.org/2004/02/skos/core#closeMatch']);
    expect(
      document.header.annotations.map(({ value }) => value.kind === 'Literal' && value.lexical),
    ).toEqual(['orcid:0000-0000-0000-0001', 'orcid:0000-0000-0000-0002', 'Two lines of text']);
  });

  it.each([',', ';'])(
    'is read as a spreadsheet saves it, with %s between the cells',
    async (separator) => {
      const clean = sssomText(MAPPINGS);
      const resaved = `Mappings\n${clean}`
        .replace('subject_id\tpredicate_id', 'Subject ID\tPredicate ID')
        .replace(/^#.*/gm, (line) => `"${line.replaceAll('"', '""')}"\t\t`)
        .replaceAll('\t', separator);
      expect(differences(await documentIn(clean), await documentIn(resaved))).toEqual([]);
    },
  );

  it('makes no axiom of a negated mapping, and reports an undeclared prefix', async () => {
    const text =
      'subject_id\tpredicate_id\tobject_id\tpredicate_modifier\nowl:Thing\tskos:exactMatch\towl:Nothing\tNot\nX:1\tskos:exactMatch\tX:2\t\n';
    const { statements, unmapped, diagnostics } = await readText('map', text, 'sssom');
    expect([statements.length, unmapped.length]).toEqual([0, 2]);
    expect(diagnostics).toMatchObject([
      { severity: 'error', line: 3, message: 'The prefix of X:1 is not declared' },
    ]);
  });
});

it('reads EDOAL’s named entities, and keeps its expressions as unread logic', async () => {
  const text = alignmentText(MAPPINGS.slice(0, 2))
    .replace(/<entity1 rdf:resource=("[^"]*Person")\/>/, '<entity1><Class rdf:about=$1/></entity1>')
    .replace(/<entity1 rdf:resource="[^"]*"\/>/, '<entity1><Class><not/></Class></entity1>');
  const { statements, unmapped } = await readText('map', text, 'alignment', { surroundings });
  expect(statements).toMatchObject([{ weight: 0.9 }]);
  expect(unmapped).toMatchObject([{ logical: true }]);
});
