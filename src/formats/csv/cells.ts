import type { Axiom } from '../../model/axioms.ts';
import { entity, type Entity, type Literal, type NamedIndividual } from '../../model/entities.ts';
import { idiomatic } from '../../model/idioms.ts';
import { localName, XSD, XSD_STRING } from '../../model/vocabulary.ts';
import type { Names } from './names.ts';

/** Where an axiom goes in a table, and as what. */
export interface Cell {
  readonly subject: NamedIndividual;
  /** Absent for a declaration, which only takes a row. */
  readonly predicate?: Entity;
  /** What the heading must say in brackets, for the cell to read back as it was meant. */
  readonly hint: string;
  readonly text: string;
}

/** `undefined` for an axiom that a table cannot hold. */
export function cellOf(given: Axiom, names: Pick<Names, 'nameOf'>): Cell | undefined {
  const axiom = idiomatic(given);
  switch (axiom.kind) {
    case 'Declaration':
      return axiom.entity.kind === 'NamedIndividual'
        ? { subject: axiom.entity, hint: '', text: '' }
        : undefined;
    case 'ClassAssertion': {
      const { concept, individual: subject } = axiom;
      const predicate = concept.kind === 'ObjectComplementOf' ? concept.operand : concept;
      if (subject.kind !== 'NamedIndividual' || predicate.kind !== 'Class') return undefined;
      return { subject, predicate, hint: 'class', text: predicate === concept ? 'yes' : 'no' };
    }
    case 'ObjectPropertyAssertion': {
      const { role: predicate, subject, object } = axiom;
      if (subject.kind !== 'NamedIndividual' || object.kind !== 'NamedIndividual') return undefined;
      return predicate.kind === 'ObjectProperty'
        ? { subject, predicate, hint: 'role', text: names.nameOf(object) }
        : undefined;
    }
    case 'DataPropertyAssertion': {
      const { attribute: predicate, subject, value } = axiom;
      if (subject.kind !== 'NamedIndividual') return undefined;
      return { subject, predicate, hint: hintFor(value), text: value.lexical };
    }
    case 'AnnotationAssertion': {
      const { property: predicate, subject, value } = axiom;
      if (subject.kind !== 'Iri' || value.kind !== 'Literal') return undefined;
      const hint = `annotation; ${hintFor(value)}`;
      return {
        subject: entity('NamedIndividual', subject.iri),
        predicate,
        hint,
        text: value.lexical,
      };
    }
    default:
      return undefined;
  }
}

export function fitsInTable(axiom: Axiom): boolean {
  return cellOf(axiom, { nameOf: ({ iri }) => iri }) !== undefined;
}

export function headingFor({ predicate, hint }: Cell, names: Names): string {
  return predicate === undefined ? '' : `${names.nameOf(predicate)} (${hint})`;
}

function hintFor({ datatype, language }: Literal): string {
  if (language !== '') return `@${language}`;
  if (datatype === XSD_STRING) return 'text';
  if (datatype === `${XSD}decimal`) return 'decimal point';
  if (!datatype.startsWith(XSD)) return `<${datatype}>`;
  const name = localName(datatype);
  return /^(?:integer|boolean|date|dateTime)$/.test(name) ? name : `xsd:${name}`;
}
