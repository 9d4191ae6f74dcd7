import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Cases, FULL, isValue, partsOf, textOf } from '../../evolution/abox/testing/cases.ts';
import { Oracle } from '../../evolution/abox/testing/chase.ts';
import {
  asTurtle,
  hubFacts,
  NAMESPACE,
  workloadFacts,
  workloadSchema,
} from '../../evolution/abox/testing/workload.ts';
import { Store } from '../../operations/endpoint/store.ts';
import { termKey } from '../../operations/endpoint/terms.ts';
import { hasProgram } from '../../testing/availability.ts';
import { forSeedsInTurn, type Random } from '../../testing/random.ts';
import { espalier, folderWith } from '../testing/espalier.ts';
import { HttpService } from './http-service.ts';
import {
  listening,
  startOxigraph,
  startVirtuoso,
  type Quirks,
  type Server,
} from './testing/servers.ts';

const PREFIXES = `@prefix : <${NAMESPACE}> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .\n`;
const HEADER = `prefix : <${NAMESPACE}>\n`;
const MOST_ROWS = 40;
let graphs = 0;

/** Blank nodes have other labels in a store than in a file. */
function comparable(sets: unknown): string[] {
  const unlabelled = (text: string): string => text.replace(/_:[\w-]+/g, '_');
  return (sets as string[][]).map((set) => set.map(unlabelled).sort().join('; ')).sort();
}

/** The same data in a graph of the store and in a file. */
async function setUp(server: Server, schema: string, turtle: string) {
  const graph = `http://example.org/graph/${++graphs}`;
  await server.load(PREFIXES + turtle, graph);
  const path = folderWith({ 'schema.dl': schema, 'data.ttl': PREFIXES + turtle });
  const { url, environment } = server;
  const service = new HttpService({ query: new URL(url), update: new URL(url), environment });
  return {
    path,
    service,
    inFile: (command: string, ...flags: string[]) =>
      espalier([command, path('schema.dl'), path('data.ttl'), '--json', ...flags]),
    inStore: (command: string, ...flags: string[]) =>
      espalier(
        [command, path('schema.dl'), '--endpoint', url, '--graph', graph, '--json', ...flags],
        { environment },
      ),
    async triples(): Promise<string[]> {
      const all = await new Store(service, graph).all({
        variables: ['x', 'k', 'y'],
        pattern: '?x ?k ?y',
      });
      return all.map(({ x, k, y, text }) => [x!, k!, y!, text ?? y!].map(termKey).join(' ')).sort();
    },
  };
}

/** The store finds the conflicts that the file has, is repaired as the file is, and can be restored. */
async function expectAsInMemory(server: Server, schema: string, turtle: string): Promise<number> {
  const { path, service, inFile, inStore, triples } = await setUp(server, schema, turtle);
  const [expected, found] = [await inFile('conflicts'), await inStore('conflicts')];
  expect(found.json.error).toBeUndefined();
  expect(comparable(found.json.conflicts)).toEqual(comparable(expected.json.conflicts));
  expect([found.code, found.json.involved, found.json.complete]).toEqual([
    expected.code,
    expected.json.involved,
    expected.json.complete,
  ]);
  if (expected.code === 0) return 0;

  const before = await triples();
  const removed = (await inFile('repair', '--operator', 'iar')).json.removed as string[];
  const repaired = await inStore('repair', '--operator', 'iar', '-o', path('clean.ru'), '--apply');
  expect(repaired.json).toMatchObject({ applied: true });
  expect(repaired.json.unresolved).toBeUndefined();
  expect(comparable([repaired.json.removed])).toEqual(comparable([removed]));
  expect(await triples()).toHaveLength(before.length - removed.length);
  await service.update(readFileSync(path('clean.undo.ru'), 'utf8'));
  expect(await triples()).toEqual(before);
  return removed.length;
}

