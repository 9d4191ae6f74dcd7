import type { Printer } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { inverse, propertyOf, some, type Concept, type Role } from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  THING,
  type DataProperty,
  type Entity,
  type Individual,
  type Literal,
} from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import type { Term } from '../../model/shapes.ts';
import { forEachTerm, isEntity } from '../../model/traversal.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import type { ToldAxiom } from '../debugging/telling.ts';

export interface PicturedTerm {
  readonly id: string;
  readonly label: string;
  readonly kind: 'class' | 'expression' | 'individual' | 'property' | 'axiom';
  readonly entity?: Entity;
  /** The step that it stands for, if it is an axiom that has no two sides. */
  readonly step?: number;
}

export interface PicturedLink {
  readonly from: string;
  readonly to: string;
  /** `mention` joins an expression to a part of it that another axiom is about. */
  readonly kind: 'inclusion' | 'disjointness' | 'mention';
  readonly label?: string;
  /** The position of its axiom among the steps. */
  readonly step?: number;
}

export interface JustificationPicture {
  readonly terms: PicturedTerm[];
  readonly links: PicturedLink[];
}

const TOP_KEY = termKey(THING);

type Side = Concept | Role | DataProperty | Individual | Literal;

/** The sides of the axioms as nodes, and the axioms as links between them. */
export function pictureJustification(
  steps: readonly ToldAxiom[],
  printer: Printer,
): JustificationPicture {
  const drawing = new Drawing(printer);
  steps.forEach(({ parts }, step) => {
    for (const part of parts.flatMap(partsOf)) drawing.draw(part, step);
  });
  drawing.linkMentions();
  return { terms: [...drawing.terms.values()], links: drawing.links };
}

class Drawing {
  readonly terms = new Map<string, PicturedTerm>();
  readonly links: PicturedLink[] = [];
  private readonly compounds = new Map<string, Term>();
  private readonly asserted: [property: Role | DataProperty, subject: Side, object: Side][] = [];

  constructor(private readonly printer: Printer) {}

  draw(axiom: LogicalAxiom, step: number): void {
    const link = (from: Side, to: Side, kind: PicturedLink['kind'], label?: string): void => {
      this.links.push({ from: this.node(from), to: this.node(to), kind, label, step });
    };
    switch (axiom.kind) {
      case 'SubClassOf':
        if (axiom.sup.kind !== 'ObjectComplementOf') return link(axiom.sub, axiom.sup, 'inclusion');
        return link(axiom.sub, axiom.sup.operand, 'disjointness');
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
        return link(axiom.sub, axiom.sup, 'inclusion');
      case 'ObjectPropertyDomain':
        return link(some(axiom.role), axiom.concept, 'inclusion');
      case 'ObjectPropertyRange':
        return link(some(inverse(axiom.role)), axiom.concept, 'inclusion');
      case 'DataPropertyDomain':
        return link(someValue(axiom.attribute), axiom.concept, 'inclusion');
      case 'ClassAssertion':
        return link(axiom.individual, axiom.concept, 'inclusion');
      case 'ObjectPropertyAssertion':
        this.asserted.push([axiom.role, axiom.subject, axiom.object]);
        return link(axiom.subject, axiom.object, 'inclusion', this.printer.role(axiom.role));
      case 'DataPropertyAssertion':
        this.asserted.push([axiom.attribute, axiom.subject, axiom.value]);
        return link(axiom.subject, axiom.value, 'inclusion', this.printer.entity(axiom.attribute));
      case 'DisjointClasses':
      case 'DisjointObjectProperties':
        if (axiom.operands.length !== 2) break;
        return link(axiom.operands[0], axiom.operands[1], 'disjointness');
    }
    const id = termKey(axiom);
    this.terms.set(id, { id, label: this.printer.axiom(axiom), kind: 'axiom', step });
    this.compounds.set(id, axiom);
  }

  /** Joins each expression to its parts that are drawn, and each link to what is said of its property. */
  linkMentions(): void {
    const joined = new Set(
      this.links.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]),
    );
    const mention = (from: string, to: string): void => {
      if (to === from || joined.has(`${from} ${to}`)) return;
      joined.add(`${from} ${to}`).add(`${to} ${from}`);
      this.links.push({ from, to, kind: 'mention' });
    };
    for (const [from, compound] of this.compounds)
      forEachTerm(compound, (part) => this.nodesAbout(part).forEach((to) => mention(from, to)));
    for (const [property, subject, object] of this.asserted) {
      const range = property.kind === 'DataProperty' ? '' : termKey(some(inverse(property)));
      for (const to of this.nodesAbout(property))
        mention(termKey(to === range ? object : subject), to);
    }
  }

  private nodesAbout(part: Term): string[] {
    const keys = [termKey(part)];
    if (part.kind === 'ObjectProperty')
      keys.push(termKey(some(part)), termKey(some(inverse(part))), termKey(inverse(part)));
    else if (part.kind === 'DataProperty') keys.push(termKey(someValue(part)));
    if (part.kind === 'ObjectProperty' || part.kind === 'DataProperty') {
      for (const [id, compound] of this.compounds)
        if (this.terms.get(id)?.kind === 'axiom' && propertyIn(compound)?.iri === part.iri)
          keys.push(id);
    }
    return keys.filter((key) => this.terms.has(key) && key !== TOP_KEY);
  }

  private node(side: Side): string {
    const id = termKey(side);
    const entity = isEntity(side) ? side : undefined;
    if (entity === undefined) this.compounds.set(id, side);
    this.terms.set(id, { id, entity, ...this.appearanceOf(side) });
    return id;
  }

  private appearanceOf(side: Side): Pick<PicturedTerm, 'label' | 'kind'> {
    switch (side.kind) {
      case 'NamedIndividual':
        return { label: this.printer.entity(side), kind: 'individual' };
      case 'AnonymousIndividual':
        return { label: 'something', kind: 'individual' };
      case 'Literal':
        return { label: this.printer.literal(side), kind: 'expression' };
      case 'DataProperty':
        return { label: this.printer.entity(side), kind: 'property' };
      case 'ObjectProperty':
      case 'ObjectInverseOf':
        return { label: this.printer.role(side), kind: 'property' };
      default:
        return {
          label: this.printer.concept(side),
          kind: side.kind === 'Class' ? 'class' : 'expression',
        };
    }
  }
}

function someValue(attribute: DataProperty): Concept {
  return { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL };
}

function propertyIn(axiom: Term): Entity | undefined {
  if ('role' in axiom) return propertyOf(axiom.role);
  return 'attribute' in axiom ? axiom.attribute : undefined;
}
