import type { AnnotationAssertion } from './axioms.ts';
import type { DocumentEdit, Statement } from './document.ts';
import {
  ENTITY_KINDS,
  EntityMap,
  isTopOrBottom,
  type Entity,
  type EntityKind,
  type EntityOf,
} from './entities.ts';
import { forEachEntity } from './traversal.ts';
import { localName, RDFS_LABEL, type Iri } from './vocabulary.ts';

export interface EntityAnnotation {
  readonly file: number;
  readonly statement: Statement;
  readonly axiom: AnnotationAssertion;
}

interface Mentions {
  readonly entity: Entity;
  count: number;
}

/** An ontology's entities and their annotations, kept up to date edit by edit. */
export class Lexicon {
  private readonly journal: Iri[] = [];
  private readonly mentions = new EntityMap<Mentions>();
  private readonly annotations = new Map<Iri, EntityAnnotation[]>();

  /** Grows whenever an entity or a label comes or goes, so that name tables know when they are stale. */
  get revision(): number {
    return this.journal.length;
  }

  /** The IRIs that gained or lost an entity or a label since then, perhaps with repeats. */
  touchedSince(revision: number): Iri[] {
    return this.journal.slice(revision);
  }

  edit(file: number, { removed, added }: DocumentEdit): void {
    // Additions come first, so that a name which an edited line keeps never seems to vanish.
    const mention = this.counter(1);
    for (const statement of added) this.index(file, statement, mention, 'add');
    const forget = this.counter(-1);
    for (const statement of removed) this.index(file, statement, forget, 'remove');
  }

  has(entity: Entity): boolean {
    return this.mentions.get(entity) !== undefined;
  }

  /** The declared or used entities of a kind, in order of first mention, without top and bottom. */
  entities<Kind extends EntityKind>(kind: Kind): EntityOf<Kind>[] {
    const entities = Array.from(this.mentions.ofKind(kind).values(), ({ entity }) => entity);
    return entities.filter((entity) => !isTopOrBottom(entity)) as EntityOf<Kind>[];
  }

  /** The entities that an IRI names: more than one under punning. */
  named(iri: Iri): Entity[] {
    const entities: Entity[] = [];
    for (const kind of ENTITY_KINDS) {
      const found = this.mentions.ofKind(kind).get(iri);
      if (found !== undefined) entities.push(found.entity);
    }
    return entities;
  }

  annotationsOf(iri: Iri): readonly EntityAnnotation[] {
    return this.annotations.get(iri) ?? [];
  }

  /** The `rdfs:label` in that language, or else the untagged one. */
  label(iri: Iri, language = 'en'): string | undefined {
    let untagged: string | undefined;
    for (const { axiom } of this.annotationsOf(iri)) {
      const { property, value } = axiom;
      if (property.iri !== RDFS_LABEL || value.kind !== 'Literal') continue;
      if (value.language === '') untagged ??= value.lexical;
      else if (value.language.toLowerCase().split('-')[0] === language) return value.lexical;
    }
    return untagged;
  }

  /** What to call an entity in front of people: its label where its own name is an opaque identifier. */
  displayName(iri: Iri): string {
    const name = localName(iri);
    return (isOpaque(name) ? this.label(iri) : undefined) ?? (name === '' ? iri : name);
  }

  private index(
    file: number,
    statement: Statement,
    count: (entity: Entity) => void,
    action: 'add' | 'remove',
  ): void {
    const { axiom } = statement;
    if (axiom.kind !== 'AnnotationAssertion') {
      forEachEntity(axiom, count);
      return;
    }
    count(axiom.property);
    if (axiom.subject.kind !== 'Iri') return;
    const { iri } = axiom.subject;
    const known = this.annotations.get(iri);
    if (action === 'remove')
      this.annotations.set(iri, known?.filter((each) => each.statement !== statement) ?? []);
    else if (known === undefined) this.annotations.set(iri, [{ file, statement, axiom }]);
    else known.push({ file, statement, axiom });
    if (axiom.property.iri === RDFS_LABEL) this.journal.push(iri);
  }

  private counter(step: 1 | -1): (entity: Entity) => void {
    return (entity) => {
      const known = this.mentions.get(entity);
      if (known === undefined) {
        if (step > 0) this.mentions.set(entity, { entity, count: 1 });
        this.journal.push(entity.iri);
      } else if ((known.count += step) === 0) {
        this.mentions.delete(entity);
        this.journal.push(entity.iri);
      }
    };
  }
}

/** `GO_0007049` and `Q42` tell a reader nothing; `Pizza` and `hasTopping2` do. */
export function isOpaque(name: string): boolean {
  return /\d{3}|^\P{L}*\p{L}?[\d_-]*\d$|^$/u.test(name);
}