function randomCase(random: Random): [schema: string, turtle: string] {
  const cases = new Cases(random, { ...FULL, names: ['a', 'b', 'c', 'd'] });
  const rules = cases.rules(5, 10);
  if (!new Oracle(rules).isConsistent([])) return randomCase(random);
  const blanks = random.chance(0.4) ? ['c', 'd'] : [];
  const term = (name: string): string =>
    isValue(name) ? name : `${blanks.includes(name) ? '_' : ''}:${name}`;
  const turtle = cases
    .assertions(12, 20, 0)
    .map(partsOf)
    .filter(({ predicate }) => predicate[0] !== '∃')
    .map(({ predicate, terms: [subject, object] }) =>
      object === undefined
        ? `${term(subject)} a :${predicate} .`
        : `${term(subject)} :${predicate} ${term(object)} .`,
    );
  return [HEADER + textOf(FULL, rules, []), turtle.join('\n')];
}

const STORES = [
  {
    name: 'Oxigraph',
    isThere: true,
    seeds: 25,
    start: () => startOxigraph({ mostRows: MOST_ROWS }),
  },
  {
    name: 'Virtuoso',
    isThere: hasProgram('virtuoso-t'),
    seeds: 12,
    start: () => startVirtuoso({ mostRows: MOST_ROWS }),
  },
];

describe.each(STORES.filter(({ isThere }) => isThere))('$name', ({ start, seeds }) => {
  let server: Server;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server.stop());

  test('gives the answers of the in-memory engine on random data', async () => {
    let removed = 0;
    await forSeedsInTurn(seeds, async (random) => {
      removed += await expectAsInMemory(server, ...randomCase(random));
    });
    expect(removed).toBeGreaterThan(seeds);
  });

  test('is read in pages where it cuts results off', async () => {
    const turtle = [...workloadFacts(300, 0.15), ...hubFacts(45)].map(asTurtle).join('');
    expect(await expectAsInMemory(server, workloadSchema(), turtle)).toBeGreaterThan(3 * MOST_ROWS);
  });

  test('keeps awkward texts and values as they are', async () => {
    const schema = `${HEADER}attribute name, size, born, count, fine; funct name; funct size; funct fine
      range born date; range count nonNegativeInteger; range fine boolean; A ⊑ ¬B`;
    const turtle = String.raw`
      :a :name "say \"} ; DROP ALL\" \\ #", "two\nlines\t企鹅", "Zoë"@de-ch, "C:\\users\\u0022" .
      :b :size "1.23456789012"^^xsd:double, 2.5 .
      :c :born "2024-02-29"^^xsd:date, "2023-01-31"^^xsd:date, "soon" ; :count 0, 7, -1, 1.5 ; :fine true .
      <http://example.org/it's%20é> a :A, :B .
      :d a owl:Nothing ; :name "fine" .`;
    expect(await expectAsInMemory(server, schema, turtle)).toBe(12);
  });

  test('is changed only by --apply, and loses to what the files assert', async () => {
    const schema = `${HEADER}A ⊑ ¬B; role r; A(a); ¬r(a, b)`;
    const { path, inStore, triples } = await setUp(server, schema, ':a a :B ; :r :b, :c .');
    const { json } = await inStore('repair', '-o', path('clean.ru'));
    expect(json).toMatchObject({ removed: ['r(a, b)', 'B(a)'], applied: false });
    expect(readFileSync(path('clean.ru'), 'utf8')).toMatch(
      /^# Removes 2 disputed assertions\.\nDELETE DATA/,
    );
    expect(await triples()).toHaveLength(3);
  });
});

