import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { isAssertion } from '../../model/axioms.ts';
import { editsOf, REQUESTED } from '../../model/change.ts';
import { describeDiagnostic } from '../../model/errors.ts';
import { openFiles, saveFile } from '../../operations/open.ts';
import { axiomsOf, documentOf, shown } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { readDocument } from '../load.ts';
import { writeContent } from '../save.ts';
import { readDate } from './dates.ts';
import { toCsv } from './export.ts';
import { readNumber } from './numbers.ts';
import { contentOf } from './table.ts';

const SCHEMA = `concept Student, Teacher; role hasAdvisor; attribute age, born, pay, zip; individual ann
range age integer; range born date; range pay decimal; range zip string`;

const CLEAN = `id,Student,hasAdvisor,age,born,pay
ann,yes,zoë,21,2003-01-31,1234.5
zoë,no,,58,1966-02-01,80000
`;

const FACTS = [
  'Student(ann)',
  'age(ann, 21)',
  'age(zoë, 58)',
  'born(ann, "2003-01-31"^^xsd:date)',
  'born(zoë, "1966-02-01"^^xsd:date)',
  'hasAdvisor(ann, zoë)',
  'pay(ann, 1234.5)',
  'pay(zoë, 80000)',
  '¬Student(zoë)',
];

const bytesOf = (text: string | Uint8Array): Uint8Array =>
  typeof text === 'string' ? new TextEncoder().encode(text) : text;

async function open(table: string | Uint8Array, schema = SCHEMA, name = 'data.csv') {
  const { ontology, diagnostics } = await openFiles([
    { name, bytes: bytesOf(table) },
    ...(schema === '' ? [] : [{ name: 'schema.dl', bytes: bytesOf(schema) }]),
  ]);
  const facts = shown(ontology.axioms.filter(isAssertion));
  return { ontology, facts, messages: diagnostics.map(describeDiagnostic) };
}

describe('a table reads as the clean one does', () => {
  test.each([
    ['as it is', CLEAN],
    ['with tabs', CLEAN.replaceAll(',', '\t')],
    ['with bars and CR', CLEAN.replaceAll(',', '|').replaceAll('\n', '\r')],
    ['with mixed line ends', CLEAN.replace('\n', '\r\n')],
    ['with a byte-order mark and a sep line', `\ufeffsep=;\r\n${CLEAN.replaceAll(',', ';')}`],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['with full-width digits', CLEAN.replace('1234.5', '１２３４．５')],
    ['with separate accents', CLEAN.normalize('NFD')],
    ['with a title and empty rows', `Staff, spring\n\n,,,,,\n${CLEAN.replaceAll('\n', '\n\n')}`],
    ['with its header repeated', CLEAN + CLEAN],
    ['with a padded title and a spare column', `Staff,,,,,,\n${CLEAN.replaceAll('\n', ',\n')}`],
    [
      'in other letter case, with padding',
      ' ID , STUDENT,Has advisor,Age (years),BORN,pay\n ANN ,TRUE,zoë ,21,2003-01-31,1234.50\nzoë,False,N/A,58.0,1966-02-01,8E4',
    ],
    [
      'as Germany writes it',
      'id;Student;hasAdvisor;age;born;pay\nann;WAHR;zoë;21;31.01.2003;1.234,5\nzoë;FALSCH;;58;01.02.1966;80.000',
    ],
    [
      'as America writes it',
      'id,Student,hasAdvisor,age,born,pay\nann,x,zoë,21,1/31/2003 12:00:00 AM,"1,234.5"\nzoë,0,,58,2/1/1966,"80,000"',
    ],
    [
      'with names of months, a row count and the id elsewhere',
      ',age,Student,hasAdvisor,id,born,pay\n0,21,y,zoë,ann,"January 31st, 2003",1 234.5\n1,58,n,,zoë,1-Feb-1966,80’000',
    ],
  ])('%s', async (_, table) => {
    expect(await open(table)).toMatchObject({ facts: FACTS, messages: [] });
  });

  test('whatever its name, and with no schema', async () => {
    expect((await open(CLEAN, SCHEMA, 'stdin')).facts).toEqual(FACTS);
    expect((await open(CLEAN, '')).facts).toEqual(FACTS);
    expect((await open('A(a)\n', '')).facts).toEqual(['A(a)']);
  });

  test('in a Western code page, or with a total, but with a warning', async () => {
    expect(await open(Buffer.from(CLEAN, 'latin1'))).toMatchObject({
      facts: FACTS,
      messages: [expect.stringContaining('Latin-1')],
    });
    expect(await open(`${CLEAN}Total,,,,,81234.5\n`)).toMatchObject({
      facts: FACTS,
      messages: [expect.stringContaining('data.csv:4:1: This row looks like a total')],
    });
  });
});

