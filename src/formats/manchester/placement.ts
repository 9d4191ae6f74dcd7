import type { Axiom } from '../../model/axioms.ts';
import type { Statement } from '../../model/document.ts';
import {
  ENTITY_KINDS,
  EntityMap,
  type AnonymousIndividual,
  type Entity,
  type EntityKind,
} from '../../model/entities.ts';
import { idiomatic } from '../../model/idioms.ts';
import type { Term } from '../../model/shapes.ts';
import { forEachEntity, isEntity } from '../../model/traversal.ts';
import { nameOf } from '../subjects.ts';
import { ENTITY_FRAMES, isSingular, SECTIONS } from './keywords.ts';
import type { ManchesterPrinter } from './printer.ts';

export type Owner = Entity | AnonymousIndividual;

/** An item in a section of its owner's frame. A declaration is the frame itself, and has no section. */
export interface Item {
  readonly owner: Owner;
  readonly section?: string;
  readonly text: string;
}

/** A frame that is one axiom. */
export interface LoneFrame {
  readonly owner?: undefined;
  readonly text: string;
}

export function kindOf({ kind }: Owner): EntityKind {
  return kind === 'AnonymousIndividual' ? 'NamedIndividual' : kind;
}

export function keyOf(owner: Owner): string {
  return `${owner.kind} ${nameOf(owner)}`;
}

export function isOwner(term: Term): term is Owner {
  return isEntity(term) || term.kind === 'AnonymousIndividual';
}

const HEADINGS = new Map(Array.from(ENTITY_FRAMES, ([keyword, kind]) => [kind, keyword]));

/** Decides where in a Manchester file each statement goes, and lays out new frames. */
export class Placer {
  /** Every entity that the statements mention. */
  readonly entities = new EntityMap<Entity>();

  constructor(
    private readonly printer: ManchesterPrinter,
    terms: Iterable<Term>,
  ) {
    for (const term of terms) forEachEntity(term, (entity) => this.entities.set(entity, entity));
  }

  /** `undefined` if the syntax has no place for it. `preferred` settles whose frame gets a symmetric axiom. */
  place({ axiom, annotations }: Statement, preferred?: Owner): Item | LoneFrame | undefined {
    if (axiom.kind === 'Declaration')
      return annotations.length > 0 ? undefined : { owner: axiom.entity, text: '' };
    if (axiom.kind === 'DLSafeRule')
      return annotations.length > 0
        ? undefined
        : { text: `Rule:\n    ${this.printer.rule(axiom)}` };
    const before = this.printer.annotations(annotations);
    const usual = idiomatic(axiom);
    const isInverseFact = 'subject' in axiom && usual !== axiom;
    const item =
      (isInverseFact ? undefined : this.item(axiom, preferred)) ?? this.item(usual, preferred);
    if (item !== undefined) return { ...item, text: before + item.text };
    if (!('operands' in usual) || !/^(?:Equivalent|Disjoint|Same|Different)/.test(usual.kind))
      return undefined;
    const operands: readonly Term[] =
      usual.operands.length === 1 && /^(?:Equivalent|Same)/.test(usual.kind)
        ? [...usual.operands, ...usual.operands]
        : usual.operands;
    return {
      text: `${usual.kind.replace(/Object|Data/, '')}:\n    ${before}${this.printer.list(operands)}`,
    };
  }

  heading(owner: Owner): string {
    return `${HEADINGS.get(kindOf(owner))} ${this.printer.term(owner)}`;
  }

  /** The text that follows a heading or a section: further sections with these items. */
  sections(kind: EntityKind, items: readonly Item[], indentation = '    '): string {
    return SECTIONS[kind]
      .flatMap((section) => {
        const texts = items
          .filter((item) => item.section === section)
          .map(({ text }) => indentation.repeat(2) + text);
        const lists = isSingular(section, kind) || texts.length === 0 ? texts : [texts.join(',\n')];
        return lists.map((list) => `\n\n${indentation}${section}\n${list}`);
      })
      .join('');
  }

  /** A frame for each owner, properties before classes before individuals. */
  frames(items: readonly Item[]): string[] {
    const byOwner = new Map<string, Item[]>();
    for (const item of items) {
      const key = keyOf(item.owner);
      if (byOwner.get(key)?.push(item) === undefined) byOwner.set(key, [item]);
    }
    return [...ENTITY_FRAMES.values()].flatMap((kind) =>
      [...byOwner.values()]
        .filter(([{ owner }]) => kindOf(owner) === kind)
        .map((own) => this.heading(own[0].owner) + this.sections(kind, own)),
    );
  }

