import type { Axiom, LogicalAxiom } from '../model/axioms.ts';
import type { Document } from '../model/document.ts';
import type { Entity } from '../model/entities.ts';
import type { Lexicon } from '../model/lexicon.ts';
import type { Ontology } from '../model/ontology.ts';
import { localName, PLAIN, RDFS_LABEL, STANDARD_PREFIXES, type Iri } from '../model/vocabulary.ts';
import { commonestNamespace } from './abbreviation.ts';
import { composed } from './dl/tokens.ts';
import type { Surroundings } from './syntax.ts';
import { TypoIndex } from './typos.ts';

const known = new WeakMap<Ontology, Surroundings>();

/** The ontology's names, as a second file or a flag sees them. The view follows later edits. */
export function surroundingsOf(ontology: Ontology): Surroundings {
  let surroundings = known.get(ontology);
  if (surroundings === undefined) known.set(ontology, (surroundings = viewOf(ontology)));
  return surroundings;
}

function viewOf(ontology: Ontology): Surroundings {
  const named = (iri: Iri): Entity[] => ontology.lexicon.named(iri);
  const byLocalName = new NameIndex(ontology, (iri) => [localName(iri)]);
  const byLabel = new NameIndex(ontology, labelsOf);
  const withLocalName = (name: string): Entity[] =>
    byLocalName.get(name).flatMap(named).filter(isOwn);
  const byFoldedName = new NameIndex(ontology, (iri, lexicon) =>
    [localName(iri), ...labelsOf(iri, lexicon)].map(folded),
  );
  const typos = new TypoIndex();
  let typosRevision = 0;
  return {
    named,
    withLocalName,
    withLabel(label) {
      const { lexicon } = ontology;
      const bearers = byLabel.get(label);
      const chosen = bearers.filter((iri) => composed(lexicon.label(iri) ?? '') === label);
      const entities = chosen.length === 1 ? named(chosen[0]) : chosen.flatMap(named);
      if (entities.length > 0) return entities;
      return bearers
        .filter((iri) => labelsOf(iri, lexicon).map(composed).includes(label))
        .flatMap(named);
    },
    withNameLike: (name) => byFoldedName.get(folded(name)).flatMap(named).filter(isOwn),
    rangesOf: (iri) => rangesOf(iri, ontology.derived(attributeAxioms)),
    similarNames(name) {
      const { lexicon } = ontology;
      for (const iri of lexicon.touchedSince(typosRevision)) typos.add(localName(iri));
      typosRevision = lexicon.revision;
      return typos.near(name).filter((each) => withLocalName(each).length > 0);
    },
    prefixes: new Map(
      ontology.files.toReversed().flatMap(({ document }) => [...document.header.prefixes]),
    ),
    namespace: namespaceFor(ontology.files.at(0)?.document),
  };
}

/** One spelling for `hasAdvisor`, `Has advisor` and `HAS_ADVISOR`. */
export function folded(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}

function attributeAxioms({ axioms }: Ontology): LogicalAxiom[] {
  return axioms.filter(bearsOnRanges);
}

export function bearsOnRanges({ kind }: Axiom): boolean {
  return kind === 'DataPropertyRange' || kind === 'SubDataPropertyOf';
}

function rangesOf(iri: Iri, axioms: readonly LogicalAxiom[]): Entity[] {
  const attributes = new Set([iri]);
  const ranges: Entity[] = [];
  for (const attribute of attributes) {
    for (const axiom of axioms) {
      if (axiom.kind === 'SubDataPropertyOf' && axiom.sub.iri === attribute)
        attributes.add(axiom.sup.iri);
      if (axiom.kind !== 'DataPropertyRange' || axiom.attribute.iri !== attribute) continue;
      const range = axiom.range.kind === 'DatatypeRestriction' ? axiom.range.datatype : axiom.range;
      if (range.kind === 'Datatype') ranges.push(range);
    }
  }
  return ranges;
}

/** `Thing` and `label` stay free for an ontology's own entities. */
function isOwn({ iri }: Entity): boolean {
  if (!iri.startsWith('http://www.w3.org/')) return true;
  return ![...STANDARD_PREFIXES.values()].some((namespace) => iri.startsWith(namespace));
}

/** Where a new plain name belongs. */
export function namespaceFor(main: Document | undefined): Iri {
  if (main === undefined) return PLAIN;
  const { prefixes, iri } = main.header;
  const declared = prefixes.get('');
  if (main.format === 'dl' || (declared !== undefined && /[#/]$/.test(declared)))
    return declared ?? PLAIN;
  const ofOntology = iri === undefined ? PLAIN : /[#/]$/.test(iri) ? iri : `${iri}#`;
  return commonestNamespace(main.statements) ?? ofOntology;
}

function labelsOf(iri: Iri, lexicon: Lexicon): string[] {
  const labels: string[] = [];
  for (const { axiom } of lexicon.annotationsOf(iri))
    if (axiom.property.iri === RDFS_LABEL && axiom.value.kind === 'Literal')
      labels.push(axiom.value.lexical);
  return labels;
}

/** The IRIs that have ever had a name. It is built when first needed, and then only catches up. */
class NameIndex {
  private readonly bearers = new Map<string, Iri[]>();
  private revision = 0;

  constructor(
    private readonly ontology: Ontology,
    private readonly namesOf: (iri: Iri, lexicon: Lexicon) => readonly string[],
  ) {}

  get(name: string): readonly Iri[] {
    const { lexicon } = this.ontology;
    if (lexicon.revision > this.revision) {
      for (const iri of new Set(lexicon.touchedSince(this.revision)))
        for (const each of this.namesOf(iri, lexicon)) this.add(composed(each), iri);
      this.revision = lexicon.revision;
    }
    return this.bearers.get(name) ?? [];
  }

  private add(name: string, iri: Iri): void {
    const bearers = this.bearers.get(name);
    if (bearers === undefined) this.bearers.set(name, [iri]);
    else if (!bearers.includes(iri)) bearers.push(iri);
  }
}
