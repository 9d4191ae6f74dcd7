import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { espalier, folderWith } from './cli/testing/espalier.ts';
import { RESERVED } from './formats/dl/spelling.ts';
import * as library from './index.ts';
import { corpusBytes, hasCorpus } from './testing/corpus.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function examples(language, pages = PAGES) {
  const fence = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm');
  return pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(fence), ([, text], index) => ({
      page,
      index,
      text,
    })),
  );
}

test.each(examples('dl'))('$page: example $index gives what it expects', async ({ text }) => {
  const { json } = await espalier(['ask', '-', '--json'], { input: text });
  expect(json.error).toBeUndefined();
  const tested = json.answers.filter(({ expected }) => expected !== null);
  expect(tested.map(({ answer }) => answer)).toEqual(tested.map(({ expected }) => expected));
});

test.each(examples('ts', ['docs/library.md']))(
  '$page: program $index gives what its comments say',
  async ({ text }) => {
    const body = text
      .replace(/^import (\{.*\}) from 'espalier';/m, 'const $1 = library;')
      .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
    expect(body).toContain('expect(');
    await new Function('library', 'expect', `return (async () => {${body}})()`)(library, expect);
  },
);

test.runIf(hasCorpus())("the README's commands run", async () => {
  const at = folderWith({ 'pizza.owl': corpusBytes('debugging/pizza.owl') });
  const lines = examples('sh', ['README.md']).flatMap(
    ({ text }) => text.match(/^espalier (check|mips|repair|diff) [^#]*/gm) ?? [],
  );
  const codes = [];
  for (const line of lines) {
    const words = line.trim().split(/\s+/).slice(1);
    codes.push(
      (await espalier(words.map((word) => (word.endsWith('.owl') ? at(word) : word)))).code,
    );
  }
  expect(codes).toEqual([1, 1, 0, 1]);
});

test('every link leads to a file, and the README lists every page', () => {
  for (const page of PAGES) {
    const targets = Array.from(
      readFileSync(page, 'utf8')
        .replace(/```[^]*?```|`[^`]*`/g, '')
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ([, target]) => target,
    );
    expect(
      targets.filter((target) => !existsSync(join(dirname(page), target))),
      page,
    ).toEqual([]);
  }
  const readme = readFileSync('README.md', 'utf8');
  expect(PAGES.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

test('the page on the notation lists the reserved words', () => {
  const [, words] = /^> `(.*)`$/m.exec(readFileSync('docs/notation.md', 'utf8'));
  expect(new Set(words.split(' '))).toEqual(RESERVED);
});
