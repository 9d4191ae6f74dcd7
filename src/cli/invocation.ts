import { Budget } from '../model/budget.ts';
import type { Document } from '../model/document.ts';
import { describeDiagnostic, InputError, type Diagnostic } from '../model/errors.ts';
import type { Ontology } from '../model/ontology.ts';
import { asChangeText } from '../operations/changing/steps.ts';
import { download } from '../operations/download.ts';
import { openFiles, readAgainst } from '../operations/open.ts';
import { toMarkdown } from '../operations/presenting/markdown.ts';
import { present } from '../operations/presenting/present.ts';
import { counted, type Block, type Report, type Status } from '../operations/report.ts';
import { listFolder, readBytes, readIfPresent } from './files.ts';
import type { Host } from './host.ts';
import type { SharedOptions } from './options.ts';
import { harmless, progressLine, toTerminal } from './terminal.ts';

export const STANDARD_INPUT = '-';

const WARNINGS_SHOWN = 10;
const LONGEST_LIST = 200;
const MILLISECONDS_BEFORE_PROGRESS = 400;
/** An argument with one of these in it, that names no file, is taken for `.dl` text. */
const LOOKS_LIKE_AXIOMS = /[⊑≡]|<=|==|[)}]\s*$|\s(SubClassOf|EquivalentTo|DisjointWith)\s/;

/** One run of a command: how it reads its files and tells its result. */
export class Invocation {
  readonly budget: Budget;
  exitCode = 0;
  /** Set once the files are read, so that a refusal can name their axioms. */
  ontology: Ontology | undefined;

  private readonly started = Date.now();
  private readonly loading: Budget;
  private showsProgress = false;
  private inputTaken = false;

  constructor(
    readonly host: Host,
    readonly options: SharedOptions,
    /** The command's name and its arguments, as typed. */
    private readonly words: readonly string[],
    private readonly files: readonly string[],
  ) {
    const onProgress = host.progressColumns === undefined ? undefined : this.drawProgress;
    this.budget = new Budget({ timeout: options.timeout, onProgress });
    // A file that is half read is worth nothing, so the time limit spares the reading.
    this.loading = new Budget({ onProgress });
  }

  async source(path: string): Promise<{ name: string; bytes: Uint8Array }> {
    if (path !== STANDARD_INPUT) return { name: path, bytes: await readBytes(path) };
    if (this.inputTaken) {
      throw new InputError({
        message: 'Standard input can be read only once',
        remedy: 'Give the other file by its name',
      });
    }
    this.inputTaken = true;
    return { name: 'stdin', bytes: await this.host.input() };
  }

  /** The files, with those of `--keep` and all imports, as one ontology. Refuses one with errors. */
  async open(paths: readonly string[]): Promise<Ontology> {
    const { keep = [], fetchImports, uniqueNames } = this.options;
    const sources = [];
    for (const path of paths) sources.push(await this.source(path));
    for (const path of keep)
      sources.push({ ...(await this.source(path)), role: 'trusted' as const });
    const { ontology, diagnostics } = await openFiles(sources, {
      budget: this.loading,
      readFile: readIfPresent,
      listFolder,
      fetchImport: fetchImports ? (iri) => download(iri, fetch) : undefined,
      uniqueNames: uniqueNames && uniqueNames === 'on',
    });
    this.accept(diagnostics);
    return (this.ontology = ontology);
  }

  /** A further file, or `.dl` text in its place, read with the names of the ontology. */
  async openAgainst(ontology: Ontology, flag: string, argument: string): Promise<Document> {
    const isText =
      LOOKS_LIKE_AXIOMS.test(argument) && (await readIfPresent(argument)) === undefined;
    const source = isText
      ? { name: `--${flag}`, bytes: new TextEncoder().encode(asChangeText(argument)) }
      : await this.source(argument);
    const options = { budget: this.loading, format: isText ? ('dl' as const) : undefined };
    const document = await readAgainst(ontology, source, options);
    this.accept(document.diagnostics);
    return document;
  }

  /** Prints a report in the form asked for, and sets the exit code. */
  report(report: Report<unknown>, ontology: Ontology): void {
    this.exitCode = this.exitCodeOf(report.status);
    if (!this.options.json) return this.blocks(report.blocks(), ontology);
    const data = report.data() as { readonly ignored?: readonly string[] };
    const count = data.ignored?.length ?? 0;
    if (count > 0)
      this.note(`warning: ${counted(count, 'axiom was', 'axioms were')} set aside. See "ignored".`);
    this.json(data);
  }

  json(value: unknown): void {
    this.write(`${JSON.stringify(value, undefined, 2)}\n`);
  }

  blocks(blocks: readonly Block[], ontology: Ontology): void {
    this.write(this.rendered(blocks, ontology));
  }

  rendered(blocks: readonly Block[], ontology: Ontology): string {
    const { format, limit = 0 } = this.options;
    const presented = present(blocks, ontology, { longestList: Math.max(limit, LONGEST_LIST) });
    if (format === 'markdown') return toMarkdown(presented);
    return toTerminal(presented, { colour: this.host.colour, suggest: this.suggest });
  }

  /** A line on standard error. */
  note(text: string): void {
    this.clearProgress();
    this.host.err(`${harmless(text)}\n`);
  }

  clearProgress(): void {
    if (this.showsProgress) this.host.err('\r\x1b[K');
    this.showsProgress = false;
  }

  private write(text: string): void {
    this.clearProgress();
    // With `-o -`, standard output belongs to the ontology.
    if (this.options.output === STANDARD_INPUT) this.host.err(text);
    else this.host.out(text);
  }

  private exitCodeOf(status: Status): number {
    return { fine: 0, bad: 1, refused: 2, limit: 3, partial: this.options.strict ? 3 : 0 }[status];
  }

  private accept(diagnostics: readonly Diagnostic[]): void {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new InputError(...errors.slice(0, 10_000));
    for (const warning of diagnostics.slice(0, WARNINGS_SHOWN))
      this.note(`warning: ${describeDiagnostic(warning)}`);
    if (diagnostics.length > WARNINGS_SHOWN)
      this.note(`warning: ${diagnostics.length - WARNINGS_SHOWN} more warnings are not shown.`);
  }

  private readonly suggest = (command: string, flags = ''): string | undefined => {
    const again = command === this.words[0];
    if (again && this.options.output !== undefined) return undefined;
    const kept = (this.options.keep ?? []).flatMap((path) => ['--keep', path]);
    const words = again ? this.words : [command, ...this.files, ...kept];
    return ['espalier', ...words.map(quoted), flags].filter((word) => word !== '').join(' ');
  };

  private readonly drawProgress = (progress: Parameters<typeof progressLine>[0]): void => {
    if (Date.now() - this.started < MILLISECONDS_BEFORE_PROGRESS) return;
    this.showsProgress = true;
    const line = progressLine(progress).slice(0, (this.host.progressColumns ?? 80) - 1);
    this.host.err(`\r\x1b[K${line}`);
  };
}

function quoted(word: string): string {
  return /^[\p{L}\d_./:=@,+-]*$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
