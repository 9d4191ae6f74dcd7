import type { FormatId } from '../model/document.ts';
import { InputError } from '../model/errors.ts';
import { OWL, RDF } from '../model/vocabulary.ts';

const OPEN_AN_ONTOLOGY = 'Open an ontology file, such as .owl, .ttl, .obo or .dl';
const UNPACK = 'Unpack it first';

const SIGNATURES: readonly (readonly [start: string, what: string, remedy: string])[] = [
  ['%PDF-', 'a PDF', OPEN_AN_ONTOLOGY],
  ['PK\x03\x04', 'a ZIP archive or an office document', 'Unpack it first, or save a table as CSV'],
  ['\xd0\xcf\x11\xe0', 'an office document', 'Save a table as CSV'],
  ['{\\rtf', 'a rich-text document', 'Save it as plain text'],
  ['\x89PNG', 'an image', OPEN_AN_ONTOLOGY],
  ['\xff\xd8\xff', 'an image', OPEN_AN_ONTOLOGY],
  ['BZh91AY', 'a bzip2 archive', UNPACK],
  ['\xfd7zXZ', 'an xz archive', UNPACK],
  ['7z\xbc\xaf', 'a 7-Zip archive', UNPACK],
  ['\x28\xb5\x2f\xfd', 'a Zstandard archive', UNPACK],
  ['version https://git-lfs', 'a Git LFS pointer', 'Fetch the real file with “git lfs pull”'],
];

function notAnOntology(file: string, what: string, remedy: string): InputError {
  return new InputError({ file, message: `This is ${what}, not an ontology`, remedy });
}

export function refuseKnownBinaries(bytes: Uint8Array, file: string): void {
  const head = String.fromCharCode(...bytes.subarray(0, 32));
  const found = SIGNATURES.find(([start]) => head.startsWith(start));
  if (found !== undefined) throw notAnOntology(file, found[1], found[2]);
}

export function refuseEmptyOrBinary(text: string, file: string): void {
  if (!/\S/.test(text)) {
    const remedy = 'Check that it was saved or downloaded in full';
    throw new InputError({ file, message: 'The file is empty', remedy });
  }
  if (text.slice(0, 1024).includes('\0'))
    throw notAnOntology(file, 'binary data', OPEN_AN_ONTOLOGY);
}