  private item(axiom: Axiom, preferred: Owner | undefined): Item | undefined {
    const { printer } = this;
    const under = (
      owner: Term,
      section: string,
      terms: readonly Term[],
      separator = ' ',
    ): Item | undefined =>
      isOwner(owner) ? { owner, section, text: printer.list(terms, separator) } : undefined;
    switch (axiom.kind) {
      case 'AnnotationAssertion': {
        const { subject } = axiom;
        const named =
          subject.kind === 'Iri'
            ? ENTITY_KINDS.flatMap((kind) => this.entities.ofKind(kind).get(subject.iri) ?? [])
            : [subject];
        const owner = preferred && nameOf(preferred) === nameOf(subject) ? preferred : named.at(0);
        return owner && under(owner, 'Annotations:', [axiom.property, axiom.value]);
      }
      case 'SubClassOf':
        return (
          under(axiom.sub, 'SubClassOf:', [axiom.sup]) ??
          under(axiom.sup, 'SuperClassOf:', [axiom.sub])
        );
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
      case 'SubAnnotationPropertyOf':
        return (
          under(axiom.sub, 'SubPropertyOf:', [axiom.sup]) ??
          under(axiom.sup, 'SuperPropertyOf:', [axiom.sub])
        );
      case 'SubPropertyChainOf':
        return under(axiom.sup, 'SubPropertyChain:', axiom.chain, ' o ');
      case 'DisjointUnion':
        return under(axiom.whole, 'DisjointUnionOf:', axiom.operands, ', ');
      case 'HasKey':
        return under(axiom.concept, 'HasKey:', [...axiom.roles, ...axiom.attributes], ', ');
      case 'ObjectPropertyDomain':
        return under(axiom.role, 'Domain:', [axiom.concept]);
      case 'ObjectPropertyRange':
        return under(axiom.role, 'Range:', [axiom.concept]);
      case 'DataPropertyDomain':
        return under(axiom.attribute, 'Domain:', [axiom.concept]);
      case 'DataPropertyRange':
        return under(axiom.attribute, 'Range:', [axiom.range]);
      case 'AnnotationPropertyDomain':
        return under(axiom.property, 'Domain:', [axiom.target]);
      case 'AnnotationPropertyRange':
        return under(axiom.property, 'Range:', [axiom.target]);
      case 'DatatypeDefinition':
        return under(axiom.datatype, 'EquivalentTo:', [axiom.range]);
      case 'ClassAssertion':
        return under(axiom.individual, 'Types:', [axiom.concept]);
      default:
        return this.fact(axiom) ?? characteristic(axiom) ?? this.pair(axiom, preferred);
    }
  }

  private fact(axiom: Axiom): Item | undefined {
    if (!('subject' in axiom) || axiom.kind === 'AnnotationAssertion') return undefined;
    const terms = 'role' in axiom ? [axiom.role, axiom.object] : [axiom.attribute, axiom.value];
    const sign = axiom.kind.startsWith('Negative') ? 'not ' : '';
    return { owner: axiom.subject, section: 'Facts:', text: sign + this.printer.list(terms, ' ') };
  }

  private pair(axiom: Axiom, preferred: Owner | undefined): Item | undefined {
    const section = PAIR_SECTIONS.find(([start]) => axiom.kind.startsWith(start))?.[1];
    if (section === undefined || !('operands' in axiom) || axiom.operands.length !== 2)
      return undefined;
    const [first, second]: readonly Term[] = axiom.operands;
    const isPreferred =
      preferred !== undefined && isOwner(second) && keyOf(second) === keyOf(preferred);
    const [owner, other] = isOwner(first) && !isPreferred ? [first, second] : [second, first];
    return isOwner(owner) ? { owner, section, text: this.printer.term(other) } : undefined;
  }
}

const PAIR_SECTIONS = [
  ['Equivalent', 'EquivalentTo:'],
  ['Disjoint', 'DisjointWith:'],
  ['Inverse', 'InverseOf:'],
  ['Same', 'SameAs:'],
  ['Different', 'DifferentFrom:'],
] as const;

function characteristic(axiom: Axiom): Item | undefined {
  const owner = 'role' in axiom ? axiom.role : 'attribute' in axiom ? axiom.attribute : undefined;
  const text = axiom.kind.replace(/(?:Object|Data)Property$/, '');
  return owner && isOwner(owner) && text !== axiom.kind
    ? { owner, section: 'Characteristics:', text }
    : undefined;
}

/** Why `Placer.place` found no place. */
export function whyUnplaced({ axiom }: Statement): string {
  if (axiom.kind === 'Declaration') return 'Manchester syntax cannot annotate a declaration';
  if (axiom.kind === 'DLSafeRule') return 'Manchester syntax cannot annotate a rule';
  if (axiom.kind === 'AnnotationAssertion')
    return 'Manchester syntax can annotate only entities, and its subject is not declared as one';
  return 'Manchester syntax files an axiom under a name, and this one is about an expression';
}
