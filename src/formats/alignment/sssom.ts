import type { Content, Statement } from '../../model/document.ts';
import type { Splice } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { deletion, insertion } from '../splicing.ts';
import type { Syntax, Written } from '../syntax.ts';
import { converse, slotsOf, type Correspondence } from './correspondence.ts';
import { PREDICATES, SssomReader, TRIPLE_COLUMNS, UNSPECIFIED } from './rows.ts';
import { addPrefix, curieOf, SKOS, stemOf } from './prefixes.ts';
import { metadataLines, rowText, type Row } from './table.ts';
import { entryMaker, facing, lossesOf, patchMappings, typeSlots } from './writing.ts';
import type { Entry, MappingEditor } from './writing.ts';

/** A row's values by column. */
type Values = ReadonlyMap<string, string>;

export const sssom: Syntax = {
  read: (text, context) => new SssomReader(text, context).parsed,
  write,
  patch: (document, edit, context) =>
    patchMappings(
      document,
      edit,
      new RowEditor(document.text, new SssomReader(document.text, context)),
    ),
};

function write(content: Content): Written {
  const entryOf = entryMaker(content);
  const prefixes = new Map([...content.header.prefixes].filter(([prefix]) => prefix !== ''));
  const spell = (iri: Iri): string =>
    curieOf(iri, prefixes) ??
    `${addPrefix(stemOf(iri), prefixes)}:${iri.slice(stemOf(iri).length)}`;
  const valuesOf = (statement: Statement): Values | undefined => {
    const entry = entryOf(statement);
    return entry === undefined ? annotationValues(statement, spell) : entryValues(entry, spell);
  };
  const rows = new Map(content.statements.map((each) => [each, valuesOf(each)]));
  const written = [...rows.values()].filter((each) => each !== undefined);
  const columns = new Set<string>([...TRIPLE_COLUMNS, 'mapping_justification']);
  for (const values of written) for (const column of values.keys()) columns.add(column);
  const metadata = slotsOf(content.header.annotations);
  if (content.header.iri !== undefined) metadata.unshift(['mapping_set_id', content.header.iri]);
  for (const key of ['license', 'mapping_set_id'])
    if (!metadata.some(([name]) => name === key))
      metadata.unshift([key, UNSPECIFIED.get(key) ?? '']);
  const lines = [
    ...metadataLines(prefixes, metadata),
    [...columns].join('\t'),
    ...written.map((values) => rowText(inColumns(values, columns), '\t')),
  ];
  const losses = lossesOf(content, (each) => rows.get(each) !== undefined);
  return { text: `${lines.join('\n')}\n`, losses };
}

function predicateOf({ first, relation }: Correspondence, prefersSkos: boolean): Iri {
  const fitting = PREDICATES.filter(
    ([, stated, ...kinds]) =>
      stated === relation && (kinds.length === 0 || kinds.includes(first.kind)),
  ).map(([iri]) => iri);
  return fitting.find((iri) => prefersSkos && iri.startsWith(SKOS)) ?? fitting[0];
}

function entryValues(entry: Entry, spell: (iri: Iri) => string, prefersSkos = false): Values {
  const given = entry.correspondence;
  const correspondence = given.relation === 'HasInstance' ? converse(given) : given;
  return new Map([
    ['subject_id', spell(correspondence.first.iri)],
    ['predicate_id', spell(predicateOf(correspondence, prefersSkos))],
    ['object_id', spell(correspondence.second.iri)],
    ['confidence', String(entry.confidence)],
    ...typeSlots(correspondence),
    ...entry.slots,
  ]);
}

/** A match that is no axiom, such as `skos:closeMatch`. */
function annotationValues(statement: Statement, spell: (iri: Iri) => string): Values | undefined {
  const { axiom, annotations, weight = 1 } = statement;
  if (axiom.kind !== 'AnnotationAssertion') return undefined;
  if (axiom.subject.kind !== 'Iri' || axiom.value.kind !== 'Iri') return undefined;
  return new Map([
    ['subject_id', spell(axiom.subject.iri)],
    ['predicate_id', spell(axiom.property.iri)],
    ['object_id', spell(axiom.value.iri)],
    ['confidence', String(weight)],
    ...slotsOf(annotations),
  ]);
}

function inColumns(values: Values, columns: Iterable<string>): string[] {
  return Array.from(columns, (each) => values.get(each) ?? UNSPECIFIED.get(each) ?? '');
}

class RowEditor implements MappingEditor {
  private readonly rows: ReadonlyMap<number, Row>;

  constructor(
    private readonly text: string,
    private readonly read: SssomReader,
  ) {
    this.rows = new Map(read.table.rows.map((row) => [row.start, row]));
  }

  remove(old: Statement): Splice {
    return deletion(this.text, old);
  }

  amend(old: Statement, correspondence: Correspondence): Splice[] | undefined {
    const row = this.rows.get(old.start);
    const fields = TRIPLE_COLUMNS.flatMap((column) => (row && this.read.field(row, column)) ?? []);
    const before = fields.map(({ value }) => this.read.expand(value) ?? '');
    const faced = facing(correspondence, before[0], before[2]);
    if (row === undefined || faced.relation === 'HasInstance') return undefined;
    const after = [
      faced.first.iri,
      predicateOf(faced, before[1].startsWith(SKOS)),
      faced.second.iri,
    ];
    return fields.flatMap(({ start, end }, i) =>
      before[i] === after[i] ? [] : [{ start, end, text: this.spell(after[i]) }],
    );
  }

  append(entries: readonly Entry[]): Splice | undefined {
    const { columns, table } = this.read;
    if (!columns.includes('confidence') && entries.some(({ confidence }) => confidence !== 1))
      return undefined;
    const prefersSkos = table.rows.some((row) =>
      this.read.field(row, 'predicate_id')?.value.startsWith('skos:'),
    );
    const rows = entries.map((each) => entryValues(each, (iri) => this.spell(iri), prefersSkos));
    const lines = rows
      .map((values) => `${rowText(inColumns(values, columns), table.separator)}\n`)
      .join('');
    return insertion(this.text.length, /[\r\n]$/.test(this.text.slice(-1)) ? lines : `\n${lines}`);
  }

  private spell(iri: Iri): string {
    return curieOf(iri, this.read.table.prefixes) ?? iri;
  }
}
