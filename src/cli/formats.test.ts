import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { espalier, folderWith } from './testing/espalier.ts';

const input = (name: string): string =>
  fileURLToPath(new URL(`../formats/testing/fixtures/inputs/${name}`, import.meta.url));
const EXPECTED: Record<string, { consistent: boolean; unsatisfiable: string[] }> = JSON.parse(
  readFileSync(input('expected.json'), 'utf8'),
);

describe('files that trip other tools', () => {
  test.each(Object.keys(EXPECTED))('%s', async (name) => {
    const { code, json } = await espalier(['check', input(name), '--json']);
    expect([code, (json.unsatisfiable as string[]).toSorted()]).toEqual([
      1,
      EXPECTED[name].unsatisfiable,
    ]);
    expect(json.consistent).toBe(EXPECTED[name].consistent);
  });
});

describe('convert', () => {
  const ZOO = 'prefix : <http://a/>\n# kept\nPenguin ⊑ Bird\nlabel Bird "bird"@en\n';

  test('goes by the extension of OUT, and back without a difference', async () => {
    const path = folderWith({ 'zoo.dl': ZOO });
    for (const out of [
      'a.owl',
      'a.ttl',
      'a.nt',
      'a.jsonld',
      'a.ofn',
      'a.owx',
      'a.omn',
      'a.obo.gz',
    ]) {
      expect((await espalier(['convert', path('zoo.dl'), '-o', path(out)])).code).toBe(0);
      expect(await espalier(['diff', path('zoo.dl'), path(out)])).toMatchObject({
        code: 0,
        out: expect.stringContaining('No difference'),
      });
    }
    expect(gunzipSync(readFileSync(path('a.obo.gz'))).toString()).toContain('[Term]');
  });

  test('a file keeps its bytes under its own extension, whatever that is', async () => {
    const path = folderWith({ 'zoo.owl': ZOO });
    await espalier(['convert', path('zoo.owl'), '-o', path('copy.owl')]);
    expect(readFileSync(path('copy.owl'), 'utf8')).toBe(ZOO);
  });

  test('merges several files, and drops the imports among them', async () => {
    const path = folderWith({
      'a.dl': 'import "b.ofn"\nimport "http://a/elsewhere"\nA ⊑ B',
      'b.ofn': 'Prefix(:=<http://a/>) Ontology(SubClassOf(:A :B) SubClassOf(:B :C))',
    });
    const { out } = await espalier([
      'convert',
      path('a.dl'),
      path('b.ofn'),
      '-o',
      '-',
      '--to',
      'functional',
    ]);
    expect(out.match(/^(?:Import|SubClassOf).*/gm)).toEqual([
      'Import(<http://a/elsewhere>)',
      'SubClassOf(:A :B)',
      'SubClassOf(:B :C)',
    ]);
  });

  test('refuses to lose anything without --lossy', async () => {
    const path = folderWith({ 'a.dl': 'A ⊑ B\n? entails A ⊑ B' });
    const words = ['convert', path('a.dl'), '-o', path('a.ttl')];
    expect(await espalier(words)).toMatchObject({
      code: 2,
      err: expect.stringMatching(/\? entails A ⊑ B.*--lossy/s),
    });
    expect(existsSync(path('a.ttl'))).toBe(false);
    expect((await espalier([...words, '--lossy', '--json'])).json).toMatchObject({
      format: 'turtle',
      losses: [{ what: '? entails A ⊑ B' }],
    });
  });
});

describe('diff', () => {
  const path = folderWith({ 'old.dl': 'A ⊑ B\nB ⊑ C\nlabel A "*a*"', 'new.dl': 'A ⊑ B' });

  test('prints its fields, and exits with 1', async () => {
    const { code, json } = await espalier(['diff', path('old.dl'), path('new.dl'), '--json']);
    expect([code, json]).toEqual([
      1,
      {
        removed: ['B ⊑ C', 'label A "*a*"'],
        added: [],
        lost: ['A ⊑ C', 'B ⊑ C'],
        gained: [],
        complete: true,
        ignored: [],
      },
    ]);
  });

  test('tells in Markdown what each consequence rested on, with labels escaped', async () => {
    const { out } = await espalier([
      'diff',
      path('old.dl'),
      path('new.dl'),
      '--format',
      'markdown',
    ]);
    expect(out).toContain('- `A ⊑ C`: through B ⊑ C');
    expect(out).toContain('label "\\*a\\*"');
  });
});
