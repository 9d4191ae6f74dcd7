import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FunctionalPrinter } from '../formats/functional/printer.ts';
import type { Axiom, LogicalAxiom } from '../model/axioms.ts';
import { isTopOrBottom, NOTHING, THING } from '../model/entities.ts';
import { signatureOf } from '../model/traversal.ts';
import type { Iri } from '../model/vocabulary.ts';
import { hasProgram } from './availability.ts';

export interface KoncludeOptions {
  readonly uniqueNames?: boolean;
  /** Seconds; 20 by default. */
  readonly timeout?: number;
}

export interface KoncludeHierarchy {
  readonly consistent: boolean;
  readonly unsatisfiable: Iri[];
  /** For each satisfiable class, the other classes above or equivalent to it, without `owl:Thing`. */
  readonly subsumers: Map<Iri, Set<Iri>>;
}

export function hasKonclude(): boolean {
  return hasProgram('Konclude');
}

/** `undefined` if Konclude stalls or fails. The axioms must be OWL 2: no formulas, no `@`. */
export function koncludeConsistent(
  axioms: readonly LogicalAxiom[],
  options: KoncludeOptions = {},
): boolean | undefined {
  const output = withInput(axioms, options, (file) => runKonclude('consistency', file, options));
  return output === undefined ? undefined : output.trim() === 'true';
}

export function koncludeClassify(
  axioms: readonly LogicalAxiom[],
  options: KoncludeOptions = {},
): KoncludeHierarchy | undefined {
  const output = withInput(axioms, options, (file) => runKonclude('classification', file, options));
  return output === undefined ? undefined : hierarchyIn(output);
}

/** The axioms in the functional syntax that Konclude reads: all declared, and without rules. */
export function koncludeInput(axioms: readonly Axiom[], uniqueNames = false): string {
  const entities = signatureOf(axioms).filter(
    (entity) => entity.kind !== 'Datatype' && !isTopOrBottom(entity),
  );
  const individuals = entities.filter((entity) => entity.kind === 'NamedIndividual');
  const all: Axiom[] = [
    ...entities.map((entity): Axiom => ({ kind: 'Declaration', entity })),
    ...axioms.filter(({ kind }) => kind !== 'DLSafeRule' && kind !== 'Declaration'),
  ];
  if (uniqueNames && individuals.length > 1)
    all.push({ kind: 'DifferentIndividuals', operands: individuals });
  const printer = new FunctionalPrinter(new Map());
  const lines = all.map((axiom) => printer.statement({ axiom, annotations: [] }));
  return `Ontology(<urn:espalier:test>\n${lines.join('\n')}\n)\n`;
}

/** Runs Konclude on a file, and returns what it writes beside it. */
export function runKonclude(
  command: 'consistency' | 'classification',
  file: string,
  { timeout = 20 }: KoncludeOptions = {},
): string | undefined {
  const output = `${file}.out`;
  // With one worker, Konclude 0.7.0 never finishes.
  const { status } = spawnSync('Konclude', [command, '-w', '2', '-i', file, '-o', output], {
    timeout: timeout * 1000,
    killSignal: 'SIGKILL',
    stdio: 'ignore',
  });
  return status === 0 && existsSync(output) ? readFileSync(output, 'utf8') : undefined;
}

function withInput<Result>(
  axioms: readonly LogicalAxiom[],
  { uniqueNames }: KoncludeOptions,
  use: (file: string) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-konclude-'));
  try {
    const file = join(folder, 'input.ofn');
    writeFileSync(file, koncludeInput(axioms, uniqueNames));
    return use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function hierarchyIn(owlXml: string): KoncludeHierarchy {
  const above = new Map<Iri, Iri[]>();
  const link = (sub: Iri, sups: readonly Iri[]): void => {
    above.set(sub, [...(above.get(sub) ?? []), ...sups]);
  };
  for (const [, kind, body] of owlXml.matchAll(/<(SubClassOf|EquivalentClasses)>(.*?)<\/\1>/gs)) {
    const iris = Array.from(body.matchAll(/IRI="([^"]*)"/g), ([, iri]) => unescaped(iri));
    for (const sub of kind === 'SubClassOf' ? iris.slice(0, 1) : iris) link(sub, iris);
  }
  const unsatisfiable: Iri[] = [];
  const subsumers = new Map<Iri, Set<Iri>>();
  for (const iri of above.keys()) {
    if (iri === THING.iri || iri === NOTHING.iri) continue;
    const closure = new Set([iri, THING.iri]);
    for (const reached of closure) for (const sup of above.get(reached) ?? []) closure.add(sup);
    closure.delete(iri);
    closure.delete(THING.iri);
    if (closure.has(NOTHING.iri)) unsatisfiable.push(iri);
    else subsumers.set(iri, closure);
  }
  const consistent = !above.get(THING.iri)?.includes(NOTHING.iri);
  return { consistent, unsatisfiable: unsatisfiable.sort(), subsumers };
}

function unescaped(text: string): string {
  return text.replaceAll('&amp;', '&');
}