describe('cells', () => {
  test.each([
    ['id,type\nann,Student; teacher\nbob,Dean', ['Dean(bob)', 'Student(ann)', 'Teacher(ann)']],
    [
      'Student,zip\nann,01234\nbob,NA',
      ['Student(ann)', 'Student(bob)', 'zip(ann, "01234")', 'zip(bob, "NA")'],
    ],
    ['id,code\nann,007\nbob,12', ['code(ann, "007")', 'code(bob, "12")']],
    [
      'id,hasAdvisor\nAl Lee,"ann, bob"\nbob,ann|Al Lee',
      [
        'hasAdvisor(Al_Lee, ann)',
        'hasAdvisor(Al_Lee, bob)',
        'hasAdvisor(bob, Al_Lee)',
        'hasAdvisor(bob, ann)',
      ],
    ],
    [
      'id,born (D/M/Y),note (ignore),boss (role)\nann,01/02/2003,?,eve',
      ['born(ann, "2003-02-01"^^xsd:date)', 'boss(ann, eve)'],
    ],
    ['id;pay (decimal comma);age\nann;1.234;1.234', ['age(ann, 1234)', 'pay(ann, 1234)']],
    [
      'id\tpay\tmotto (@en)\nann\t3.142\t"\'=a ""b"""',
      ['motto(ann, "=a \\"b\\""@en)', 'pay(ann, 3.142)'],
    ],
    ['id,seen\nann,2024-03-01 14:05', ['seen(ann, "2024-03-01T14:05:00"^^xsd:dateTime)']],
  ])('%j', async (table, facts) =>
    expect(await open(table)).toMatchObject({ facts, messages: [] }),
  );

  test.each([
    [
      'id,born\nann,01/02/2003',
      'data.csv:2:1: "01/02/2003" in the column born is ambiguous: it could be 2003-02-01 or 2003-01-02. Head the column "born (D/M/Y)" or "born (M/D/Y)".',
    ],
    ['id,born\nann,31/01/2003\nbob,01/31/2003\neve,01/02/2003', ':4:1: "01/02/2003"'],
    ['id,born\nann,31/01/03', 'does not say its century'],
    ['id,born\nann,37652', 'count of days'],
    ['id;pay\nann;1.234', 'it could be 1.234 or 1234'],
    ['id,pay\nann,"1,234"', 'it could be 1234 or 1.234'],
    ['id,pay\nann,$12', '"$12" in the column pay is no number, and was read as text'],
    ['id,Student\nann,maybe', 'says neither yes nor no'],
    ['id,age\nann,1,5\nbob,2\neve,3', 'This row has 3 cells, but the header has 2'],
    ['id,age\nann,1\n,2', ':3:1: This row names no individual'],
    ['id,,age\nann,7,1', 'Column 2 has no heading'],
    ['id,Studnet\nann,yes', 'If you meant Student'],
    ['id,age\nbob,1\nBob,2', '"Bob" differs from "bob" only in letter case'],
  ])('%j is reported', async (table, message) => {
    expect((await open(table)).messages).toEqual([expect.stringContaining(message)]);
  });

  test('an open quote, and a name that could be two, are reported', async () => {
    await expect(open('id,zip\nann,"12\nbob,3')).rejects.toThrow('data.csv:2:1: A quoted cell');
    expect((await open('id,AGE\nann,1', 'attribute age, Age')).messages[0]).toContain(
      '"AGE" could be age or Age',
    );
  });

  test('numbers and dates', () => {
    const numbers = ['1.5e-3', '−0012.50', '(1,200)', '12,34,567', '.5', '-0', '1,2', '1.', 'e3'];
    expect(numbers.map((text) => readNumber(text, '.'))).toEqual([
      '0.0015',
      '-12.5',
      '-1200',
      '1234567',
      '0.5',
      '0',
      undefined,
      undefined,
      undefined,
    ]);
    const dates = [
      '29/2/2024',
      '29/2/1900',
      '2024/3/1',
      'Fri, 1 March 2024 2:05 pm UTC',
      '2024-03-01 25:00',
    ];
    expect(dates.map((text) => readDate(text, 'D/M/Y'))).toEqual([
      '2024-02-29',
      undefined,
      '2024-03-01',
      '2024-03-01T14:05:00Z',
      undefined,
    ]);
  });
});

