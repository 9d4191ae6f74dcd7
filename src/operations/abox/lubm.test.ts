import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { axiomsOf, editsOf } from '../../model/change.ts';
import { Budget } from '../../model/budget.ts';
import type { Ontology } from '../../model/ontology.ts';
import { corpusBytes, hasCorpus } from '../../testing/corpus.ts';
import { Random } from '../../testing/random.ts';
import { CHANGE_OPERATIONS } from '../changing/operations.ts';
import { openFiles, saveFile } from '../open.ts';
import { QUERY } from './query.ts';

const UB = 'http://www.lehigh.edu/~zhp2/2004/0401/univ-bench.owl#';
const CONSTRAINTS =
  'disjoint Person, Organization, Course, Publication\nfunct advisor\nfunct emailAddress\n';
const FAULTS = 30;

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

describe.runIf(hasCorpus())('LUBM with planted contradictions', () => {
  const disputed = new Set<string>();
  let original: string;
  let ontology: Ontology;

  /** The text is enough to tell what each fault disputes: a publication has a type and authors, a student one address and one advisor. */
  function plant(random: Random): string {
    const blocks = original.split('\n\n');
    const some = (pattern: RegExp): string[] =>
      random.shuffled(blocks.filter((block) => pattern.test(block))).slice(0, FAULTS);
    const subjectOf = (block: string): string => block.slice(1, block.indexOf('>'));
    const dispute = (subject: string, property: string, ...objects: string[]): void =>
      objects.forEach((object) => disputed.add([subject, property, object].join(' ')));
    const addresses = some(/ub:emailAddress "/).map((block) => {
      dispute(subjectOf(block), 'emailAddress', /ub:emailAddress "(.*?)"/.exec(block)![1], 'other');
      return `<${subjectOf(block)}> ub:emailAddress "other" .`;
    });
    const advisors = some(/ub:advisor </).map((block) => {
      dispute(subjectOf(block), 'advisor', /ub:advisor <(.*?)>/.exec(block)![1], 'urn:someone');
      return `<${subjectOf(block)}> ub:advisor <urn:someone> .`;
    });
    const publications = some(/ a ub:Publication /)
      .map(subjectOf)
      .map((subject) => {
        const text = blocks.filter((block) => block.startsWith(`<${subject}>`)).join('');
        const authors = Array.from(
          text.matchAll(/(?:ub:publicationAuthor|,) <(.*?)>/g),
          ([, iri]) => iri,
        );
        dispute(subject, 'publicationAuthor', ...authors);
        dispute(subject, 'a', `${UB}Publication`, `${UB}GraduateCourse`);
        return `<${subject}> a ub:GraduateCourse .`;
      });
    return `${original}\n${[...addresses, ...advisors, ...publications].join('\n\n')}\n`;
  }

  beforeAll(async () => {
    original = gunzipSync(corpusBytes('ql/lubm-1.ttl.gz')).toString();
    const sources = [
      { name: 'lubm.ttl', bytes: bytesOf(plant(new Random(1))) },
      { name: 'univ-bench.owx', bytes: corpusBytes('ql/univ-bench.owx') },
      { name: 'constraints.dl', bytes: bytesOf(CONSTRAINTS) },
    ];
    ({ ontology } = await openFiles(sources, { uniqueNames: true }));
  });

  test('is cleaned to exactly the undisputed facts, and the rest of the file is undisturbed', async () => {
    const { change } = CHANGE_OPERATIONS.repair.run(ontology, { operator: 'iar' }, new Budget());
    const removed = axiomsOf(change!.removed).map((axiom) => {
      const [first, second, third] = Object.values(axiom)
        .slice(1)
        .map((term) => term.iri ?? term.lexical);
      return axiom.kind === 'ClassAssertion'
        ? `${second} a ${first}`
        : `${second} ${first.slice(UB.length)} ${third}`;
    });
    expect(removed.sort()).toEqual([...disputed].sort());

    const { bytes, how, losses } = await saveFile(ontology, 0, editsOf(ontology, change!)[0]);
    expect([how, losses]).toEqual(['patched', []]);
    const touched = new Set(Array.from(disputed, (triple) => `<${triple.split(' ')[0]}>`));
    const untouched = (text: string): string =>
      text
        .trim()
        .split(/\n\n+/)
        .filter((block) => !touched.has(block.split(/\s/)[0]))
        .join('\n\n');
    expect(untouched(new TextDecoder().decode(bytes)) === untouched(original)).toBe(true);
  });

  // After the benchmark's queries 1, 4, 5 and 14, whose answers the faults leave alone.
  test.each([
    [
      '?x a ub:GraduateStudent ; ub:takesCourse <http://www.Department0.University0.edu/GraduateCourse0>',
      4,
    ],
    [
      '?x a ub:Professor ; ub:worksFor <http://www.Department0.University0.edu> ; ub:name ?n ; ub:telephone ?t',
      34,
    ],
    ['?x a ub:Person ; ub:memberOf <http://www.Department0.University0.edu>', 719],
    ['?x a ub:UndergraduateStudent', 5916],
  ])('answers %s', (pattern, count) => {
    const options = { query: `SELECT ?x { ${pattern} }`, under: 'iar' } as const;
    expect(QUERY.run(ontology, options, new Budget()).data().rows).toHaveLength(count);
  });
});
