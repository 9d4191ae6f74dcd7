import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept, DataRange, Role } from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  entity,
  literal,
  TOP_ATTRIBUTE,
  type DataProperty,
  type Individual,
} from '../../model/entities.ts';
import { isStructural, roleStatementsOf, type RolePair } from './role-axioms.ts';

/** Where the names that the reasoner makes up live. */
export const INVENTED = 'urn:espalier:invented#';

/** Axioms, some of them structural, that can hold just when a given axiom fails. */
export function counterexampleTo(axiom: LogicalAxiom, prefix: string): LogicalAxiom[] {
  const builder = new Counterexample(prefix);
  return [builder.failureOf(axiom), ...builder.structure];
}

/** Does denying the axiom take `counterexampleTo`, since no concept says the opposite? */
export function needsCounterexample(axiom: LogicalAxiom): boolean {
  return isStructural(axiom) || axiom.kind === 'ReflexiveObjectProperty';
}

class Counterexample {
  readonly structure: LogicalAxiom[] = [];
  private made = 0;

  constructor(private readonly prefix: string) {}

  failureOf(axiom: LogicalAxiom): LogicalAxiom {
    if (axiom.kind === 'HasKey') return this.twins(axiom.concept, axiom.roles, axiom.attributes);
    if (axiom.kind === 'DatatypeDefinition') return this.difference(axiom.datatype, axiom.range);
    if (axiom.kind === 'ReflexiveObjectProperty') return this.pathWithout([], axiom.role);
    const { inclusions = [], disjoint = [], chain } = roleStatementsOf(axiom) ?? {};
    const operands = [
      ...inclusions.map((pair) => this.link(pair, false)),
      ...disjoint.map((pair) => this.link(pair, true)),
      ...(chain ? [this.pathWithout(chain.steps, chain.role)] : []),
    ];
    return { kind: 'Or', operands };
  }

  /** Two things are linked by the first role, and by the second or not. */
  private link([first, second]: RolePair, shared: boolean): LogicalAxiom {
    if (first.kind !== 'DataProperty' && second.kind !== 'DataProperty') {
      if (!shared) return this.pathWithout([first], second);
      const [subject, object] = [this.someone(), this.someone()];
      return all([related(first, subject, object), related(second, subject, object)]);
    }
    const [part, other] = [this.partOf(first as DataProperty), second as DataProperty];
    if (other.iri === TOP_ATTRIBUTE.iri && !shared) return { kind: 'Or', operands: [] };
    this.structure.push(
      shared
        ? { kind: 'SubDataPropertyOf', sub: part, sup: other }
        : { kind: 'DisjointDataProperties', operands: [part, other] },
    );
    return hasValue(this.someone(), part, ANY_LITERAL);
  }

  private pathWithout(steps: readonly Role[], role: Role): LogicalAxiom {
    const stops = [this.someone(), ...steps.map(() => this.someone())];
    const path = steps.map((step, i) => related(step, stops[i], stops[i + 1]));
    return all([...path, { kind: 'Not', operand: related(role, stops[0], stops[steps.length]) }]);
  }

  private difference(first: DataRange, second: DataRange): LogicalAxiom {
    const minus = (kept: DataRange, operand: DataRange): DataRange => ({
      kind: 'DataIntersectionOf',
      operands: [kept, { kind: 'DataComplementOf', operand }],
    });
    const operands = [minus(first, second), minus(second, first)];
    return hasValue(this.someone(), entity('DataProperty', this.iri()), {
      kind: 'DataUnionOf',
      operands,
    });
  }

  /** Two different named members of the concept that agree on the key. */
  private twins(
    concept: Concept,
    roles: readonly Role[],
    attributes: readonly DataProperty[],
  ): LogicalAxiom {
    const twins = [this.named(), this.named()];
    const objects = roles.map(() => this.named());
    const values = attributes.map(() => literal(this.iri()));
    const facts = twins.flatMap((subject): LogicalAxiom[] => [
      { kind: 'ClassAssertion', concept, individual: subject },
      ...roles.map((role, i) => related(role, subject, objects[i])),
      ...attributes.map((attribute, i): LogicalAxiom => ({
        kind: 'DataPropertyAssertion',
        attribute,
        subject,
        value: values[i],
      })),
    ]);
    return all([...facts, { kind: 'DifferentIndividuals', operands: twins }]);
  }

  private partOf(sup: DataProperty): DataProperty {
    const sub = entity('DataProperty', this.iri());
    this.structure.push({ kind: 'SubDataPropertyOf', sub, sup });
    return sub;
  }

  private someone(): Individual {
    return { kind: 'AnonymousIndividual', id: this.iri() };
  }

  private named(): Individual {
    return entity('NamedIndividual', this.iri());
  }

  private iri(): string {
    return `${INVENTED}${this.prefix}-${this.made++}`;
  }
}

function all(operands: readonly LogicalAxiom[]): LogicalAxiom {
  return { kind: 'And', operands };
}

function related(role: Role, subject: Individual, object: Individual): LogicalAxiom {
  return { kind: 'ObjectPropertyAssertion', role, subject, object };
}

function hasValue(individual: Individual, attribute: DataProperty, range: DataRange): LogicalAxiom {
  return {
    kind: 'ClassAssertion',
    individual,
    concept: { kind: 'DataSomeValuesFrom', attribute, range },
  };
}