describe('a store that gives trouble', () => {
  const SCHEMA = `${HEADER}A ⊑ ¬B; funct r`;
  const DATA = ':a a :A, :B . :b a :A, :B . _:c a :A, :B . _:d a :A, :B . :e :r :a, :b .';

  async function ask(quirks: Quirks, words: string[], environment = {}) {
    const server = await startOxigraph(quirks);
    await server.load(PREFIXES + DATA);
    const path = folderWith({ 'schema.dl': SCHEMA, 'old.undo.ru': 'INSERT DATA {}' });
    const flags = words.slice(1).map((word) => (word.endsWith('.ru') ? path(word) : word));
    const ran = await espalier([words[0], path('schema.dl'), '--endpoint', server.url, ...flags], {
      environment,
    });
    await server.stop();
    return {
      code: ran.code,
      out: ran.out,
      err: ran.err,
      path,
      json: words.includes('--json') ? ran.json : {},
    };
  }

  test('a result that cannot be had whole is never taken for whole', async () => {
    const quirks = { mostRows: 3, ignoresOffset: true };
    expect(await ask(quirks, ['conflicts', '--json'])).toMatchObject({
      code: 3,
      json: { complete: false },
    });
    const { code, err, path } = await ask(quirks, ['repair', '-o', 'clean.ru', '--apply']);
    expect([code, existsSync(path('clean.ru'))]).toEqual([3, false]);
    expect(err).toContain('it cuts results off');
  });

  test('blank nodes that are renamed in each result are not mixed up', async () => {
    const { json } = await ask({ renumbersBlanks: true }, [
      'repair',
      '--json',
      '-o',
      'clean.ru',
      '--apply',
    ]);
    expect(json).toMatchObject({
      complete: false,
      applied: true,
      warnings: [expect.stringContaining('renames its blank nodes')],
    });
    expect([json.unresolved, (json.removed as string[]).length]).toEqual([undefined, 10]);
  });

  test('credentials come from the environment', async () => {
    const basic = { authorization: `Basic ${btoa('ann:secret')}` };
    const denied = await ask(basic, ['conflicts']);
    expect([denied.code, denied.err]).toEqual([
      2,
      expect.stringContaining('Set ESPALIER_ENDPOINT_USER'),
    ]);
    const admitted = await ask(basic, ['conflicts'], {
      ESPALIER_ENDPOINT_USER: 'ann',
      ESPALIER_ENDPOINT_PASSWORD: 'secret',
    });
    expect(admitted.out).toContain(
      '10 assertions are in conflict among the store’s 10 triples, in 5 groups.',
    );
    expect(
      (
        await ask({ authorization: 'Bearer key' }, ['conflicts'], {
          ESPALIER_ENDPOINT_TOKEN: 'key',
        })
      ).code,
    ).toBe(1);
  });

  test.each([
    [['repair', '-o', 'old.ru', '--apply'], 'This file undoes another repair'],
    [['repair', '--operator', 'icar'], 'repaired by iar, and not by icar'],
    [['conflicts', '--graph', 'a> b'], '--graph takes a full IRI'],
    [['conflicts', '--unique-names', 'off'], 'this needs unique names'],
    [['repair', '--update-endpoint', 'http://ann:secret@127.0.0.1/'], 'holds credentials'],
  ])('%j is refused', async (words, message) => {
    const { code, err } = await ask({}, words);
    expect([code, err.toLowerCase()]).toEqual([2, expect.stringContaining(message.toLowerCase())]);
  });

  test.each([
    [200, {}, '<html>Welcome</html>', 2, 'no SPARQL result'],
    [302, { location: '/elsewhere' }, '', 2, 'has moved to /elsewhere'],
    [200, {}, '{"results": {"bindings": [', 3, 'broke off'],
    [200, { 'x-sql-state': 'S1TAT' }, '{"results": {"bindings": []}}', 3, 'only a part'],
    [503, {}, 'Query timed out', 3, 'ran out of time'],
    [200, {}, undefined, 3, 'time limit'],
  ])('an answer %i %j %j', async (status, headers, body, code, message) => {
    const server = await listening(
      (_, response) => body !== undefined && response.writeHead(status, headers).end(body),
    );
    const path = folderWith({ 'schema.dl': SCHEMA });
    const ran = await espalier([
      'conflicts',
      path('schema.dl'),
      '--endpoint',
      server.url,
      '--timeout',
      body === undefined ? '0.2' : '200',
    ]);
    await server.stop();
    expect([ran.code, ran.err]).toEqual([code, expect.stringContaining(message)]);
  });
});
