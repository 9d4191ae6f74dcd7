import { and, inverse, not, or } from '../../../model/concepts.ts';
import type { Concept, DataRange, FacetRestriction, Role } from '../../../model/concepts.ts';
import { ANY_LITERAL, THING, type DataProperty } from '../../../model/entities.ts';
import { LIMITS } from '../../limits.ts';
import type { Source } from '../../source.ts';
import { NONE } from '../graph.ts';
import { isFacet, owl, rdfs, type TermId } from '../terms.ts';
import { Malformed, type GraphSource } from './source.ts';
import { BOUNDS, type Bound } from './tables.ts';

export const BOOLEAN_CONSTRUCTORS = [owl.intersectionOf, owl.unionOf, owl.complementOf, owl.oneOf];

const DATA_CONSTRUCTORS = [...BOOLEAN_CONSTRUCTORS, owl.datatypeComplementOf, owl.onDatatype];
const CLASS_CONSTRUCTORS = [...BOOLEAN_CONSTRUCTORS, owl.onProperty];
const QUANTIFIERS = [
  ...[owl.someValuesFrom, owl.allValuesFrom, owl.hasValue, owl.hasSelf],
  ...BOUNDS.keys(),
];

/** How many times over a graph's blank nodes may be expanded, since sharing can double at each level. */
const SHARING = { factor: 20, allowance: 500_000 };

/** Reads class expressions, data ranges and roles. Throws `Malformed`. */
export class ExpressionReader {
  /** The nodes being read, outermost first. */
  private readonly open: TermId[] = [];
  private allowance: number;

  constructor(
    private readonly source: GraphSource,
    private readonly text: Source,
  ) {
    this.allowance = SHARING.allowance + SHARING.factor * source.graph.size;
  }

  role(term: TermId): Role {
    const { source } = this;
    if (!source.graph.isBlank(term)) {
      if (source.kinds.logicalKind(term) === 'DataProperty')
        throw new Malformed('a data property stands where an object property is needed');
      return source.entity('ObjectProperty', term);
    }
    return this.inside(term, () => inverse(this.role(source.require(term, owl.inverseOf))));
  }

  attribute(term: TermId): DataProperty {
    if (this.source.kinds.logicalKind(term, true) === 'ObjectProperty')
      throw new Malformed('an object property stands where a data property is needed');
    return this.source.entity('DataProperty', term);
  }

  concept(term: TermId): Concept {
    if (term === rdfs.Resource) return THING;
    if (!this.source.graph.isBlank(term)) return this.source.entity('Class', term);
    return this.inside(term, () => {
      const constructor = this.firstOf(term, CLASS_CONSTRUCTORS, 'a blank node describes no class');
      return this.classBy(term, constructor, this.source.require(term, constructor));
    });
  }

  /** The class that one triple of a node describes, such as its `owl:unionOf`. */
  classBy(node: TermId, constructor: TermId, operand: TermId): Concept {
    const { source } = this;
    switch (constructor) {
      case owl.intersectionOf:
        return and(this.concepts(operand));
      case owl.unionOf:
        return or(this.concepts(operand));
      case owl.complementOf:
        return not(this.concept(operand));
      case owl.oneOf: {
        const individuals = source.list(operand).map((each) => source.individual(each));
        return individuals.length === 0 ? or([]) : { kind: 'ObjectOneOf', individuals };
      }
      default:
        return this.restriction(node, operand);
    }
  }

  concepts(list: TermId): Concept[] {
    return this.source.list(list).map((each) => this.concept(each));
  }

  dataRange(term: TermId): DataRange {
    if (!this.source.graph.isBlank(term)) return this.source.entity('Datatype', term);
    return this.inside(term, () => {
      const constructor = this.firstOf(term, DATA_CONSTRUCTORS, 'a blank node describes no range');
      return this.dataRangeBy(term, constructor, this.source.require(term, constructor));
    });
  }

  dataRangeBy(node: TermId, constructor: TermId, operand: TermId): DataRange {
    const { source } = this;
    switch (constructor) {
      case owl.intersectionOf:
      case owl.unionOf: {
        const operands = source.list(operand).map((each) => this.dataRange(each));
        if (operands.length === 0) throw new Malformed('a list of data ranges is empty');
        const kind = constructor === owl.unionOf ? 'DataUnionOf' : 'DataIntersectionOf';
        return operands.length === 1 ? operands[0] : { kind, operands };
      }
      case owl.oneOf: {
        const values = source.list(operand).map((each) => source.literal(each));
        if (values.length === 0) return { kind: 'DataComplementOf', operand: ANY_LITERAL };
        return { kind: 'DataOneOf', values };
      }
      case owl.onDatatype: {
        const datatype = source.entity('Datatype', operand);
        const nodes = source.list(source.require(node, owl.withRestrictions));
        const facets = nodes.flatMap((each) => this.facets(each));
        return facets.length === 0 ? datatype : { kind: 'DatatypeRestriction', datatype, facets };
      }
      default:
        return { kind: 'DataComplementOf', operand: this.dataRange(operand) };
    }
  }

