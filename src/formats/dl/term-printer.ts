import {
  isNothing,
  isThing,
  type Concept,
  type DataRange,
  type Role,
} from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  type DataProperty,
  type Entity,
  type Individual,
  type Literal,
  type ObjectProperty,
} from '../../model/entities.ts';
import { isPatched, type Patch } from '../../model/pin/patches.ts';
import { isTemporalConcept, type Temporal } from '../../model/sentences.ts';
import { localName, XSD, XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { blankLabel } from '../terminals.ts';
import { qualifiedName, type Naming } from './naming.ts';
import { temporalSign } from './sentence-printer.ts';
import { FACETS, spell, type Sign, type Spelling } from './spelling.ts';
import { bracketed, isLocalPart, quoted, scan } from './tokens.ts';
import { facetIri, impliedDatatype } from './values.ts';

/** How tightly the place of an expression binds it. */
const [ANYWHERE, IN_UNION, IN_INTERSECTION, OPERAND] = [0, 1, 2, 3];

const QUANTIFIERS: Readonly<Record<string, 'some' | 'only' | 'min' | 'max' | 'exactly'>> = {
  SomeValuesFrom: 'some',
  AllValuesFrom: 'only',
  MinCardinality: 'min',
  MaxCardinality: 'max',
  ExactCardinality: 'exactly',
};

type Restriction = Concept & { kind: `${string}${'ValuesFrom' | 'Cardinality'}` };

/** Prints names, roles, concepts, values and data ranges. */
export class TermPrinter {
  /** Set when something was printed that would not read back as it is. */
  protected isUnclear = false;

  private readonly names = new Map<Iri, string>();

  constructor(
    protected readonly naming: Naming,
    readonly spelling: Spelling,
  ) {}

  entity(entity: Entity | Individual): string {
    if (entity.kind === 'Datatype') return this.datatype(entity.iri);
    if (entity.kind === 'Class' && isThing(entity)) return this.sign('top');
    if (entity.kind === 'Class' && isNothing(entity)) return this.sign('bottom');
    // With its prefix, a class that is named like a datatype would be read as one.
    if (entity.kind === 'Class' && isBuiltIn({ ...entity, kind: 'Datatype' }))
      return bracketed(entity.iri);
    if (entity.kind !== 'AnonymousIndividual') return this.name(entity.iri);
    const label = blankLabel(entity, this.naming.blankPrefix);
    if (!isLocalPart(label)) this.isUnclear = true;
    return `_:${label}`;
  }

  /** An IRI, whatever it names. */
  name(iri: Iri): string {
    let name = this.names.get(iri);
    if (name === undefined) {
      name = this.naming.shortName(iri) ?? qualifiedName(iri, this.naming.prefixes);
      this.names.set(iri, name);
    }
    // A relative IRI is no name here, or else would be read in the default namespace.
    if (name[0] === '<' && (iri[0] === '#' || scan(name, 0).kind === 'symbol'))
      this.isUnclear = true;
    return name;
  }

  role(role: Role | DataProperty): string {
    if (role.kind !== 'ObjectInverseOf') {
      const name = this.name(role.iri);
      if (this.isClear(role)) return name;
      // Only a role can stand in brackets.
      if (role.kind === 'ObjectProperty') return `(${name})`;
      this.isUnclear = true;
      return name;
    }
    const name = this.name(role.property.iri);
    return this.spelling === 'manchester' ? `inverse ${name}` : name + this.sign('inverse');
  }

  concept(concept: Concept): string {
    return this.conceptAt(concept, ANYWHERE);
  }

  literal({ lexical, datatype, language }: Literal): string {
    const text = quoted(lexical, '"');
    if (language !== '') {
      if (!/^[A-Za-z][A-Za-z\d-]*$/.test(language)) this.isUnclear = true;
      return `${text}@${language}`;
    }
    if (datatype === XSD_STRING) return text;
    const isBare = /^(?:true|false|[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/.test(lexical);
    if (isBare && impliedDatatype(lexical) === datatype) return lexical;
    return `${text}^^${this.datatype(datatype)}`;
  }

  dataRange(range: DataRange, place = ANYWHERE): string {
    switch (range.kind) {
      case 'Datatype':
        return this.datatype(range.iri);
      case 'DataComplementOf':
        return this.negated(this.dataRange(range.operand, OPERAND));
      case 'DataIntersectionOf':
      case 'DataUnionOf':
        return this.junction(range, place, (each, inner) => this.dataRange(each, inner));
      case 'DataOneOf':
        return this.set(range.values.map((value) => this.literal(value)));
      case 'DatatypeRestriction': {
        const facets = range.facets.map(
          ({ facet, value }) => `${this.facet(facet)} ${this.literal(value)}`,
        );
        if (facets.length === 0) this.isUnclear = true;
        return `${this.datatype(range.datatype.iri)}[${facets.join(', ')}]`;
      }
    }
  }

  protected sign(sign: Sign): string {
    return spell(sign, this.spelling);
  }

  protected negated(operand: string): string {
    return this.spelling === 'symbols' ? `¬${operand}` : `not ${operand}`;
  }

  private temporal(meaning: Temporal<Concept>): string {
    const sign = temporalSign(meaning, this.spelling);
    if (meaning.kind !== 'until') return sign + this.operand(meaning.operand);
    return `(${this.operand(meaning.left)}${sign}${this.operand(meaning.right)})`;
  }

  protected operand(concept: Concept): string {
    return this.conceptAt(concept, OPERAND);
  }

  private isClear(property: ObjectProperty | DataProperty): boolean {
    return this.naming.isAttribute(property) === (property.kind === 'DataProperty');
  }

  private datatype(iri: Iri): string {
    return qualifiedName(iri, this.naming.prefixes);
  }

  private facet(iri: Iri): string {
    for (const [sign, name] of FACETS) if (facetIri(name) === iri) return sign;
    this.isUnclear = true;
    return localName(iri);
  }

  private set(members: readonly string[]): string {
    if (members.length === 0) this.isUnclear = true;
    return `{${members.join(', ')}}`;
  }

  private patchedRole(role: Role | DataProperty, patches: readonly Patch[]): string {
    if (patches.length === 0) return this.role(role);
    const [plus, minus] = this.spelling === 'symbols' ? ['∪', '∖'] : ['plus', 'minus'];
    const steps = patches.map(({ subject, object, holds }, i) => {
      const pair = `(${this.entity(subject)}, ${this.entity(object)})`;
      const opening = i > 0 && patches[i - 1].holds === holds ? ', ' : ` ${holds ? plus : minus} {`;
      return opening + pair + (patches.at(i + 1)?.holds === holds ? '' : '}');
    });
    return `(${this.role(role)}${steps.join('')})`;
  }

  private conceptAt(concept: Concept, place: number, patches: readonly Patch[] = []): string {
    if (isPatched(concept))
      return this.conceptAt(concept.patched.restriction, place, concept.patched.patches);
    switch (concept.kind) {
      case 'Class':
        return isTemporalConcept(concept) ? this.temporal(concept.meaning) : this.entity(concept);
      case 'ObjectComplementOf':
        return this.negated(this.operand(concept.operand));
      case 'ObjectIntersectionOf':
      case 'ObjectUnionOf':
        return this.junction(concept, place, (each, inner) => this.conceptAt(each, inner));
      case 'ObjectOneOf':
        return this.set(concept.individuals.map((individual) => this.entity(individual)));
      case 'At':
        return `@${this.entity(concept.individual)} ${this.operand(concept.operand)}`;
      case 'ObjectHasSelf': {
        const role = this.patchedRole(concept.role, patches);
        if (this.spelling !== 'manchester') return this.prefixed('some', '', role, 'Self');
        return this.infixed(`${role} Self`, place);
      }
      case 'ObjectHasValue':
        return this.value(
          this.patchedRole(concept.role, patches),
          this.entity(concept.individual),
          place,
        );
      case 'DataHasValue':
        return this.value(this.name(concept.attribute.iri), this.literal(concept.value), place);
      default:
        return this.restriction(concept, place, patches);
    }
  }

  /** A lone operand is printed twice, which reads back as the same set. */
  private junction<Operand>(
    { kind, operands }: { kind: string; operands: readonly Operand[] },
    place: number,
    print: (operand: Operand, place: number) => string,
  ): string {
    const isUnion = kind.endsWith('UnionOf');
    if (operands.length === 0) {
      this.isUnclear = true;
      return this.sign(isUnion ? 'bottom' : 'top');
    }
    const own = isUnion ? IN_UNION : IN_INTERSECTION;
    const parts = operands.map((operand) => print(operand, own));
    if (parts.length === 1) parts.push(parts[0]);
    const text = parts.join(` ${this.sign(isUnion ? 'union' : 'intersection')} `);
    return place >= own ? `(${text})` : text;
  }

  private value(role: string, value: string, place: number): string {
    if (this.spelling !== 'manchester') return this.prefixed('some', '', role, `{${value}}`);
    return this.infixed(`${role} value ${value}`, place);
  }

  private restriction(restriction: Restriction, place: number, patches: readonly Patch[]): string {
    const quantifier = QUANTIFIERS[restriction.kind.replace(/^(?:Object|Data)/, '')];
    const count = 'count' in restriction ? String(restriction.count) : '';
    const property = 'role' in restriction ? restriction.role : restriction.attribute;
    // A built-in datatype shows that the property is an attribute, should nothing else show it.
    const isShown =
      'range' in restriction &&
      isBuiltIn(restriction.range) &&
      !this.isClear(restriction.attribute);
    const role = isShown
      ? this.name(restriction.attribute.iri)
      : this.patchedRole(property, patches);
    const isInfix = this.spelling === 'manchester' || quantifier === 'exactly';
    const needsFiller = isShown || quantifier === 'only' || (isInfix && count === '');
    let filler = isUnqualified(restriction) && !needsFiller ? '' : this.filler(restriction);
    // Without brackets, `∃r.{a}` would read back as `r value a`.
    if (quantifier === 'some' && hasSingletonFiller(restriction)) filler = `(${filler})`;
    if (!isInfix) return this.prefixed(quantifier, count, role, filler);
    const words = [role, quantifier, count, filler].filter((word) => word !== '');
    return this.infixed(words.join(' '), place);
  }

  private filler(restriction: Restriction): string {
    return 'filler' in restriction
      ? this.operand(restriction.filler)
      : this.dataRange(restriction.range, OPERAND);
  }

  private prefixed(sign: Sign, count: string, role: string, filler: string): string {
    const gap = this.spelling === 'symbols' ? '' : ' ';
    const head = this.sign(sign) + gap + (count === '' ? '' : `${count} `) + role;
    return filler === '' ? head : `${head}.${filler}`;
  }

  /** As in Protégé, a restriction in words gets brackets wherever it is part of something. */
  private infixed(text: string, place: number): string {
    return place === ANYWHERE ? text : `(${text})`;
  }
}

function isBuiltIn(range: DataRange): boolean {
  return range.kind === 'Datatype' && (range.iri.startsWith(XSD) || range.iri === ANY_LITERAL.iri);
}

function isUnqualified(restriction: Restriction): boolean {
  if ('filler' in restriction) return isThing(restriction.filler);
  return restriction.range.kind === 'Datatype' && restriction.range.iri === ANY_LITERAL.iri;
}

function hasSingletonFiller(restriction: Restriction): boolean {
  const filler = 'filler' in restriction ? restriction.filler : restriction.range;
  if (filler.kind === 'ObjectOneOf') return filler.individuals.length === 1;
  return filler.kind === 'DataOneOf' && filler.values.length === 1;
}
