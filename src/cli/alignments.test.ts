import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  anatomyAlignments,
  conferenceAlignments,
  type AlignedFiles,
} from '../formats/alignment/testing/corpus.ts';
import {
  alignmentText,
  LIBRARY,
  MAPPINGS,
  SHOP,
  sssomText,
} from '../formats/alignment/testing/samples.ts';
import { Budget } from '../model/budget.ts';
import type { Ontology } from '../model/ontology.ts';
import { emptinessOf } from '../reasoning/dl-lite/emptiness.ts';
import { graphOf } from '../reasoning/dl-lite/graph.ts';
import { corpusPath, hasCorpus } from '../testing/corpus.ts';
import { openPaths } from '../testing/files.ts';
import { hasKonclude, koncludeClassify } from '../testing/konclude.ts';
import { espalier, folderWith } from './testing/espalier.ts';

const REPAIRED = [MAPPINGS[0], MAPPINGS[2]];

describe('an alignment on the command line', () => {
  const path = folderWith({
    'lib.ttl': LIBRARY,
    'shop.ttl': SHOP,
    'map.rdf': alignmentText(MAPPINGS),
    'map.sssom.tsv': sssomText(MAPPINGS),
  });
  const ontologies = [path('lib.ttl'), path('shop.ttl')];

  it.each([
    ['map.rdf', alignmentText(REPAIRED)],
    ['map.sssom.tsv', sssomText(REPAIRED)],
  ])('%s loses its weakest link, wherever it stands among the files', async (name, expected) => {
    const out = path(`out-${name}`);
    const kept = ontologies.flatMap((each) => ['--keep', each]);
    for (const files of [
      [path(name), ...kept],
      [...ontologies, path(name)],
    ]) {
      const { code, json } = await espalier(['repair', ...files, '-o', out, '--json']);
      expect([code, json.removed]).toEqual([0, ['lib:Reader ≡ shop:Reader']]);
      expect(readFileSync(out, 'utf8')).toBe(expected);
    }
  });

  it('is explained with its confidences, and namesakes told apart', async () => {
    const { code, out } = await espalier(['check', path('map.rdf'), ...ontologies]);
    expect(code).toBe(1);
    expect(out).toContain('confidence 0.4');
    expect(out).toContain('Reader (shop)');
  });

  it('converts between the two mapping formats by their plain extensions', async () => {
    expect((await espalier(['convert', path('map.rdf'), '-o', path('there.tsv')])).code).toBe(0);
    expect((await espalier(['convert', path('there.tsv'), '-o', path('back.rdf')])).code).toBe(0);
    const { files } = await openPaths(path('back.rdf'));
    expect(files[0].document.statements.map(({ weight }) => weight)).toEqual([0.9, 0.4, 0.2]);
  });
});

if (hasCorpus()) {
  describe('the corpus’s alignments', () => {
    async function repaired(files: AlignedFiles): Promise<Ontology> {
      const [alignment, ...ontologies] = files.map(corpusPath);
      const out = folderWith()('repaired.rdf');
      const words = ['repair', alignment, ...ontologies, '--operator', 'hitting-set', '-o', out];
      expect(await espalier(words)).toMatchObject({ code: 0, err: '' });
      const ontology = await openPaths(out, ...ontologies);
      expect(ontology.files[0].document.format).toBe('alignment');
      expect(emptinessOf(graphOf(ontology), new Budget()).coherent).toBe(true);
      return ontology;
    }

    it.each(conferenceAlignments())(
      '%s is repaired, and Konclude agrees',
      { timeout: 120_000 },
      async (...files) => {
        const { axioms } = await repaired(files);
        if (hasKonclude())
          expect(koncludeClassify(axioms)).toMatchObject({ consistent: true, unsatisfiable: [] });
      },
    );

    it.each(anatomyAlignments())('%s is repaired', { timeout: 120_000 }, async (...files) => {
      await repaired(files);
    });
  });
}