const SAMPLE_SIZE = 64 * 1024;
const COMMENT = /\s+|[#!][^\r\n]*/y;
const COMMENT_OR_PREFIX = /\s+|#[^\r\n]*|(?:prefix\s+[^\s:]*:|base)\s*<[^>\s]*>/iy;
const XML_PROLOGUE = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;

const OBO_HEADER_TAGS =
  'format-version|data-version|ontology|date|saved-by|auto-generated-by|import|subsetdef|synonymtypedef|default-namespace|idspace|remark|property_value';
const MANCHESTER_FRAMES =
  'Prefix|Namespace|Ontology|Import|Class|(?:Object|Data|Annotation)Property|Individual|Datatype|(?:Disjoint|Equivalent)(?:Classes|Properties)';

/** The row of headings of an SSSOM table, however a spreadsheet has saved it. It captures a separator. */
export const SSSOM_HEADINGS =
  /^(?=.*\bsubject[_ ]id\b)(?=.*\bpredicate[_ ]id\b)(?=.*\bobject[_ ]id\b)[\w "]*([\t,;])[\w \t",;.()-]*$/im;

const OPENINGS: readonly (readonly [RegExp, FormatId])[] = [
  [
    /^(?:Prefix\s*\(\s*[^\s:()]*:\s*=|Ontology\s*\(\s*(?:[<)#]|\w+\s*\(|[\w-]*:\S*\s|$))/,
    'functional',
  ],
  [new RegExp(`^(?:${MANCHESTER_FRAMES}):[\\s<]`), 'manchester'],
  [new RegExp(`^(?:\\[(?:Term|Typedef|Instance)\\]|(?:${OBO_HEADER_TAGS}):[\\s\\d])`), 'obo'],
  [/^@(?:prefix|base)[\s:<]/, 'turtle'],
  [/^(?:\{\s*"|\[\s*\{|(?:\{\s*\}|\[\s*\])\s*$)/, 'jsonld'],
  [SSSOM_HEADINGS, 'sssom'],
];

const XML_START =
  /^<(?:[?!]|[\p{L}_][\p{L}\d_.-]*(?::[\p{L}\d_.-]+)?\s|(?:html|head|body|Ontology|rdf:RDF)>)/iu;
const NODE = String.raw`(?:<[^\s<>]*>|[\p{L}\d_.-]*:[^\s<>"(),;]*)`;
const TRIPLE_START = new RegExp(
  String.raw`^(?:\[|${NODE}\s+(?:a|${NODE})[\s<"[(]|<[^\s<>]*><|@prefix)`,
  'u',
);
const DL_START = /^(?:prefix \S*:|[^\r\n]*(?:[⊑≡]|<=)|[^\s,;]+\([^()\r\n]*\)[\r\n])/;
/** The start of a line that N-Triples could not have. */
const BEYOND_N_TRIPLES =
  /^(?![ \t]*(?:#|$|(?:<[^\s<>]*>|_:\S+)[ \t]*<[^\s<>]*>[ \t]*(?:<[^\s<>]*>|_:\S+|"(?!"").*"(?:@[\w-]+|\^\^<[^\s<>]*>)?)[ \t]*\.[ \t]*(?:#|$)))/m;

/**
 * The format that a text opens like, if any. `.dl` and tables have no telltale opening. The
 * extension's format only settles whether plain triples are N-Triples or Turtle.
 */
export function detectFormat(text: string, file: string, named?: FormatId): FormatId | undefined {
  const head = sampleAfter(COMMENT, text);
  const opening = OPENINGS.find(([pattern]) => pattern.test(head.slice(0, 4096)));
  if (opening !== undefined) return opening[1];
  if (XML_START.test(head)) return xmlFormat(text, file);
  if (!TRIPLE_START.test(sampleAfter(COMMENT_OR_PREFIX, text)))
    return named === 'csv' && !DL_START.test(head) ? 'csv' : undefined;
  return named === 'turtle' || BEYOND_N_TRIPLES.test(text) ? 'turtle' : 'ntriples';
}

function sampleAfter(skipped: RegExp, text: string): string {
  let start = (skipped.lastIndex = 0);
  while (skipped.test(text)) start = skipped.lastIndex;
  return text.slice(start, start + SAMPLE_SIZE);
}

function xmlFormat(text: string, file: string): FormatId {
  const body = sampleAfter(XML_PROLOGUE, text);
  const [startTag = '', root = ''] = /^<(?:[^\s<>:/!?]+:)?([^\s<>/!?]+)[^>]*>/.exec(body) ?? [];
  if (/^\s*<!doctype\s+html/i.test(text) || /^(?:html|head|body)$/i.test(root)) {
    const remedy =
      'If it came from a link, download the raw file instead of the page that shows it';
    throw notAnOntology(file, 'a web page', remedy);
  }
  if (root === 'catalog')
    throw notAnOntology(
      file,
      'an XML catalog',
      'Leave it beside the ontology whose imports it maps',
    );
  if (root === 'Ontology' && !/:about\s*=/.test(startTag)) return 'owlxml';
  if (
    root === 'Alignment' ||
    /^\s*<(?:\w+:)?Alignment[\s>]/.test(sampleAfter(XML_PROLOGUE, body.slice(startTag.length)))
  )
    return 'alignment';
  if (root === '' || root === 'RDF' || [RDF, OWL].some((namespace) => text.includes(namespace)))
    return 'rdfxml';
  throw notAnOntology(
    file,
    `XML with the root element <${root}>`,
    'Open RDF/XML or OWL/XML instead',
  );
}
