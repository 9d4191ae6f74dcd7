import { NO_ANNOTATIONS, type Annotation, type Axiom } from '../../../model/axioms.ts';
import { statement, type Header, type Parsed, type Statement } from '../../../model/document.ts';
import { NO_SCRIPT } from '../../../model/script.ts';
import { PLAIN, type Iri } from '../../../model/vocabulary.ts';
import { LIMITS } from '../../limits.ts';
import { Source } from '../../source.ts';
import type { ReadContext } from '../../syntax.ts';
import type { Graph, ReadGraph, TripleId } from '../graph.ts';
import { NAMELESS_DOCUMENT } from '../iri.ts';
import { owl, rdf, type TermId } from '../terms.ts';
import { doubts } from './doubts.ts';
import { Leftovers } from './leftovers.ts';
import { ExpressionReader } from './read-expressions.ts';
import { AXIOM_TYPES, NodeAxiomReader } from './read-node-axioms.ts';
import { TripleAxiomReader } from './read-triple-axioms.ts';
import { Reifications, type Triple } from './reifications.ts';
import { Malformed, GraphSource } from './source.ts';

/** Hears of each statement and the triples that it is made of, the main one first. */
type Provenance = (statement: Statement, triples: readonly TripleId[]) => void;

/**
 * Reads a graph as an ontology, by the W3C's “Mapping to RDF Graphs”. It also takes what the mapping
 * rejects but files are full of: missing declarations and types, shared nodes, and OWL 1's forms.
 */
export class OntologyReader {
  readonly source: GraphSource;
  readonly leftovers: Leftovers;
  readonly parsed: Parsed;

  private readonly graph: Graph;
  private readonly tripleAxioms: TripleAxiomReader;
  private readonly nodeAxioms: NodeAxiomReader;
  private readonly reifications: Reifications;
  private readonly statements: Statement[] = [];
  /** The nodes whose annotations belong to an axiom or to the ontology, and are no assertions. */
  private readonly annotated = new Set<TermId>();
  private readonly ontologies = new Set<TermId>();

  constructor(
    { graph, prefixes, text }: ReadGraph,
    context: ReadContext,
    private readonly provenance?: Provenance,
  ) {
    this.graph = graph;
    const source = (this.source = new GraphSource(graph, context));
    const located = new Source(text, context.name);
    const expressions = new ExpressionReader(source, located);
    this.tripleAxioms = new TripleAxiomReader(source, expressions);
    this.nodeAxioms = new NodeAxiomReader(source, expressions, this.tripleAxioms);
    this.reifications = new Reifications(source);
    this.leftovers = new Leftovers(source);
    this.findAnnotatedNodes();
    const axiomNames = [...this.annotated].flatMap((node) => graph.iriOf(node) ?? []);
    const header = { ...this.header(), prefixes };
    graph.forEach((triple) => {
      context.budget.tick();
      this.read(triple);
    });
    const { statements } = this;
    const unmapped = this.leftovers.unmapped();
    const diagnostics = doubts(graph, this.tripleAxioms, source.kinds, located);
    this.parsed = { header, statements, unmapped, script: NO_SCRIPT, diagnostics, axiomNames };
  }

  private findAnnotatedNodes(): void {
    const { graph } = this;
    for (const node of this.reifications.nodes.keys()) this.annotated.add(node);
    graph.forEach((triple) => {
      if (graph.predicate(triple) !== rdf.type) return;
      const type = graph.object(triple);
      if (type === owl.Ontology) this.ontologies.add(graph.subject(triple));
      else if (AXIOM_TYPES.includes(type)) this.annotated.add(graph.subject(triple));
    });
  }

  private header(): Omit<Header, 'prefixes'> {
    const { graph, source } = this;
    const imports = new Set<Iri>();
    const importers = new Set<TermId>();
    const mentioned = new Set<TermId>();
    graph.forEach((triple) => {
      const object = graph.object(triple);
      const iri = graph.iriOf(object);
      const isImport = graph.predicate(triple) === owl.imports && iri !== undefined;
      if (isImport) {
        imports.add(iri.startsWith(PLAIN) ? iri.slice(PLAIN.length) : iri);
        importers.add(graph.subject(triple));
        source.taken.push(triple);
      }
      const byAnother =
        this.ontologies.has(graph.subject(triple)) && graph.subject(triple) !== object;
      if (byAnother && graph.predicate(triple) !== owl.versionIRI) mentioned.add(object);
    });
    const candidates = [...this.ontologies, ...importers];
    const main = candidates.find((each) => !mentioned.has(each)) ?? candidates.at(0);
    if (main === undefined) return { imports: [], annotations: NO_ANNOTATIONS };
    source.take(main, rdf.type, owl.Ontology);
    const version = graph.value(main, owl.versionIRI);
    const versionIri = version === undefined ? undefined : graph.iriOf(version);
    if (versionIri !== undefined) source.take(main, owl.versionIRI);
    const annotations = this.annotationsOf(main, 0);
    this.annotated.add(main);
    this.leftovers.use(source.taken.splice(0));
    const iri = graph.iriOf(main);
    return {
      ...(iri !== undefined && iri !== NAMELESS_DOCUMENT && { iri }),
      ...(versionIri !== undefined && { versionIri }),
      imports: [...imports],
      annotations,
    };
  }

