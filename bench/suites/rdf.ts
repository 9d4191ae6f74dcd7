import { readText } from '../../src/formats/load.ts';
import { syntaxOf } from '../../src/formats/registry.ts';
import { saveDocument } from '../../src/formats/save.ts';
import type { FormatId } from '../../src/model/document.ts';
import { liveMegabytes, timed, type Row } from '../measure.ts';

const PEOPLE = 200_000;
const REMOVED = 500;

/** Five triples for each person. */
function dataInTurtle(): string {
  const people = Array.from({ length: PEOPLE }, (_, i) =>
    [
      `:person${i} a :Class${i % 50}`,
      `:knows :person${(i * 7919 + 1) % PEOPLE} , :person${(i * 31 + 5) % PEOPLE}`,
      `:memberOf :department${i % 999}`,
      `:name "Person ${i}" .`,
    ].join(' ;\n    '),
  );
  return `@prefix : <http://example.org/data#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
:knows a owl:ObjectProperty . :memberOf a owl:ObjectProperty . :name a owl:DatatypeProperty .
${people.join('\n')}\n`;
}

async function dataIn(format: FormatId): Promise<string> {
  const turtle = dataInTurtle();
  if (format === 'turtle') return turtle;
  const document = await readText('data', turtle, 'turtle');
  return (await (await syntaxOf(format)).write(document)).text;
}

async function* rowsFor(format: FormatId): AsyncGenerator<Row> {
  const text = await dataIn(format);
  const before = liveMegabytes();
  const { milliseconds, result: document } = await timed(() => readText('data', text, format));
  const name = `a million triples in ${format}`;
  yield { name: `Read ${name}`, value: milliseconds / 1000, unit: 's', atMost: 5 };
  const note = 'besides the text';
  yield { name: `Hold ${name}`, value: liveMegabytes() - before, unit: 'MB', atMost: 300, note };

  const stride = Math.floor(document.statements.length / REMOVED);
  const removed = document.statements.filter((_, i) => i % stride === stride - 1);
  const saved = await timed(() => saveDocument(document, { removed, added: [] }));
  if (saved.result.how !== 'patched') throw new Error(`The data was ${saved.result.how}`);
  yield {
    name: `Save ${name} without ${removed.length} of them`,
    value: saved.milliseconds / 1000,
    unit: 's',
    note: 'in place, read back and compared',
  };
}

export default async function* rdf(): AsyncGenerator<Row> {
  for (const format of ['turtle', 'ntriples', 'rdfxml'] as const) yield* rowsFor(format);
}
