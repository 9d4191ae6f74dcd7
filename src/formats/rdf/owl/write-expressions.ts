import type { RuleAtom } from '../../../model/axioms.ts';
import { isThing, type Concept, type DataRange, type Role } from '../../../model/concepts.ts';
import { ANY_LITERAL, literal } from '../../../model/entities.ts';
import type { Leaf } from '../../../model/shapes.ts';
import { XSD } from '../../../model/vocabulary.ts';
import type { Graph } from '../graph.ts';
import { owl, rdf, rdfs, swrl, type TermId } from '../terms.ts';
import { QUALIFIED, TYPE_OF_ATOM, UNQUALIFIED, type Bound } from './tables.ts';

export type Expression = Leaf | Role | Concept | DataRange | RuleAtom;

/** What a new node says: an object for each predicate. */
export type Properties = readonly (readonly [predicate: TermId, object: TermId])[];

type Cardinality = Extract<Concept, { count: number }>;

/** Adds the triples of expressions to a graph. */
export class ExpressionWriter {
  constructor(
    private readonly graph: Graph,
    /** The label for an anonymous individual's id. */
    private readonly labelOf: (id: string) => string,
  ) {}

  /** The term that stands for it. */
  term(expression: Expression): TermId {
    const { graph } = this;
    switch (expression.kind) {
      case 'Literal':
        return graph.literal(expression);
      case 'AnonymousIndividual':
        return graph.blank(this.labelOf(expression.id));
      case 'Variable': {
        const variable = graph.iri(expression.iri);
        graph.add(variable, rdf.type, swrl.Variable);
        return variable;
      }
      case 'ObjectInverseOf':
        return this.node(undefined, [[owl.inverseOf, this.term(expression.property)]]);
      default:
        return 'iri' in expression ? graph.iri(expression.iri) : this.compound(expression);
    }
  }

  list(expressions: readonly Expression[]): TermId {
    return this.graph.list(expressions.map((each) => this.term(each)));
  }

  node(type: TermId | undefined, properties: Properties): TermId {
    const node = this.graph.blank();
    if (type !== undefined) this.graph.add(node, rdf.type, type);
    for (const [predicate, object] of properties) this.graph.add(node, predicate, object);
    return node;
  }

  private compound(term: Exclude<Concept | DataRange | RuleAtom, Leaf>): TermId {
    switch (term.kind) {
      case 'ObjectIntersectionOf':
        return this.node(owl.Class, [[owl.intersectionOf, this.list(term.operands)]]);
      case 'ObjectUnionOf':
        return this.node(owl.Class, [[owl.unionOf, this.list(term.operands)]]);
      case 'ObjectComplementOf':
        return this.node(owl.Class, [[owl.complementOf, this.term(term.operand)]]);
      case 'ObjectOneOf':
        return this.node(owl.Class, [[owl.oneOf, this.list(term.individuals)]]);
      case 'ObjectSomeValuesFrom':
        return this.restriction(term.role, owl.someValuesFrom, term.filler);
      case 'ObjectAllValuesFrom':
        return this.restriction(term.role, owl.allValuesFrom, term.filler);
      case 'ObjectHasValue':
        return this.restriction(term.role, owl.hasValue, term.individual);
      case 'ObjectHasSelf':
        return this.restriction(term.role, owl.hasSelf, literal('true', `${XSD}boolean`));
      case 'DataSomeValuesFrom':
        return this.restriction(term.attribute, owl.someValuesFrom, term.range);
      case 'DataAllValuesFrom':
        return this.restriction(term.attribute, owl.allValuesFrom, term.range);
      case 'DataHasValue':
        return this.restriction(term.attribute, owl.hasValue, term.value);
      case 'DataIntersectionOf':
        return this.node(rdfs.Datatype, [[owl.intersectionOf, this.list(term.operands)]]);
      case 'DataUnionOf':
        return this.node(rdfs.Datatype, [[owl.unionOf, this.list(term.operands)]]);
      case 'DataComplementOf':
        return this.node(rdfs.Datatype, [[owl.datatypeComplementOf, this.term(term.operand)]]);
      case 'DataOneOf':
        return this.node(rdfs.Datatype, [[owl.oneOf, this.list(term.values)]]);
      case 'DatatypeRestriction': {
        const facets = term.facets.map(({ facet, value }) =>
          this.node(undefined, [[this.graph.iri(facet), this.term(value)]]),
        );
        return this.node(rdfs.Datatype, [
          [owl.onDatatype, this.term(term.datatype)],
          [owl.withRestrictions, this.graph.list(facets)],
        ]);
      }
      case 'At':
        throw new RangeError('RDF has no @ operator: leave such axioms out first');
      default:
        return 'count' in term ? this.cardinality(term) : this.atom(term);
    }
  }

  private restriction(property: Expression, quantifier: TermId, operand: Expression): TermId {
    return this.node(owl.Restriction, [
      [owl.onProperty, this.term(property)],
      [quantifier, this.term(operand)],
    ]);
  }

  private cardinality(term: Cardinality): TermId {
    const bound = term.kind.replace(/^(?:Object|Data)|Cardinality$/g, '') as Bound;
    const count = literal(String(term.count), `${XSD}nonNegativeInteger`);
    const isObject = 'role' in term;
    const property = isObject ? term.role : term.attribute;
    const isUnqualified = isObject
      ? isThing(term.filler)
      : term.range.kind === 'Datatype' && term.range.iri === ANY_LITERAL.iri;
    if (isUnqualified) return this.restriction(property, UNQUALIFIED[bound], count);
    const node = this.restriction(property, QUALIFIED[bound], count);
    if (isObject) this.graph.add(node, owl.onClass, this.term(term.filler));
    else this.graph.add(node, owl.onDataRange, this.term(term.range));
    return node;
  }

  private atom(atom: RuleAtom): TermId {
    const type = TYPE_OF_ATOM[atom.kind];
    if (atom.kind === 'BuiltInAtom') {
      return this.node(type, [
        [swrl.builtin, this.graph.iri(atom.builtIn)],
        [swrl.arguments, this.list(atom.values)],
      ]);
    }
    const parts: [TermId, Expression][] = [];
    if ('concept' in atom) parts.push([swrl.classPredicate, atom.concept]);
    if ('range' in atom) parts.push([swrl.dataRange, atom.range]);
    if ('role' in atom) parts.push([swrl.propertyPredicate, atom.role]);
    if ('attribute' in atom) parts.push([swrl.propertyPredicate, atom.attribute]);
    parts.push([swrl.argument1, 'subject' in atom ? atom.subject : atom.value]);
    if ('object' in atom) parts.push([swrl.argument2, atom.object]);
    if ('attribute' in atom) parts.push([swrl.argument2, atom.value]);
    return this.node(
      type,
      parts.map(([predicate, part]) => [predicate, this.term(part)]),
    );
  }
}
