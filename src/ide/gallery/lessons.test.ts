import { expect, test } from 'vitest';
import { espalier } from '../../cli/testing/espalier.ts';
import { LESSONS } from './lessons.ts';

async function unmetLines(input) {
  const { json, err } = await espalier(['ask', '-', '--json'], { input });
  expect([json.error, err]).toEqual([undefined, '']);
  return json.answers
    .filter(({ answer, expected }) =>
      expected === null ? ['unknown', 'refused'].includes(answer) : answer !== expected,
    )
    .map(({ line }) => line);
}

function solved(text) {
  const [, added, fresh, old] = /^# Solution: (?:add `(.*)`|`(.*)` for `(.*)`)$/m.exec(text);
  return added === undefined ? text.replace(old, () => fresh) : `${text}${added}\n`;
}

test.each(LESSONS)(
  '$id: only its exercises fail, and its solution mends them',
  async ({ text }) => {
    const exercises = text
      .split('\n')
      .flatMap((line, index) => (line.endsWith('# exercise') ? [index + 1] : []));
    expect(exercises).not.toEqual([]);
    expect(await unmetLines(text)).toEqual(exercises);
    expect(await unmetLines(solved(text))).toEqual([]);
  },
);

test('each of the 22 papers has a lesson', () => {
  expect(new Set(LESSONS.map(({ paper }) => paper)).size).toBe(22);
});
