import {
  isFormula,
  NO_ANNOTATIONS,
  type Assertion,
  type Axiom,
  type Formula,
  type LogicalAxiom,
} from '../../model/axioms.ts';
import { inverse, not, some, type Concept, type Role } from '../../model/concepts.ts';
import { ANY_LITERAL, THING, type DataProperty, type EntityKind } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { isTemporalConcept } from '../../model/sentences.ts';
import { localName, RDFS_LABEL } from '../../model/vocabulary.ts';
import { FunctionalPrinter } from '../functional/printer.ts';
import type { Stated } from './meaning.ts';
import { namingOf, qualifiedName, type NamingOptions } from './naming.ts';
import type { Sign, Spelling } from './spelling.ts';
import { TermPrinter } from './term-printer.ts';
import { SHORT_DATATYPES } from './values.ts';

export interface PrinterOptions extends NamingOptions {
  /** Symbols by default. */
  readonly spelling?: Spelling;
}

/** Prints in the ontology's names. What it prints, `parseAxiom` reads back as the same axiom. */
export function printerOf(ontology: Ontology, options: PrinterOptions = {}): Printer {
  return new Printer(namingOf(ontology, options), options.spelling ?? 'symbols');
}

const DECLARATION_KEYWORDS: Partial<Record<EntityKind, string>> = {
  Class: 'concept',
  ObjectProperty: 'role',
  DataProperty: 'attribute',
  NamedIndividual: 'individual',
};

/** How tightly each connective binds. */
const BINDING = { Iff: 1, Implies: 2, Or: 3, And: 4, Not: 5 } as const;

type Property = Role | DataProperty;

export class Printer extends TermPrinter {
  private functional: FunctionalPrinter | undefined;

  /** In the notation's own forms where one fits, and otherwise through `owl …`. */
  axiom(axiom: Axiom): string {
    this.isUnclear = false;
    const text = this.native(axiom);
    if (text !== undefined && (!this.isUnclear || isFormula(axiom))) return text;
    return this.owl({ axiom, annotations: NO_ANNOTATIONS });
  }

  /** As it stands in a formula: an inclusion in brackets, and `(¬A)(a)` told apart from `¬A(a)`. */
  atom(axiom: LogicalAxiom): string {
    if (axiom.kind === 'ClassAssertion' && axiom.concept.kind === 'ObjectComplementOf')
      return `(${this.concept(axiom.concept)})(${this.entity(axiom.individual)})`;
    return this.part(axiom, BINDING.And);
  }

  /** With its annotations. */
  statement(stated: Stated): string {
    return stated.annotations.length === 0 ? this.axiom(stated.axiom) : this.owl(stated);
  }

  /** In functional syntax, whose meaning depends on the prefixes alone. */
  owl(stated: Stated): string {
    this.functional ??= new FunctionalPrinter(this.naming.prefixes, this.naming.blankPrefix);
    return `owl ${this.functional.statement(stated)}`;
  }

  private native(axiom: Axiom): string | undefined {
    if (isFormula(axiom)) return this.formula(axiom, 0);
    return (
      this.classAxiom(axiom) ??
      this.assertion(axiom) ??
      this.propertyAxiom(axiom) ??
      this.remark(axiom)
    );
  }