describe('writing', () => {
  async function saved(table: string, removed: string, added: string): Promise<string> {
    const { ontology } = await open(table);
    const changed = (text: string) =>
      axiomsOf(`attribute age, pay; ${text}`).map((axiom) => ({ axiom, reason: REQUESTED }));
    const [edit] = editsOf(ontology, { removed: changed(removed), added: changed(added) });
    const { bytes, how, losses } = await saveFile(ontology, 0, edit);
    expect([how, losses]).toEqual(['patched', []]);
    return new TextDecoder().decode(bytes);
  }

  test('an edit touches only its own rows', async () => {
    const table = 'Staff\r\n\r\nid;hasAdvisor;pay\r\n"ann";bob|eve;1,5\r\n"bob";;2,5\r\n';
    expect(
      await saved(table, 'hasAdvisor(ann, bob); pay(ann, 1.5)', 'pay(ann, 3.25); pay(bob, 4)'),
    ).toBe('Staff\r\n\r\nid;hasAdvisor;pay\r\nann;eve;3,25\r\n"bob";;2,5\r\nbob;;4\r\n');
    expect(await saved(table, '', 'Teacher(bob); Teacher(eve)')).toBe(
      'Staff\r\n\r\nid;hasAdvisor;pay;Teacher (class)\r\n"ann";bob|eve;1,5;\r\nbob;;2,5;yes\r\neve;;;yes\r\n',
    );
  });

  test('plain facts read back, and the rest is listed as lost', async () => {
    const facts = 'A(a); ¬A(b); r(a, b); r(a, c); u(a, 1); u(a, "1"); u(b, 1.234); u(c, "=1+1"@en)';
    const document = documentOf(
      `prefix : <http://example.org/>\nattribute u; A ⊑ B; label a "Al"; ${facts}`,
    );
    const { bytes, losses } = await writeContent(document, 'csv');
    expect(losses.map(({ what }) => what)).toEqual([expect.stringContaining('B')]);
    const { statements } = await readDocument({ name: 'out.csv', bytes });
    const assertionsIn = (all: typeof statements) =>
      shown(all.map(({ axiom }) => axiom).filter(isAssertion));
    expect(assertionsIn(statements)).toEqual(assertionsIn(document.statements));
  });

  test('no exported cell can run as a formula, and each reads back', () => {
    const pieces = [
      '=',
      '+',
      '-',
      '@',
      '＝',
      "'",
      '"',
      ',',
      ';',
      '\t',
      '\n',
      ' ',
      '1',
      'A1',
      'SUM(',
    ];
    forSeeds(500, (random) => {
      const cells = random.several(2, 3, () =>
        random.several(1, 4, () => random.pick(pieces)).join(''),
      );
      const [read] = Papa.parse<string[]>(toCsv([cells]), { delimiter: ',', newline: '\r\n' }).data;
      read.forEach((cell, i) => {
        if (!/^[+-]\d+$/.test(cell)) expect(cell).not.toMatch(/^\s*[=+\-@＝]|^[\t\r]/);
        if (cells[i] === cells[i].trim() && !/^'+\s|^="/.test(cells[i]))
          expect(contentOf(cell)).toBe(cells[i]);
      });
    });
  });
});
