import { isFormula, type Annotation, type Axiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import type { Content, Header, Statement } from '../../../model/document.ts';
import { missingDeclarations, owlPart } from '../../owl-part.ts';
import type { Loss } from '../../syntax.ts';
import { Graph } from '../graph.ts';
import { pairwise } from '../pairwise.ts';
import { owl, rdf, rdfs, swrl, type TermId } from '../terms.ts';
import { TurtleReader } from '../turtle/read.ts';
import { blankLabel } from '../turtle/terms.ts';
import type { Triple } from './reifications.ts';
import { TYPE_OF_CHARACTERISTIC, TYPE_OF_ENTITY } from './tables.ts';
import { ExpressionWriter, type Expression, type Properties } from './write-expressions.ts';

/** The graph that says what a document does, and a list of what no graph can say. */
export function graphOf(content: Content): { graph: Graph; losses: Loss[] } {
  const { statements, losses } = owlPart(content, { triples: true });
  const writer = new OntologyWriter();
  writer.header(content.header);
  for (const each of missingDeclarations(statements)) writer.statement(each);
  for (const each of statements) writer.statement(each);
  const lines = content.unmapped.filter(({ kind }) => kind === 'triple').map(({ text }) => text);
  const context = { name: 'the unmapped triples', budget: new Budget() };
  return {
    graph: new TurtleReader(lines.join('\n'), context, undefined, writer.graph).graph,
    losses,
  };
}

/** Adds statements to a graph, by the W3C's “Mapping to RDF Graphs”. */
export class OntologyWriter {
  readonly graph = new Graph();
  private readonly expressions: ExpressionWriter;
  /** Those of the statement being written. */
  private annotations: readonly Annotation[] = [];

  constructor(labelOf: (id: string) => string = blankLabel) {
    this.expressions = new ExpressionWriter(this.graph, labelOf);
  }

  header({ iri, versionIri, imports, annotations }: Header): void {
    const { graph } = this;
    const ontology = iri === undefined ? graph.blank() : graph.iri(iri);
    graph.add(ontology, rdf.type, owl.Ontology);
    if (versionIri !== undefined) graph.add(ontology, owl.versionIRI, graph.iri(versionIri));
    for (const each of imports) graph.add(ontology, owl.imports, graph.iri(each));
    this.annotate(ontology, annotations);
  }

  /** The axiom must be one that OWL has. */
  statement({ axiom, annotations }: Statement): void {
    this.annotations = annotations;
    for (const each of pairwise(axiom)) this.axiom(each);
  }

  private axiom(axiom: Axiom): void {
    if (isFormula(axiom)) throw new RangeError('RDF has no formulas: leave them out first');
    const { expressions } = this;
    switch (axiom.kind) {
      case 'Declaration':
        return this.main(axiom.entity, rdf.type, TYPE_OF_ENTITY[axiom.entity.kind]);
      case 'SubClassOf':
        return this.main(axiom.sub, rdfs.subClassOf, axiom.sup);
      case 'EquivalentClasses':
        return this.pair(owl.equivalentClass, axiom.operands);
      case 'DisjointClasses':
        return this.allOrPair(owl.AllDisjointClasses, owl.disjointWith, axiom.operands);
      case 'DisjointUnion':
        return this.main(axiom.whole, owl.disjointUnionOf, expressions.list(axiom.operands));
      case 'HasKey': {
        const properties = expressions.list([...axiom.roles, ...axiom.attributes]);
        return this.main(axiom.concept, owl.hasKey, properties);
      }
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
      case 'SubAnnotationPropertyOf':
        return this.main(axiom.sub, rdfs.subPropertyOf, axiom.sup);
      case 'SubPropertyChainOf':
        return this.main(axiom.sup, owl.propertyChainAxiom, expressions.list(axiom.chain));
      case 'EquivalentObjectProperties':
      case 'EquivalentDataProperties':
        return this.pair(owl.equivalentProperty, axiom.operands);
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return this.allOrPair(owl.AllDisjointProperties, owl.propertyDisjointWith, axiom.operands);
      case 'InverseObjectProperties':
        return this.pair(owl.inverseOf, axiom.operands);
      case 'ObjectPropertyDomain':
        return this.main(axiom.role, rdfs.domain, axiom.concept);
      case 'ObjectPropertyRange':
        return this.main(axiom.role, rdfs.range, axiom.concept);
      case 'DataPropertyDomain':
        return this.main(axiom.attribute, rdfs.domain, axiom.concept);
      case 'DataPropertyRange':
        return this.dataPropertyRange(axiom.attribute, axiom.range);
      case 'AnnotationPropertyDomain':
        return this.main(axiom.property, rdfs.domain, axiom.target);
      case 'AnnotationPropertyRange':
        return this.main(axiom.property, rdfs.range, axiom.target);
      case 'FunctionalDataProperty':
        return this.main(axiom.attribute, rdf.type, owl.FunctionalProperty);
      case 'DatatypeDefinition':
        return this.main(axiom.datatype, owl.equivalentClass, axiom.range);
      case 'ClassAssertion':
        return this.main(axiom.individual, rdf.type, axiom.concept);
      case 'ObjectPropertyAssertion':
        return axiom.role.kind === 'ObjectProperty'
          ? this.main(axiom.subject, this.term(axiom.role), axiom.object)
          : this.main(axiom.object, this.term(axiom.role.property), axiom.subject);
      case 'DataPropertyAssertion':
        return this.main(axiom.subject, this.term(axiom.attribute), axiom.value);
      case 'AnnotationAssertion':
        return this.main(axiom.subject, this.term(axiom.property), axiom.value);
      case 'NegativeObjectPropertyAssertion':
        return this.negative(axiom.subject, axiom.role, [
          owl.targetIndividual,
          this.term(axiom.object),
        ]);
      case 'NegativeDataPropertyAssertion':
        return this.negative(axiom.subject, axiom.attribute, [
          owl.targetValue,
          this.term(axiom.value),
        ]);
      case 'SameIndividual':
        return this.pair(owl.sameAs, axiom.operands);
      case 'DifferentIndividuals':
        return this.allOrPair(owl.AllDifferent, owl.differentFrom, axiom.operands);
      case 'DLSafeRule':
        return this.node(swrl.Imp, [
          [swrl.body, expressions.list(axiom.body)],
          [swrl.head, expressions.list(axiom.head)],
        ]);
      default:
        return this.main(axiom.role, rdf.type, TYPE_OF_CHARACTERISTIC[axiom.kind]);
    }
  }

  private term(part: Expression | TermId): TermId {
    return typeof part === 'number' ? part : this.expressions.term(part);
  }

  private main(subject: Expression, predicate: TermId, object: Expression | TermId): void {
    this.triple([this.term(subject), predicate, this.term(object)], owl.Axiom, this.annotations);
  }

  /** The W3C has an annotation share the range's node, but the OWL API can read that node only once. */
  private dataPropertyRange(attribute: Expression, range: Expression): void {
    const subject = this.term(attribute);
    this.graph.add(subject, rdfs.range, this.term(range));
    if (this.annotations.length > 0)
      this.reify([subject, rdfs.range, this.term(range)], owl.Axiom, this.annotations);
  }

  /** A name goes first, so that the axiom is found among what is said of that name. */
  private pair(predicate: TermId, operands: readonly Expression[]): void {
    const [first, second = first] = operands;
    if (!('iri' in first) && 'iri' in second) this.main(second, predicate, first);
    else this.main(first, predicate, second);
  }

  private allOrPair(type: TermId, predicate: TermId, operands: readonly Expression[]): void {
    if (operands.length === 2) return this.pair(predicate, operands);
    const members = type === owl.AllDifferent ? owl.distinctMembers : owl.members;
    this.node(type, [[members, this.expressions.list(operands)]]);
  }

  private negative(subject: Expression, property: Expression, target: Properties[number]): void {
    this.node(owl.NegativePropertyAssertion, [
      [owl.sourceIndividual, this.term(subject)],
      [owl.assertionProperty, this.term(property)],
      target,
    ]);
  }

  private node(type: TermId, properties: Properties): void {
    this.annotate(this.expressions.node(type, properties), this.annotations);
  }

  private annotate(node: TermId, annotations: readonly Annotation[]): void {
    for (const { property, value, annotations: nested } of annotations)
      this.triple([node, this.term(property), this.term(value)], owl.Annotation, nested);
  }

  private triple(triple: Triple, reifiedAs: TermId, annotations: readonly Annotation[]): void {
    this.graph.add(...triple);
    if (annotations.length > 0) this.reify(triple, reifiedAs, annotations);
  }

  private reify(
    [subject, predicate, object]: Triple,
    type: TermId,
    annotations: readonly Annotation[],
  ): void {
    const node = this.expressions.node(type, [
      [owl.annotatedSource, subject],
      [owl.annotatedProperty, predicate],
      [owl.annotatedTarget, object],
    ]);
    this.annotate(node, annotations);
  }
}