  private classAxiom(axiom: Axiom): string | undefined {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.relation(axiom.sub, 'inclusion', axiom.sup);
      case 'EquivalentClasses': {
        const [first, second = first] = axiom.operands;
        return axiom.operands.length > 2 ? undefined : this.relation(first, 'equivalence', second);
      }
      case 'DisjointClasses':
        return this.disjointness(axiom.operands);
      case 'ObjectPropertyDomain':
        return this.relation(some(axiom.role), 'inclusion', axiom.concept);
      case 'ObjectPropertyRange':
        return this.relation(some(inverse(axiom.role)), 'inclusion', axiom.concept);
      case 'DataPropertyDomain': {
        const { attribute, concept } = axiom;
        const domain: Concept = { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL };
        return this.relation(domain, 'inclusion', concept);
      }
      case 'ReflexiveObjectProperty':
        return this.relation(THING, 'inclusion', { kind: 'ObjectHasSelf', role: axiom.role });
      default:
        return undefined;
    }
  }

  private disjointness(operands: readonly Concept[]): string | undefined {
    if (operands.length < 2) return undefined;
    if (operands.length > 2)
      return `disjoint ${operands.map((operand) => this.concept(operand)).join(', ')}`;
    const [left, right] = operands;
    if (this.spelling !== 'manchester') return this.relation(left, 'inclusion', not(right));
    return `${this.leftSide(left, right)} DisjointWith ${this.concept(right)}`;
  }

  private relation(left: Concept, sign: Sign, right: Concept): string {
    return `${this.leftSide(left, right)} ${this.sign(sign)} ${this.concept(right)}`;
  }

  /** Brackets say that a name is a concept, where `x ⊑ y` could be read as being about roles. */
  private leftSide(left: Concept, right: Concept): string {
    const text = this.concept(left);
    const other = right.kind === 'ObjectComplementOf' ? right.operand : right;
    if (left.kind !== 'Class' || other.kind !== 'Class') return text;
    const { naming } = this;
    return naming.isProperty(left.iri) || naming.isProperty(other.iri) ? `(${text})` : text;
  }

  private assertion(axiom: Axiom): string | undefined {
    switch (axiom.kind) {
      case 'ClassAssertion':
        return `${this.predicate(axiom.concept)}(${this.entity(axiom.individual)})`;
      case 'ObjectPropertyAssertion':
      case 'NegativeObjectPropertyAssertion':
        return this.fact(axiom, axiom.role, this.entity(axiom.object));
      case 'DataPropertyAssertion':
      case 'NegativeDataPropertyAssertion':
        return this.fact(axiom, axiom.attribute, this.literal(axiom.value));
      case 'SameIndividual':
      case 'DifferentIndividuals': {
        if (axiom.operands.length !== 2) return undefined;
        const sign = axiom.kind === 'SameIndividual' ? '=' : this.sign('different');
        return axiom.operands.map((operand) => this.entity(operand)).join(` ${sign} `);
      }
      default:
        return undefined;
    }
  }

  private predicate(concept: Concept): string {
    if (concept.kind === 'ObjectComplementOf') return this.negated(this.predicate(concept.operand));
    const isName = concept.kind === 'Class' && !isTemporalConcept(concept);
    return isName ? this.entity(concept) : `(${this.concept(concept)})`;
  }

  private fact(
    axiom: Extract<Assertion, { subject: unknown }>,
    role: Property,
    object: string,
  ): string {
    const name = role.kind === 'ObjectInverseOf' ? this.role(role) : this.name(role.iri);
    const head = name.startsWith('inverse ') ? `(${name})` : name;
    const text = `${head}(${this.entity(axiom.subject)}, ${object})`;
    return axiom.kind.startsWith('Negative') ? this.negated(text) : text;
  }

  private propertyAxiom(axiom: Axiom): string | undefined {
    switch (axiom.kind) {
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
        return this.roleRelation([axiom.sub, axiom.sup], 'roleInclusion');
      case 'EquivalentObjectProperties':
      case 'EquivalentDataProperties':
        return this.roleRelation(axiom.operands, 'equivalence');
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return this.roleRelation(axiom.operands, 'not');
      case 'InverseObjectProperties': {
        const [first, second] = axiom.operands;
        if (first.kind !== 'ObjectProperty' || second.kind !== 'ObjectProperty') return undefined;
        return this.roleRelation([first, inverse(second)], 'equivalence');
      }
      case 'SymmetricObjectProperty':
        return this.roleRelation([axiom.role, inverse(axiom.role)], 'roleInclusion');
      case 'AsymmetricObjectProperty':
        return this.roleRelation([axiom.role, inverse(axiom.role)], 'not');
      case 'SubPropertyChainOf': {
        if (axiom.chain.length < 2) return undefined;
        const chain = axiom.chain.map((role) => this.role(role)).join(` ${this.sign('chain')} `);
        return `role ${chain} ${this.sign('roleInclusion')} ${this.role(axiom.sup)}`;
      }
      case 'FunctionalObjectProperty':
        return `funct ${this.role(axiom.role)}`;
      case 'InverseFunctionalObjectProperty':
        return `funct ${this.role(inverse(axiom.role))}`;
      case 'FunctionalDataProperty':
        return `funct ${this.role(axiom.attribute)}`;
      case 'TransitiveObjectProperty':
        return `trans ${this.role(axiom.role)}`;
      case 'DataPropertyRange': {
        const { attribute, range } = axiom;
        const local = range.kind === 'Datatype' ? localName(range.iri) : '';
        const isShort = range.kind === 'Datatype' && SHORT_DATATYPES.get(local) === range.iri;
        return `range ${this.name(attribute.iri)} ${isShort ? local : this.dataRange(range)}`;
      }
      default:
        return undefined;
    }
  }

  private roleRelation(roles: readonly Property[], sign: Sign): string | undefined {
    if (roles.length !== 2) return undefined;
    const [left, right] = roles.map((role) => this.role(role));
    if (sign !== 'not') return `role ${left} ${this.sign(sign)} ${right}`;
    if (this.spelling === 'manchester') return `role ${left} DisjointWith ${right}`;
    return `role ${left} ${this.sign('inclusion')} ${this.negated(right)}`;
  }

  /** Declarations and labels. */
  private remark(axiom: Axiom): string | undefined {
    if (axiom.kind === 'Declaration') {
      const keyword = DECLARATION_KEYWORDS[axiom.entity.kind];
      return keyword && `${keyword} ${this.name(axiom.entity.iri)}`;
    }
    if (axiom.kind !== 'AnnotationAssertion' || axiom.property.iri !== RDFS_LABEL) return undefined;
    const { subject, value } = axiom;
    if (subject.kind !== 'Iri' || value.kind !== 'Literal') return undefined;
    const name = this.name(subject.iri);
    const text = this.literal(value);
    if (!text.startsWith('"')) return undefined;
    return `label ${name.startsWith("'") ? qualifiedName(subject.iri, this.naming.prefixes) : name} ${text}`;
  }

  private formula(formula: Formula, place: number): string {
    const own = BINDING[formula.kind];
    let text: string;
    if (formula.kind === 'Not') {
      const operand = this.part(formula.operand, own - 1);
      const isBracketed = !isAtom(formula.operand);
      return this.negated(isBracketed ? operand : `(${operand})`);
    } else if (formula.kind === 'And' || formula.kind === 'Or') {
      if (formula.operands.length === 0) return formula.kind === 'And' ? 'true' : 'false';
      const parts = formula.operands.map((operand) => this.part(operand, own));
      if (parts.length === 1) parts.push(parts[0]);
      text = parts.join(` ${this.sign(formula.kind === 'And' ? 'and' : 'or')} `);
    } else {
      const sign = this.sign(formula.kind === 'Iff' ? 'iff' : 'implies');
      text = `${this.part(formula.left, own)} ${sign} ${this.part(formula.right, own - 1)}`;
    }
    return place >= own ? `(${text})` : text;
  }

  private part(axiom: LogicalAxiom, place: number): string {
    if (isFormula(axiom)) return this.formula(axiom, place);
    if (axiom.kind === 'DisjointClasses' && axiom.operands.length === 2) {
      const [left, right] = axiom.operands;
      return `(${this.leftSide(left, right)} DisjointWith ${this.concept(right)})`;
    }
    const text = this.native(axiom) ?? this.owl({ axiom, annotations: NO_ANNOTATIONS });
    return isAtom(axiom) ? text : `(${text})`;
  }
}

/** Does it stand in a formula without brackets? */
function isAtom({ kind }: LogicalAxiom): boolean {
  return /Assertion$|Individuals?$/.test(kind);
}