  private facets(node: TermId): FacetRestriction[] {
    const { source } = this;
    const { graph } = source;
    const triples = graph.about(node).filter((each) => isFacet(source.iri(graph.predicate(each))));
    if (triples.length === 0) throw new Malformed('a facet is missing');
    return triples.map((triple) => {
      source.taken.push(triple);
      const value = source.literal(graph.object(triple));
      return { kind: 'FacetRestriction', facet: source.iri(graph.predicate(triple)), value };
    });
  }

  private restriction(node: TermId, property: TermId): Concept {
    const { source } = this;
    const quantifier = this.firstOf(
      node,
      QUANTIFIERS,
      'a restriction says nothing of its property',
    );
    const operand = source.require(node, quantifier);
    const bound = BOUNDS.get(quantifier);
    if (bound !== undefined) return this.cardinality(node, property, bound, operand);
    if (quantifier === owl.hasSelf) {
      if (!/^\s*(?:true|1)\s*$/i.test(source.literal(operand).lexical))
        throw new Malformed('owl:hasSelf is not true');
      return { kind: 'ObjectHasSelf', role: this.role(property) };
    }
    const isData = this.isData(property, operand);
    if (quantifier === owl.hasValue) {
      return isData
        ? {
            kind: 'DataHasValue',
            attribute: this.attribute(property),
            value: source.literal(operand),
          }
        : {
            kind: 'ObjectHasValue',
            role: this.role(property),
            individual: source.individual(operand),
          };
    }
    const which = quantifier === owl.someValuesFrom ? 'SomeValuesFrom' : 'AllValuesFrom';
    return isData
      ? {
          kind: `Data${which}`,
          attribute: this.attribute(property),
          range: this.dataRange(operand),
        }
      : { kind: `Object${which}`, role: this.role(property), filler: this.concept(operand) };
  }

  private cardinality(node: TermId, property: TermId, bound: Bound, number: TermId): Concept {
    const { source } = this;
    const { lexical } = source.literal(number);
    const count = Number(lexical);
    if (!/^\s*\+?\d+(?:\.0*)?\s*$/.test(lexical) || !Number.isSafeInteger(count))
      throw new Malformed(`the cardinality “${lexical}” is no natural number`);
    const qualifier = source.take(node, owl.onClass) ?? source.take(node, owl.onDataRange);
    if (this.isData(property, qualifier)) {
      const range = qualifier === undefined ? ANY_LITERAL : this.dataRange(qualifier);
      return { kind: `Data${bound}Cardinality`, count, attribute: this.attribute(property), range };
    }
    const filler = qualifier === undefined ? THING : this.concept(qualifier);
    return { kind: `Object${bound}Cardinality`, count, role: this.role(property), filler };
  }

  private isData(property: TermId, filler: TermId | undefined): boolean {
    const { kinds } = this.source;
    const data = filler !== undefined && kinds.isDataRange(filler);
    return kinds.logicalKind(property, data) === 'DataProperty';
  }

  private firstOf(node: TermId, predicates: readonly TermId[], otherwise: string): TermId {
    const { graph } = this.source;
    for (let each = graph.first(node); each !== NONE; each = graph.next(each))
      if (predicates.includes(graph.predicate(each))) return graph.predicate(each);
    throw new Malformed(otherwise);
  }

  private inside<Result>(node: TermId, read: () => Result): Result {
    const { source, open } = this;
    if (open.includes(node)) throw new Malformed('an expression contains itself');
    if (open.length >= LIMITS.nesting) this.refuse(`are nested more than ${LIMITS.nesting} deep`);
    const takenBefore = source.taken.length;
    source.takeTypes(node);
    open.push(node);
    try {
      return read();
    } finally {
      open.pop();
      if (open.length === 0) this.allowance -= source.taken.length - takenBefore;
      if (source.taken.length > this.allowance)
        this.refuse('are shared too often to be written out');
    }
  }

  private refuse(fault: string): never {
    const { graph, taken } = this.source;
    const remedy = 'Give the inner expressions names of their own';
    this.text.fail(graph.start(taken[0]), `Blank nodes ${fault}`, remedy);
  }
}
