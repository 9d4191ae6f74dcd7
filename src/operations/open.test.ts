import { describe, expect, test } from 'vitest';
import { bytesOf, textOf } from '../formats/testing/documents.ts';
import { statement } from '../model/document.ts';
import { shown } from '../testing/dl.ts';
import { openFiles, readAgainst, saveFile, type OpenOptions } from './open.ts';

type Files = Record<string, string>;

function sourcesOf(files: Files) {
  return Object.entries(files).map(([name, text]) => ({ name, bytes: bytesOf(text) }));
}

function ofn(name: string, imports: readonly string[] = [], axioms = ''): string {
  return `Prefix(:=<http://a/>)\nOntology(<http://a/${name}>\n${imports.map((each) => `Import(<http://a/${each}>)`).join('\n')}\n${axioms})`;
}

function catalog(entries: string): string {
  return `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
}

async function open(given: Files, disk: Files = {}, options: OpenOptions = {}) {
  const opened = await openFiles(sourcesOf(given), {
    readFile: async (path) => (path in disk ? bytesOf(disk[path]) : undefined),
    listFolder: async (folder) =>
      Object.keys(disk)
        .filter((path) => path.startsWith(folder))
        .map((path) => path.slice(folder.length)),
    ...options,
  });
  return {
    ...opened,
    files: opened.ontology.files.map(({ document, role }) => `${document.name} ${role}`),
  };
}

describe('several files', () => {
  const SCHEMA = '<http://a/knows> a <http://www.w3.org/2002/07/owl#ObjectProperty> .';
  const DATA = '<http://a/ann> <http://a/knows> <http://a/bob> .';
  const kindsIn = ({ ontology }: Awaited<ReturnType<typeof openFiles>>) =>
    ontology.axioms.map(({ kind }) => kind);

  test.each<Files>([
    { schema: SCHEMA, data: DATA },
    { data: DATA, schema: SCHEMA },
  ])('one declares what the other uses, in either order', async (files) => {
    const opened = await open(files);
    expect([kindsIn(opened), opened.diagnostics]).toEqual([['ObjectPropertyAssertion'], []]);
  });

  test('a document is parsed again only if its new neighbours change it', async () => {
    const [{ document: data }] = (await open({ data: DATA })).ontology.files;
    const unrelated = await openFiles([{ document: data }, ...sourcesOf({ other: ofn('other') })]);
    expect(unrelated.ontology.files[0].document).toBe(data);
    const together = await openFiles([{ document: data }, ...sourcesOf({ schema: SCHEMA })]);
    expect(kindsIn(together)).toEqual(['ObjectPropertyAssertion']);
    expect(kindsIn(await openFiles([{ document: together.ontology.files[0].document }]))).toEqual(
      [],
    );
  });

  test('files never share a blank node, and keep their own labels on saving', async () => {
    const text = (name: string): string => ofn(name, [], 'ClassAssertion(:A _:x)\n');
    const { ontology } = await open({ one: text('one'), two: text('two') });
    expect(ontology.axioms).toHaveLength(2);
    const [old] = ontology.files[1].document.statements;
    const saved = await saveFile(ontology, 1, {
      removed: [old],
      added: [{ ...statement(old.axiom), replaces: old }],
    });
    expect(textOf(saved)).toBe(text('two'));
  });

  test('plain names are those of the other files', async () => {
    const { ontology } = await open(
      { 'main.dl': 'import "birds.ofn"\nPenguin ⊑ Bird' },
      { 'birds.ofn': ofn('birds', [], 'SubClassOf(:Bird :Flies)') },
    );
    expect(ontology.axioms[0]).toMatchObject({ sup: { iri: 'http://a/Bird' } });
    const further = await readAgainst(ontology, { name: 'new.dl', bytes: bytesOf('Flies ⊑ Bird') });
    expect(further.statements[0].axiom).toMatchObject({ sub: { iri: 'http://a/Flies' } });
  });
});

describe('imports', () => {
  const MAIN = { 'dir/main.ofn': ofn('main', ['base']) };

  test.each<[string, Files, string]>([
    ['by file name', { 'dir/base.ofn': ofn('base') }, 'dir/base.ofn'],
    [
      'by the IRI inside',
      { 'dir/base.ofn': ofn('impostor'), 'dir/junk.owl': '%PDF-', 'dir/x.ofn': ofn('base') },
      'dir/x.ofn',
    ],
    [
      'by catalog',
      {
        'dir/catalog-v001.xml': catalog(
          '<group xml:base="../lib/"><uri name="http://a/base" uri="my%20file"/></group>',
        ),
        'lib/my file': ofn('any'),
      },
      'lib/my file',
    ],
    [
      'by a further catalog that rewrites',
      {
        'dir/catalog-v001.xml': catalog('<nextCatalog catalog="sub/c.xml"/>'),
        'dir/sub/c.xml': catalog('<rewriteURI uriStartString="http://a/" rewritePrefix="m/"/>'),
        'dir/sub/m/base': ofn('base'),
      },
      'dir/sub/m/base',
    ],
  ])('are found %s, and trusted', async (_, disk, path) => {
    const { files, diagnostics } = await open(MAIN, disk);
    expect([files, diagnostics]).toEqual([['dir/main.ofn edited', `${path} trusted`], []]);
  });

  test('an open file serves, and is trusted unless the user says otherwise', async () => {
    const given = { ...MAIN, other: ofn('base') };
    expect((await open(given)).files).toEqual(['dir/main.ofn edited', 'other trusted']);
    const { ontology } = await openFiles(
      sourcesOf(given).map((source) => ({ ...source, role: 'edited' })),
    );
    expect(ontology.files[1].role).toBe('edited');
  });

  test('a cycle reads each file once', async () => {
    const disk = {
      ...MAIN,
      'dir/base.ofn': ofn('base', ['main', 'base', 'third'], 'SubClassOf(:A :B)'),
      'dir/third.ofn': ofn('third', ['base']),
    };
    const { files, ontology } = await open(MAIN, disk);
    expect(files).toEqual(['dir/main.ofn edited', 'dir/base.ofn trusted', 'dir/third.ofn trusted']);
    expect([shown(ontology.axioms).length, ontology.missingImports]).toEqual([1, []]);
  });

  test.each<[Files, RegExp]>([
    [{}, /was not found/],
    [{ 'dir/base.ofn': 'Ontology(SubClassOf(' }, /could not be read/],
  ])('a missing one is named, with its line', async (disk, message) => {
    const { ontology, diagnostics } = await open(MAIN, disk);
    expect(ontology.missingImports).toEqual(['http://a/base']);
    expect(diagnostics).toMatchObject([
      {
        severity: 'warning',
        file: 'dir/main.ofn',
        line: 3,
        message: expect.stringMatching(message),
      },
    ]);
  });

  test('only what is found nowhere else is fetched', async () => {
    const asked: string[] = [];
    const fetchImport = async (url: string) => (asked.push(url), bytesOf(ofn('far')));
    const { files } = await open(
      { main: ofn('main', ['near', 'far']) },
      { 'near.ofn': ofn('near') },
      { fetchImport },
    );
    expect([asked, files.at(-1)]).toEqual([['http://a/far'], 'http://a/far trusted']);
  });

  test('a fetched file cannot import from the disk', async () => {
    const fetchImport = async () =>
      bytesOf('Ontology(<http://a/far> Import(<file:///dir/own.ofn>))');
    const { ontology } = await open(
      { main: ofn('main', ['far']) },
      { '/dir/own.ofn': ofn('own') },
      { fetchImport, listFolder: undefined },
    );
    expect(ontology.missingImports).toEqual(['file:///dir/own.ofn']);
  });
});
