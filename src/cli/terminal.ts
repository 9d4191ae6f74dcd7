import type { Progress } from '../model/budget.ts';
import type { Presented, PresentedAxiom } from '../operations/presenting/present.ts';
import type { Status } from '../operations/report.ts';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

type Style = keyof typeof CODES;
type Paint = (style: Style, text: string) => string;

const VERDICTS: Record<Status, readonly [sign: string, style: Style]> = {
  fine: ['✓', 'green'],
  bad: ['✗', 'red'],
  limit: ['?', 'yellow'],
  partial: ['~', 'yellow'],
  refused: ['✗', 'red'],
};
const MARKS = { removed: ['- ', 'red'], added: ['+ ', 'green'] } as const;
const WIDEST_ALIGNED = 64;
const BAR_WIDTH = 24;

export interface TerminalOptions {
  readonly colour: boolean;
  /** The command line for a suggested command, or nothing if it is not worth suggesting. */
  readonly suggest: (command: string, flags?: string) => string | undefined;
}

/** Names come from files, so they may not carry control sequences to the terminal. */
export function harmless(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function toTerminal(blocks: readonly Presented[], options: TerminalOptions): string {
  const paint: Paint = (style, text) =>
    options.colour ? `\x1b[${CODES[style]}m${harmless(text)}\x1b[0m` : harmless(text);
  let output = '';
  let previous: Presented | undefined;
  for (const block of blocks) {
    const lines = render(block, paint, options);
    if (lines.length === 0) continue;
    const attached =
      previous?.kind === 'heading' || (previous?.kind === 'next' && block.kind === 'next');
    output += `${previous === undefined || attached ? '' : '\n'}${lines.join('\n')}\n`;
    previous = block;
  }
  return output;
}

function render(block: Presented, paint: Paint, { suggest }: TerminalOptions): string[] {
  switch (block.kind) {
    case 'verdict': {
      const [sign, style] = VERDICTS[block.status];
      return [`${paint(style, sign)} ${paint('bold', block.text)}`];
    }
    case 'heading':
      return [paint('bold', block.text)];
    case 'paragraph':
      return [harmless(block.text)];
    case 'warning':
      return [paint('yellow', `! ${block.text}`)];
    case 'list':
      return block.items.map((item) => `  • ${harmless(item)}`);
    case 'axioms': {
      const rest = `  … and ${block.more.toLocaleString('en')} more (--json lists them all)`;
      return [...axiomLines(block.axioms, paint), ...(block.more > 0 ? [paint('dim', rest)] : [])];
    }
    case 'table':
      return tableLines(block.columns, block.rows, paint);
    case 'next': {
      const line = suggest(block.command, block.flags);
      return line === undefined ? [] : [`${block.purpose}: ${paint('cyan', line)}`];
    }
  }
}

function widthOf(texts: readonly string[]): number {
  return texts.reduce(
    (width, { length }) => (length > WIDEST_ALIGNED ? width : Math.max(width, length)),
    0,
  );
}

function axiomLines(axioms: readonly PresentedAxiom[], paint: Paint): string[] {
  const width = widthOf(axioms.map(({ text }) => text));
  return axioms.flatMap(({ text, mark, place, note }) => {
    const padded = place === undefined ? text : text.padEnd(width);
    const shown =
      mark === undefined ? harmless(padded) : paint(MARKS[mark][1], MARKS[mark][0] + padded);
    const line = `  ${shown}${place === undefined ? '' : `  ${paint('dim', place)}`}`;
    return note === undefined ? [line] : [line, `      ${paint('dim', note)}`];
  });
}

function tableLines(
  columns: readonly string[],
  rows: readonly (readonly string[])[],
  paint: Paint,
): string[] {
  const widths = columns.map((title, i) => widthOf([title, ...rows.map((row) => row[i])]));
  const line = (cells: readonly string[]): string =>
    `  ${cells.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd();
  return [paint('dim', line(columns)), ...rows.map((row) => harmless(line(row)))];
}

/** One line that shows how far the work is, to be drawn over the previous one. */
export function progressLine({ stage, done, total }: Progress): string {
  if (done === undefined || !total) return `${harmless(stage)}…`;
  const filled = Math.round(Math.min(1, done / total) * BAR_WIDTH);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${harmless(stage)}`;
}
