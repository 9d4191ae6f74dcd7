import type { Axiom, DataArgument, IndividualArgument } from '../../../model/axioms.ts';
import type { RuleAtom, Variable } from '../../../model/axioms.ts';
import { owl, rdf, swrl, type TermId } from '../terms.ts';
import type { ExpressionReader } from './read-expressions.ts';
import type { TripleAxiomReader } from './read-triple-axioms.ts';
import { Malformed, type GraphSource } from './source.ts';
import { ATOMS } from './tables.ts';

/** The types of the nodes that stand for an axiom. */
export const AXIOM_TYPES: readonly TermId[] = [
  owl.AllDisjointClasses,
  owl.AllDisjointProperties,
  owl.AllDifferent,
  owl.NegativePropertyAssertion,
  swrl.Imp,
];

/** Reads the axioms that are a node of their own. Throws `Malformed`. */
export class NodeAxiomReader {
  constructor(
    private readonly source: GraphSource,
    private readonly expressions: ExpressionReader,
    private readonly triples: TripleAxiomReader,
  ) {}

  /** `undefined` for a list of fewer than two members, which says nothing. */
  axiom(node: TermId, type: TermId): Axiom | undefined {
    const { source, expressions } = this;
    if (type === owl.NegativePropertyAssertion) return this.negativeAssertion(node);
    if (type === swrl.Imp)
      return {
        kind: 'DLSafeRule',
        body: this.atoms(node, swrl.body),
        head: this.atoms(node, swrl.head),
      };
    const members = source.list(
      source.take(node, owl.distinctMembers) ?? source.require(node, owl.members),
    );
    if (members.length < 2) return undefined;
    if (type === owl.AllDisjointProperties) return this.triples.properties('Disjoint', members);
    if (type === owl.AllDisjointClasses)
      return {
        kind: 'DisjointClasses',
        operands: members.map((each) => expressions.concept(each)),
      };
    return {
      kind: 'DifferentIndividuals',
      operands: members.map((each) => source.individual(each)),
    };
  }

  private negativeAssertion(node: TermId): Axiom {
    const { source, expressions } = this;
    const subject = source.individual(source.require(node, owl.sourceIndividual));
    const property = source.require(node, owl.assertionProperty);
    const target = source.take(node, owl.targetValue) ?? source.require(node, owl.targetIndividual);
    const value = source.graph.literalOf(target);
    if (value !== undefined) {
      const attribute = expressions.attribute(property);
      return { kind: 'NegativeDataPropertyAssertion', attribute, subject, value };
    }
    const role = expressions.role(property);
    return {
      kind: 'NegativeObjectPropertyAssertion',
      role,
      subject,
      object: source.individual(target),
    };
  }

  private atoms(rule: TermId, side: TermId): RuleAtom[] {
    return this.source.list(this.source.take(rule, side) ?? rdf.nil).map((each) => this.atom(each));
  }

  private atom(node: TermId): RuleAtom {
    const { source, expressions } = this;
    const part = (predicate: TermId): TermId => source.require(node, predicate);
    const individual = (predicate: TermId): IndividualArgument =>
      this.variable(part(predicate)) ?? source.individual(part(predicate));
    const data = (term: TermId): DataArgument => this.variable(term) ?? source.literal(term);
    const kind = ATOMS.get(part(rdf.type));
    switch (kind) {
      case 'ClassAtom': {
        const concept = expressions.concept(part(swrl.classPredicate));
        return { kind, concept, subject: individual(swrl.argument1) };
      }
      case 'DataRangeAtom': {
        const range = expressions.dataRange(part(swrl.dataRange));
        return { kind, range, value: data(part(swrl.argument1)) };
      }
      case 'ObjectPropertyAtom': {
        const role = expressions.role(part(swrl.propertyPredicate));
        return {
          kind,
          role,
          subject: individual(swrl.argument1),
          object: individual(swrl.argument2),
        };
      }
      case 'DataPropertyAtom': {
        const attribute = expressions.attribute(part(swrl.propertyPredicate));
        const subject = individual(swrl.argument1);
        return { kind, attribute, subject, value: data(part(swrl.argument2)) };
      }
      case 'BuiltInAtom': {
        const builtIn = part(swrl.builtin);
        source.take(builtIn, rdf.type, swrl.Builtin);
        const values = source.list(part(swrl.arguments)).map(data);
        return { kind, builtIn: source.iri(builtIn), values };
      }
      case 'SameIndividualAtom':
      case 'DifferentIndividualsAtom':
        return { kind, subject: individual(swrl.argument1), object: individual(swrl.argument2) };
      case undefined:
        throw new Malformed('an atom of a rule has no known type');
    }
  }

  private variable(term: TermId): Variable | undefined {
    if (!this.source.kinds.is(term, 'Variable')) return undefined;
    this.source.take(term, rdf.type, swrl.Variable);
    return { kind: 'Variable', iri: this.source.iri(term) };
  }
}
