import { printerOf } from '../../formats/dl/printer.ts';
import type { Assertion } from '../../model/axioms.ts';
import type { Entity, Individual } from '../../model/entities.ts';
import { idiomatic } from '../../model/idioms.ts';
import type { Context } from '../context.ts';

/** A cell of the table of assertions. */
export interface Part {
  readonly text: string;
  readonly entity?: Entity;
}

export interface Parts {
  readonly subject: Part;
  readonly predicate: Part;
  readonly object: Part;
}

/** Splits assertions into three columns, as in "ann | is a | Student" and "ann | takes | logic". */
export function splitterOf({ ontology, spelling }: Context): (assertion: Assertion) => Parts {
  const printer = printerOf(ontology, { spelling, labels: true });
  const named = (term: Entity | Individual, before = ''): Part =>
    term.kind === 'AnonymousIndividual'
      ? { text: `_:${term.id}` }
      : { text: before + ontology.lexicon.displayName(term.iri), entity: term };
  return (given) => {
    const assertion = idiomatic(given) as Assertion;
    const not = assertion.kind.startsWith('Negative') ? 'not ' : '';
    switch (assertion.kind) {
      case 'ClassAssertion': {
        const { concept, individual } = assertion;
        const operand = concept.kind === 'ObjectComplementOf' ? concept.operand : concept;
        return {
          subject: named(individual),
          predicate: { text: operand === concept ? 'is a' : 'is no' },
          object: operand.kind === 'Class' ? named(operand) : { text: printer.concept(operand) },
        };
      }
      case 'ObjectPropertyAssertion':
      case 'NegativeObjectPropertyAssertion':
        return {
          subject: named(assertion.subject),
          predicate: named(assertion.role as Entity, not),
          object: named(assertion.object),
        };
      case 'DataPropertyAssertion':
      case 'NegativeDataPropertyAssertion':
        return {
          subject: named(assertion.subject),
          predicate: named(assertion.attribute, not),
          object: { text: assertion.value.lexical },
        };
      default: {
        const [subject, ...others] = assertion.operands.map((operand) => named(operand));
        return {
          subject,
          predicate: { text: assertion.kind === 'SameIndividual' ? 'is' : 'is not' },
          object:
            others.length === 1 ? others[0] : { text: others.map(({ text }) => text).join(', ') },
        };
      }
    }
  };
}
