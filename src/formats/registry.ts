import type { FormatId } from '../model/document.ts';
import { InputError } from '../model/errors.ts';
import type { Syntax } from './syntax.ts';

export interface Format {
  readonly id: FormatId;
  readonly title: string;
  /** The first is the one that a new file gets. */
  readonly extensions: readonly string[];
  /** Loaded when first needed, so that nobody waits for the formats that they do not use. */
  readonly syntax: () => Promise<Syntax>;
}

export const FORMATS: readonly Format[] = [
  {
    id: 'dl',
    title: 'Description logic notation',
    extensions: ['.dl'],
    syntax: async () => (await import('./dl/syntax.ts')).dl,
  },
  {
    id: 'rdfxml',
    title: 'RDF/XML',
    extensions: ['.owl', '.rdf', '.rdfs', '.xml'],
    syntax: async () => (await import('./rdf/syntaxes.ts')).rdfXml,
  },
  {
    id: 'turtle',
    title: 'Turtle',
    extensions: ['.ttl', '.n3'],
    syntax: async () => (await import('./rdf/syntaxes.ts')).turtle,
  },
  {
    id: 'ntriples',
    title: 'N-Triples',
    extensions: ['.nt'],
    syntax: async () => (await import('./rdf/syntaxes.ts')).nTriples,
  },
  {
    id: 'jsonld',
    title: 'JSON-LD',
    extensions: ['.jsonld', '.json'],
    syntax: async () => (await import('./rdf/jsonld/syntax.ts')).jsonLd,
  },
  {
    id: 'functional',
    title: 'OWL functional syntax',
    extensions: ['.ofn', '.ofs', '.fss'],
    syntax: async () => (await import('./functional/syntax.ts')).functional,
  },
  {
    id: 'owlxml',
    title: 'OWL/XML',
    extensions: ['.owx', '.owl.xml'],
    syntax: async () => (await import('./owlxml/syntax.ts')).owlXml,
  },
  {
    id: 'manchester',
    title: 'Manchester syntax',
    extensions: ['.omn'],
    syntax: async () => (await import('./manchester/syntax.ts')).manchester,
  },
  {
    id: 'obo',
    title: 'OBO',
    extensions: ['.obo'],
    syntax: async () => (await import('./obo/syntax.ts')).obo,
  },
  {
    id: 'alignment',
    title: 'Alignment API format',
    extensions: ['.alignment.rdf', '.edoal'],
    syntax: async () => (await import('./alignment/alignment-api.ts')).alignment,
  },
  {
    id: 'sssom',
    title: 'SSSOM TSV',
    extensions: ['.sssom.tsv', '.sssom'],
    syntax: async () => (await import('./alignment/sssom.ts')).sssom,
  },
  {
    id: 'csv',
    title: 'Spreadsheet (CSV or TSV)',
    extensions: ['.csv', '.tsv'],
    syntax: async () => (await import('./csv/syntax.ts')).csv,
  },
];

export function formatOf(id: FormatId): Format {
  const format = FORMATS.find((each) => each.id === id);
  if (format === undefined) {
    const remedy = `Choose from ${FORMATS.map((each) => each.id).join(', ')}`;
    throw new InputError({ message: `No format is called ${id}`, remedy });
  }
  return format;
}

export function syntaxOf(id: FormatId): Promise<Syntax> {
  return formatOf(id).syntax();
}

export function isGzipName(name: string): boolean {
  return /\.gz$/i.test(name);
}

/** The longest known extension that a name has, in lower case and without `.gz`. */
export function extensionOf(name: string): string | undefined {
  const plain = name.toLowerCase().replace(/\.gz$/, '');
  const fitting = FORMATS.flatMap(({ extensions }) =>
    extensions.filter((each) => plain.endsWith(each)),
  );
  return fitting.sort((left, right) => right.length - left.length).at(0);
}

/** The format that a name's extension stands for. Reading goes by the content instead. */
export function formatOfName(name: string): FormatId | undefined {
  const extension = extensionOf(name);
  return FORMATS.find(({ extensions }) => extensions.some((each) => each === extension))?.id;
}
