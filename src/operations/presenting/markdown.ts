import type { Status } from '../report.ts';
import type { Presented, PresentedAxiom } from './present.ts';

const SIGNS: Record<Status, string> = {
  fine: '✅',
  bad: '❌',
  refused: '❌',
  limit: '⏳',
  partial: '⚠️',
};
const MARKS = { removed: '➖ ', added: '➕ ' };

/** A report in GitHub's Markdown, in which no name or label can act as markup, a link or a mention. */
export function toMarkdown(blocks: readonly Presented[]): string {
  return `${blocks.flatMap((block) => render(block) ?? []).join('\n\n')}\n`;
}

function render(block: Presented): string | undefined {
  switch (block.kind) {
    case 'verdict':
      return `${SIGNS[block.status]} **${escaped(block.text)}**`;
    case 'heading':
      return `#### ${escaped(block.text)}`;
    case 'paragraph':
      return escaped(block.text);
    case 'warning':
      return `> ${SIGNS.partial} ${escaped(block.text)}`;
    case 'list':
      return block.items.map((item) => `- ${escaped(item)}`).join('\n');
    case 'axioms': {
      const rest = block.more > 0 ? [`- … and ${block.more.toLocaleString('en')} more`] : [];
      return [...block.axioms.map(axiomItem), ...rest].join('\n');
    }
    case 'table': {
      const row = (cells: readonly string[]): string => `| ${cells.map(escaped).join(' | ')} |`;
      const rule = `|${' --- |'.repeat(block.columns.length)}`;
      return [row(block.columns), rule, ...block.rows.map(row)].join('\n');
    }
    case 'next':
      return undefined;
  }
}

function axiomItem({ text, mark, place, note }: PresentedAxiom): string {
  const where = place === undefined ? '' : ` (${code(place)})`;
  const why = note === undefined ? '' : `: ${escaped(note)}`;
  return `- ${mark === undefined ? '' : MARKS[mark]}${code(text)}${where}${why}`;
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

function escaped(text: string): string {
  return (
    oneLine(text)
      .replace(/[\\`*_[\]<>|~&$]|^[-+=#]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./g, '\\$&')
      // A backslash does not stop GitHub from linking `@name` and `#12`; an empty comment does.
      .replace(/[@#](?=\w)/g, '$&<!---->')
  );
}

/** A code span, fenced by more backticks than the text has in a row. */
function code(text: string): string {
  const line = oneLine(text);
  const longest = Math.max(0, ...Array.from(line.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest === 0 ? `${fence}${line}${fence}` : `${fence} ${line} ${fence}`;
}