  private read(triple: TripleId): void {
    const { graph } = this;
    const subject = graph.subject(triple);
    const predicate = graph.predicate(triple);
    const object = graph.object(triple);
    try {
      if (this.annotated.has(subject) && this.readAnnotatedNode(triple)) return;
      this.source.taken.push(triple);
      const axiom = this.tripleAxioms.axiom(subject, predicate, object);
      if (axiom !== undefined) this.state(axiom, triple);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.leftovers.reject(triple, error.message);
    } finally {
      this.source.taken.length = 0;
    }
  }

  /** False if the triple is to be read as any other. */
  private readAnnotatedNode(triple: TripleId): boolean {
    const { graph, source, reifications } = this;
    const node = graph.subject(triple);
    const predicate = graph.predicate(triple);
    const annotates = reifications.nodes.get(node);
    if (predicate === rdf.type && AXIOM_TYPES.includes(graph.object(triple))) {
      source.taken.push(triple);
      const axiom = this.nodeAxioms.axiom(node, graph.object(triple));
      if (axiom !== undefined) this.record(axiom, this.annotationsOf(node, 0), triple);
    } else if (predicate === owl.annotatedSource && annotates !== undefined) {
      if (reifications.isAttached(node) || this.annotated.has(annotates[0])) return true;
      // The annotated triple is missing. The OWL API reads the axiom all the same.
      source.taken.push(triple);
      const axiom = this.tripleAxioms.axiom(...annotates);
      if (axiom !== undefined) this.record(axiom, this.reified(node, 0), triple);
    } else return this.isAnnotation(triple);
    return true;
  }

  private state(axiom: Axiom, triple: TripleId): void {
    const nodes = this.reifications.of(triple);
    if (nodes.length === 0) this.record(axiom, NO_ANNOTATIONS, triple);
    const { taken } = this.source;
    const shared = taken.length;
    for (const node of nodes) {
      // Reading it again takes the triples of any expression that the node has a copy of.
      this.tripleAxioms.axiom(...(this.reifications.nodes.get(node) as Triple));
      this.record(axiom, this.reified(node, 0), triple);
      taken.length = shared;
    }
  }

  private record(axiom: Axiom, annotations: readonly Annotation[], main: TripleId): void {
    const made = statement(axiom, annotations, this.graph.start(main), this.graph.end(main));
    this.statements.push(made);
    this.leftovers.use(this.source.taken);
    this.provenance?.(made, this.source.taken);
  }

  /** Takes an `owl:Axiom` or `owl:Annotation` node, and returns its annotations. */
  private reified(node: TermId, depth: number): readonly Annotation[] {
    const { source } = this;
    source.take(node, rdf.type, owl.Axiom);
    source.take(node, rdf.type, owl.Annotation);
    source.take(node, owl.annotatedSource);
    source.take(node, owl.annotatedProperty);
    source.take(node, owl.annotatedTarget);
    return this.annotationsOf(node, depth);
  }

  private annotationsOf(node: TermId, depth: number): readonly Annotation[] {
    const { graph, source } = this;
    const annotations: Annotation[] = [];
    for (const triple of graph.about(node)) {
      if (!this.isAnnotation(triple)) continue;
      source.taken.push(triple);
      const property = source.entity('AnnotationProperty', graph.predicate(triple));
      const value = this.tripleAxioms.annotationValue(graph.object(triple));
      const nodes = depth < LIMITS.nesting ? this.reifications.of(triple) : [];
      const nested = nodes.map((each) => this.reified(each, depth + 1));
      for (const each of nested.length > 0 ? nested : [NO_ANNOTATIONS])
        annotations.push({ kind: 'Annotation', annotations: each, property, value });
    }
    return annotations.length > 0 ? annotations : NO_ANNOTATIONS;
  }

  private isAnnotation(triple: TripleId): boolean {
    const { kinds } = this.source;
    const predicate = this.graph.predicate(triple);
    if (this.source.isStructure(this.graph.object(triple))) return false;
    return !kinds.is(predicate, 'reserved') || kinds.is(predicate, 'AnnotationProperty');
  }
}
