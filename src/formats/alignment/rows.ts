import type { Parsed } from '../../model/document.ts';
import { entity, type EntityKind } from '../../model/entities.ts';
import { OWL, RDF, RDFS, type Iri } from '../../model/vocabulary.ts';
import { NAMELESS_DOCUMENT } from '../rdf/iri.ts';
import type { ReadContext } from '../syntax.ts';
import { annotationOf, kindOfWord, SSSOM, type Relation, type Slot } from './correspondence.ts';
import { Mappings, type Mapping } from './mappings.ts';
import { BUILT_IN_PREFIXES, SKOS } from './prefixes.ts';
import { readTable, type Field, type Row, type Table } from './table.ts';

const OBO = 'http://purl.obolibrary.org/obo/';

/** What each predicate says, and of which kind of entity, if it tells. The first that fits is written. */
export const PREDICATES: readonly (readonly [Iri, Relation, ...EntityKind[]])[] = [
  [`${OWL}equivalentClass`, '=', 'Class'],
  [`${OWL}equivalentProperty`, '=', 'ObjectProperty', 'DataProperty'],
  [`${OWL}sameAs`, '=', 'NamedIndividual'],
  [`${RDFS}subClassOf`, '<', 'Class'],
  [`${RDFS}subPropertyOf`, '<', 'ObjectProperty', 'DataProperty'],
  [`${OWL}disjointWith`, '%', 'Class'],
  [`${OWL}propertyDisjointWith`, '%', 'ObjectProperty', 'DataProperty'],
  [`${OWL}differentFrom`, '%', 'NamedIndividual'],
  [`${RDF}type`, 'InstanceOf'],
  [`${SKOS}exactMatch`, '='],
  [`${SKOS}broadMatch`, '<'],
  [`${SKOS}narrowMatch`, '>'],
  [`${SSSOM}superClassOf`, '>', 'Class'],
];

/** What SSSOM requires, as it is written when nothing is known of it. */
export const UNSPECIFIED: ReadonlyMap<string, string> = new Map([
  ['mapping_set_id', NAMELESS_DOCUMENT],
  ['license', `${SSSOM}license/unspecified`],
  ['mapping_justification', 'semapv:UnspecifiedMatching'],
]);

export const TRIPLE_COLUMNS = ['subject_id', 'predicate_id', 'object_id'] as const;

const NO_SLOT =
  /^(?:(?:subject|predicate|object)_id|(?:sub|ob)ject_type|confidence|mapping_set_id|)$/;

function isSlot([name, value]: Slot): boolean {
  return !NO_SLOT.test(name) && value !== '' && UNSPECIFIED.get(name) !== value;
}

/** Reads SSSOM's TSV. The SKOS matches that OWL has a counterpart for are read as that. */
export class SssomReader {
  readonly parsed: Parsed;
  readonly table: Table;
  readonly columns: readonly string[];
  private readonly mappings: Mappings;
  private readonly metadata: ReadonlyMap<string, string>;

  constructor(
    text: string,
    private readonly context: ReadContext,
  ) {
    this.mappings = new Mappings(text, context);
    this.table = readTable(this.mappings.source);
    const { prefixes, metadata, rows } = this.table;
    this.metadata = new Map(metadata);
    this.columns = rows[0].fields.map(({ value }) => value.toLowerCase().replace(/\W+/g, '_'));
    for (const row of rows.slice(1)) this.row(row);
    const iri = this.metadata.get('mapping_set_id') ?? NAMELESS_DOCUMENT;
    this.parsed = this.mappings.parsed({
      ...(iri !== NAMELESS_DOCUMENT && { iri }),
      imports: [],
      annotations: metadata.filter(isSlot).map(annotationOf),
      prefixes,
    });
  }

  field({ fields }: Row, column: string): Field | undefined {
    const index = this.columns.indexOf(column);
    return index < 0 ? undefined : fields.at(index);
  }

  /** The IRI for a CURIE. One whose prefix the file does not declare is sought in the open ontologies. */
  expand(curie: string): Iri | undefined {
    if (/^(?:<.*>|\w+:\/\/.*|urn:.*)$/.test(curie)) return curie.replace(/^<|>$/g, '');
    const [, prefix = '', local] = /^([^:]+):(.*)$/.exec(curie) ?? [];
    const declared = this.table.prefixes.get(prefix) ?? BUILT_IN_PREFIXES.get(prefix);
    if (declared !== undefined) return declared + local;
    if (prefix === '') return undefined;
    const { surroundings } = this.context;
    const inObo = `${OBO}${prefix}_${local}`;
    if (surroundings?.named(inObo).length) return inObo;
    const borrowed = surroundings?.prefixes.get(prefix);
    return borrowed === undefined ? undefined : borrowed + local;
  }

  private row(row: Row): void {
    const { mappings } = this;
    const value = (column: string): string => this.field(row, column)?.value ?? '';
    const slots = this.columns.map((column): Slot => [column, value(column)]).filter(isSlot);
    const mapping = { start: row.start, end: row.end, confidence: value('confidence'), slots };
    const curies = TRIPLE_COLUMNS.map(value);
    if (value('predicate_modifier') !== '')
      return mappings.keep(mapping, 'it says that a mapping does not hold', false);
    const isOfLiteral = [value('subject_type'), value('object_type')].includes('rdfs literal');
    if (curies.includes('sssom:NoTermFound') || isOfLiteral)
      return mappings.keep(mapping, 'it does not map two names', false);
    const iris = curies.map((each) => this.expand(each));
    const [subject, predicate, object] = iris;
    if (subject === undefined || predicate === undefined || object === undefined)
      return this.reject(mapping, curies, iris.indexOf(undefined));
    const [, relation, kind] = PREDICATES.find(([iri]) => iri === predicate) ?? [];
    if (relation === undefined) {
      return mappings.state(mapping, {
        kind: 'AnnotationAssertion',
        property: entity('AnnotationProperty', predicate),
        subject: { kind: 'Iri', iri: subject },
        value: { kind: 'Iri', iri: object },
      });
    }
    const kindIn = (column: string): EntityKind | undefined =>
      kindOfWord(value(column) || this.metadata.get(column)) ?? kind;
    const first = { iri: subject, kind: kindIn('subject_type') };
    mappings.relate(mapping, first, relation, { iri: object, kind: kindIn('object_type') });
  }

  private reject(mapping: Mapping, curies: readonly string[], faulty: number): void {
    const curie = curies[faulty];
    const [message, remedy] = curie.includes(':')
      ? [`The prefix of ${curie} is not declared`, 'Add it to the curie_map']
      : [`The ${TRIPLE_COLUMNS[faulty]} “${curie}” is no identifier`, 'Write it as prefix:name'];
    this.mappings.reject(mapping, message, remedy);
  }
}
