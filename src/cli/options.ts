import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Flag } from '../operations/operation.ts';

/** The flags that commands share. */
export interface SharedOptions {
  readonly json?: boolean;
  readonly format?: 'text' | 'markdown';
  readonly keep?: readonly string[];
  readonly limit?: number;
  readonly timeout?: number;
  readonly strict?: boolean;
  readonly fetchImports?: boolean;
  readonly uniqueNames?: 'on' | 'off';
  readonly output?: string;
  readonly lossy?: boolean;
}

export function positiveInteger(text: string): number {
  if (/^0*[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds.');
}

function collected(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The flags of every command that reads files. */
export function withReadingFlags(command: Command): Command {
  return command
    .option('--json', 'print one JSON value and nothing else')
    .option('--fetch-imports', 'download the imports that are not found on disk')
    .option('--timeout <SECONDS>', 'stop after so long, and print what was found', seconds);
}

/** The flags of every command that reasons and reports. */
export function withReportingFlags(command: Command): Command {
  const format = new Option('--format <FORMAT>', 'how to write for people');
  const names = new Option('--unique-names <SWITCH>', 'do different names mean different things?');
  return command
    .addOption(format.choices(['text', 'markdown']).conflicts('json'))
    .option(
      '--limit <N>',
      'list at most N; in an exact update, write at most N symbols',
      positiveInteger,
    )
    .option('--strict', 'fail if axioms have to be set aside')
    .addOption(names.choices(['on', 'off']));
}

export function withKeepFlag(command: Command): Command {
  return command.option(
    '--keep <FILE>',
    'also read this file, and trust it; may repeat',
    collected,
  );
}

export function withOutputFlags(command: Command, what: string): Command {
  return command
    .option('-o, --output <OUT>', `write ${what} to this file or folder`)
    .option('--lossy', 'write it even if the format of OUT cannot hold everything');
}

export function optionOf({
  name,
  description,
  type,
  placeholder,
  choices,
  required,
}: Flag): Option {
  const value = type === 'switch' ? '' : ` <${placeholder ?? (type === 'count' ? 'N' : 'TEXT')}>`;
  const option = new Option(`--${name}${value}`, description).makeOptionMandatory(
    required ?? false,
  );
  if (type === 'count') option.argParser(positiveInteger);
  return choices === undefined ? option : option.choices(choices);
}
