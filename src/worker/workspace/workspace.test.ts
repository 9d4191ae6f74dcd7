import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { REQUESTED } from '../../model/change.ts';
import { axiomKey } from '../../model/identity.ts';
import { Random } from '../../testing/random.ts';
import { assemble } from './assembly.ts';
import { LiveEngine } from './testing/engine.ts';

const FIXTURE = readFileSync(new URL('../../../fixtures/workspace-1.espalier', import.meta.url));
const keysOf = ({ axioms }) => axioms.map(axiomKey).sort();

async function importing(bytes) {
  const engine = new LiveEngine();
  await engine.call('workspace.importArchive', {
    name: 'zoo.espalier',
    content: new Blob([bytes]),
  });
  return engine;
}

test('a workspace of format 1 opens whole', async () => {
  const engine = await importing(FIXTURE);
  expect(engine.summary).toMatchObject({
    uniqueNames: true,
    missingImports: [],
    versions: [{ name: 'Opened zoo.ttl' }, { name: 'Repair' }],
    files: [
      { name: 'zoo.ttl', role: 'edited', unsaved: true },
      { name: 'questions.dl', role: 'edited', questions: 2 },
      { name: 'news.dl', role: 'pending' },
      { name: 'parts/base.ofn', role: 'trusted' },
    ],
  });
  const { 'zoo.ttl': zoo } = await engine.savedTexts();
  expect(zoo).toContain(
    '# Penguins\n:Penguin a owl:Class ;\n    rdfs:label "penguin"@en ;\n    owl:disjointWith :Flies .',
  );
  expect(zoo).toMatch(/:Emu [^.]*rdfs:subClassOf :Bird/);
  expect((await engine.call('questions.answers')).map(({ answer }) => answer)).toEqual([
    'yes',
    'yes',
  ]);

  await engine.call('history.restore', { version: engine.summary.versions[0].id });
  expect((await engine.call('questions.answers')).map(({ answer }) => answer)).toEqual(['no']);
});

test('a damaged workspace, and one from a later version, are refused by name', async () => {
  const entries = unzipSync(FIXTURE);
  const later = strToU8(
    JSON.stringify({ ...JSON.parse(strFromU8(entries['workspace.json'])), format: 2 }),
  );
  await expect(importing(zipSync({ ...entries, 'workspace.json': later }))).rejects.toThrow(
    'later version',
  );
  await expect(importing(zipSync({ 'workspace.json': entries['workspace.json'] }))).rejects.toThrow(
    'damaged',
  );
  await expect(importing(FIXTURE.subarray(0, 500))).rejects.toThrow('damaged');
});

test('after any edits the stored form says the same, and undoing them all gives the first bytes back', async () => {
  for (let seed = 0; seed < 25; seed++) {
    const random = new Random(seed);
    const engine = await importing(FIXTURE);
    const { workspace } = engine.session;
    const first = await engine.savedTexts();
    const someFile = () => random.pick(engine.summary.files).id;
    const name = () => random.pick(['Emu', 'Bird', 'Flies', 'Moa']);
    const moves = [
      () => engine.type(someFile(), 1, `${name()} ⊑ ${name()}\n`),
      () => engine.type(someFile(), 1, '⊓'),
      () =>
        engine.call('workspace.respell', {
          file: someFile(),
          spelling: random.pick(['ascii', 'manchester']),
        }),
      () => engine.call('workspace.travel', { direction: random.pick(['undo', 'redo']) }),
      () =>
        engine.call('workspace.setRole', {
          file: someFile(),
          role: random.pick(['main', 'trusted', 'edited']),
        }),
      () => {
        const removed = workspace.ontology.axioms
          .filter(() => random.chance(0.3))
          .map((axiom) => ({ axiom, reason: REQUESTED }));
        return engine.call('changes.apply', { title: 'Cut', change: { removed, added: [] } });
      },
    ];
    for (let step = 0; step < 6; step++) {
      await random.pick(moves)();
      const again = await assemble(
        structuredClone(workspace.current),
        workspace.originals,
        new Budget(),
      );
      expect(keysOf(again.ontology), `seed ${seed}, step ${step}`).toEqual(
        keysOf(workspace.ontology),
      );
    }
    while (engine.summary.undo !== undefined)
      await engine.call('workspace.travel', { direction: 'undo' });
    expect(await engine.savedTexts(), `seed ${seed}`).toEqual(first);
  }
});

test('a change too large to send open is counted, listed and applied whole', async () => {
  const engine = new LiveEngine();
  const clashes = Array.from({ length: 2600 }, (_, i) => `age(p${i}, 1)\nage(p${i}, 2)\n`);
  const content = `funct age\nage(ann, 3)\n${clashes.join('')}`;
  await engine.call('workspace.create', { files: [{ name: 'ages.dl', content }], transient: true });
  const { proposals } = await engine.call('changes.run', {
    wish: { verb: 'repair', by: [] },
    operator: 'iar',
    alternatives: 1,
  });
  const [{ change, removedCount }] = proposals;
  expect([change instanceof Blob, removedCount]).toEqual([true, 5200]);
  const csv = await (await engine.call('changes.asCsv', { change })).text();
  expect(csv.match(/^removed,/gm)).toHaveLength(5200);
  await engine.call('changes.apply', { title: 'Clean', change });
  expect(await engine.savedTexts()).toEqual({ 'ages.dl': 'funct age\nage(ann, 3)\n' });
});
