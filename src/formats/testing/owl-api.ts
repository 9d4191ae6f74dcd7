import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Document } from '../../model/document.ts';
import { available, isOnPath } from '../../testing/availability.ts';
import { isGzipped, unpack } from '../gzip.ts';
import { readText, type SourceFile } from '../load.ts';

const JARS = '/usr/share/java';
const NEEDED =
  /^(?:owlapi-(?:api|apibinding|impl|oboformat|parsers|rio|tools)|rdf4j-[a-z-]+|commons-(?:io|codec|rdf-api|text|lang3)|guava|caffeine|hppcrt|xz|atinject-jsr330-api|jsonld-java|jackson-(?:core|databind|annotations)|http(?:client|core)|slf4j-(?:api|nop))\.jar$/;

export function hasOwlApi(): boolean {
  return available(
    'the OWL API and a JDK',
    existsSync(join(JARS, 'owlapi-api.jar')) && isOnPath('javac'),
  );
}

function run<Result>(
  mode: 'convert' | 'time',
  files: readonly SourceFile[],
  collect: (path: string, milliseconds: number) => Result,
): Result[] {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-owlapi-'));
  try {
    const paths = files.map(({ name, bytes }, i) => {
      const path = join(folder, `${i}-${basename(name, '.gz')}`);
      writeFileSync(path, isGzipped(bytes) ? unpack(bytes, name) : bytes);
      return path;
    });
    const classPath = readdirSync(JARS)
      .filter((jar) => NEEDED.test(jar))
      .map((jar) => join(JARS, jar));
    const program = fileURLToPath(new URL('OwlApi.java', import.meta.url));
    const output = execFileSync(
      'java',
      [
        mode === 'time' ? '-Xmx4g' : '-XX:TieredStopAtLevel=1',
        '-cp',
        classPath.join(delimiter),
        program,
        mode,
        ...paths,
      ],
      { encoding: 'utf8', stdio: 'pipe' },
    );
    const times = output.split('\n').filter((line) => /^\d/.test(line));
    return paths.map((path, i) => collect(path, Number(times[i])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What the OWL API makes of each file, by way of functional syntax. */
export function readWithOwlApi(files: readonly SourceFile[]): Promise<Document[]> {
  const texts = run('convert', files, (path) => readFileSync(`${path}.ofn`, 'utf8'));
  return Promise.all(texts.map((text, i) => readText(files[i].name, text, 'functional')));
}

/** The milliseconds that the OWL API takes to load an unpacked copy, in a JVM that has already started. */
export function owlApiLoadingTime(file: SourceFile): number {
  return run('time', [file], (_, milliseconds) => milliseconds)[0];
}
