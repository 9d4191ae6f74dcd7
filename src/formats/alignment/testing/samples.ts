/** Two ontologies and a mapping whose two Reader correspondences cannot both hold. */
export const LIBRARY = `@prefix : <http://library.example/lib#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:Person a owl:Class .
:Book a owl:Class .
:Reader a owl:Class ; rdfs:subClassOf :Person .
:wrote a owl:ObjectProperty .
:title a owl:DatatypeProperty .
`;

export const SHOP = `@prefix : <http://shop.example/shop#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:Person a owl:Class ; owl:disjointWith :Device .
:Device a owl:Class .
:Reader a owl:Class ; rdfs:subClassOf :Device .
:Volume a owl:Class .
:authored a owl:ObjectProperty .
:name a owl:DatatypeProperty .
`;

export type SampleMapping = readonly [
  first: string,
  relation: string,
  second: string,
  confidence: string,
];

export const MAPPINGS: readonly SampleMapping[] = [
  ['Person', '=', 'Person', '0.9'],
  ['Reader', '=', 'Reader', '0.4'],
  ['Book', '=', 'Volume', '0.2'],
];

export function alignmentText(mappings: readonly SampleMapping[]): string {
  const cells = mappings.map(
    ([first, relation, second, confidence]) => `  <map><Cell>
    <entity1 rdf:resource="http://library.example/lib#${first}"/>
    <entity2 rdf:resource="http://shop.example/shop#${second}"/>
    <relation>${relation.replace('<', '&lt;')}</relation><measure>${confidence}</measure>
  </Cell></map>\n`,
  );
  return `<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment"
  xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<Alignment>
  <!-- From the matcher -->
  <onto1>http://library.example/lib</onto1>
${cells.join('')}</Alignment>
</rdf:RDF>
`;
}

const PREDICATES: Readonly<Record<string, string>> = {
  '=': 'skos:exactMatch',
  '<': 'skos:broadMatch',
  '>': 'skos:narrowMatch',
};

export function sssomText(mappings: readonly SampleMapping[]): string {
  const rows = mappings.map(([first, relation, second, confidence]) =>
    [
      `lib:${first}`,
      PREDICATES[relation] ?? relation,
      `shop:${second}`,
      confidence,
      '"a ""guess"""',
    ].join('\t'),
  );
  return `# curie_map:
#   lib: http://library.example/lib#
#   shop: "http://shop.example/shop#"
# creator_id:
#   - orcid:0000-0000-0000-0001
#   - orcid:0000-0000-0000-0002
# comment: >-
#   Two lines
#   of text
subject_id\tpredicate_id\tobject_id\tconfidence\tcomment
${rows.join('\n')}
`;
}
