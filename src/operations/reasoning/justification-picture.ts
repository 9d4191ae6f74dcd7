import type { Printer } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { inverse, propertyOf, some, type Concept, type Role } from '../../model/concepts.ts';
import { THING, type Entity, type Individual } from '../../model/entities.ts';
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

type Side = Concept | Role | Individual;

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
        return link(axiom.sub, axiom.sup, 'inclusion');
      case 'ObjectPropertyDomain':
        return link(some(axiom.role), axiom.concept, 'inclusion');
      case 'ObjectPropertyRange':
        return link(some(inverse(axiom.role)), axiom.concept, 'inclusion');
      case 'ClassAssertion':
        return link(axiom.individual, axiom.concept, 'inclusion');
      case 'ObjectPropertyAssertion':
        return link(axiom.subject, axiom.object, 'inclusion', this.printer.role(axiom.role));
      case 'DisjointClasses':
      case 'DisjointObjectProperties':
        if (axiom.operands.length !== 2) break;
        return link(axiom.operands[0], axiom.operands[1], 'disjointness');
    }
    const id = termKey(axiom);
    this.terms.set(id, { id, label: this.printer.axiom(axiom), kind: 'axiom', step });
    this.compounds.set(id, axiom);
  }

  /** Joins each expression to its parts that are drawn, and to what is said of its properties. */
  linkMentions(): void {
    const joined = new Set(
      this.links.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]),
    );
    for (const [from, compound] of this.compounds) {
      forEachTerm(compound, (part) => {
        for (const to of this.nodesAbout(part)) {
          if (to === from || joined.has(`${from} ${to}`)) continue;
          joined.add(`${from} ${to}`).add(`${to} ${from}`);
          this.links.push({ from, to, kind: 'mention' });
        }
      });
    }
  }

  private nodesAbout(part: Term): string[] {
    const keys = [termKey(part)];
    if (part.kind === 'ObjectProperty') {
      keys.push(termKey(some(part)), termKey(some(inverse(part))), termKey(inverse(part)));
      for (const [id, compound] of this.compounds) {
        const isRoleAxiom = this.terms.get(id)?.kind === 'axiom' && 'role' in compound;
        if (isRoleAxiom && propertyOf(compound.role).iri === part.iri) keys.push(id);
      }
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
