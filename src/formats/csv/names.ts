import { EntityPool, type Entity, type EntityKind, type EntityOf } from '../../model/entities.ts';
import { localName, PLAIN, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import type { Source } from '../source.ts';
import type { Surroundings } from '../syntax.ts';

const FULL_IRI = /^<([^\s<>]+)>$|^((?:[a-z][a-z\d+.-]*:\/\/|urn:|mailto:)[^\s<>"{}|\\^`]+)$/i;
const PREFIXED = /^([^\s:]*):(\S+)$/;
/** As in "Salary (EUR)". Brackets would keep the name from being written plainly in `.dl`. */
const QUALIFIER = /\s+\(([\p{L}\p{N} ]+)\)$/u;
const UNFIT_FOR_IRI = /[^\p{L}\p{M}\p{N}_.~@+()',&!$*=;-]/gu;

/** Finds the entities that a table's headings and cells name. */
export class Names {
  readonly namespace: Iri;
  private readonly pool = new EntityPool();
  private readonly prefixes: ReadonlyMap<string, Iri>;
  private readonly resolved = new Map<EntityKind, Map<string, Entity>>();
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly source: Source,
    readonly surroundings: Surroundings | undefined,
  ) {
    this.namespace = surroundings?.namespace ?? PLAIN;
    this.prefixes = new Map([
      ...STANDARD_PREFIXES,
      ...(surroundings?.prefixes ?? []),
      ['', this.namespace],
    ]);
  }

  /** The entities of these kinds that other files know by this name: the closest matches only. */
  known(name: string, kinds: readonly EntityKind[]): readonly Entity[] {
    const { surroundings } = this;
    if (surroundings === undefined) return [];
    const iri = this.explicitIri(name);
    const lookups =
      iri === undefined
        ? [
            () => surroundings.withLocalName(name),
            () => surroundings.withLabel(name),
            () => surroundings.withNameLike(name),
          ]
        : [() => surroundings.named(iri)];
    for (const lookup of lookups) {
      const found = lookup().filter(({ kind }) => kinds.includes(kind));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** The known entity with this name, or else a new one. `offset` is where a doubt is reported. */
  entity<Kind extends EntityKind>(kind: Kind, name: string, offset: number): EntityOf<Kind> {
    const resolved = this.resolved.get(kind) ?? new Map<string, Entity>();
    let entity = resolved.get(name);
    if (entity === undefined) {
      const known = this.only(name, this.known(name, [kind]), offset);
      if (known === undefined) this.noteSpelling(kind, name, offset);
      entity = this.pool.of(kind, known?.iri ?? this.iriOf(name)) as Entity;
      this.resolved.set(kind, resolved.set(name, entity));
    }
    return entity as EntityOf<Kind>;
  }

  /** Reports a name that could mean several things. */
  only(name: string, candidates: readonly Entity[], offset: number): Entity | undefined {
    if (candidates.length > 1) {
      const iris = new Set(candidates.map(({ iri }) => iri));
      const isDistinct = new Set([...iris].map(localName)).size === iris.size;
      const meanings = candidates.map(({ kind, iri }) =>
        iris.size === 1 ? `the ${kind}` : isDistinct ? localName(iri) : `<${iri}>`,
      );
      const remedy =
        iris.size === 1
          ? 'Add (class), (role) or (attribute) to the heading'
          : 'Write the one that you mean in just that way';
      this.source.report('error', offset, `"${name}" could be ${meanings.join(' or ')}`, remedy);
    }
    return candidates.at(0);
  }

  iriOf(name: string): Iri {
    const local = name.normalize().replace(QUALIFIER, ' $1').replace(/\s+/g, '_');
    return this.explicitIri(name) ?? this.namespace + local.replace(UNFIT_FOR_IRI, escaped);
  }

  /** A name that reads back as this entity. */
  nameOf({ kind, iri }: Entity): string {
    const name = localName(iri);
    const known = this.known(name, [kind]);
    const meant = known.length === 0 ? [this.iriOf(name)] : known.map((each) => each.iri);
    if (name !== '' && meant.length === 1 && meant[0] === iri) return name;
    return FULL_IRI.test(iri) ? iri : `<${iri}>`;
  }

  private explicitIri(name: string): Iri | undefined {
    if (!name.includes(':')) return undefined;
    const full = FULL_IRI.exec(name);
    if (full !== null) return full[1] ?? full[2];
    const [, prefix, local] = PREFIXED.exec(name) ?? [];
    const namespace = prefix === undefined ? undefined : this.prefixes.get(prefix);
    return namespace && namespace + local.replace(/[<>"{}|\\^`]/g, escaped);
  }

  /** `Ann` and `ann` stay two names, since identifiers may differ in nothing else; but the user is told. */
  private noteSpelling(kind: EntityKind, name: string, offset: number): void {
    const key = `${kind} ${name.toLowerCase()}`;
    const other = this.spellings.get(key);
    if (other === undefined) this.spellings.set(key, name);
    else if (this.iriOf(other) !== this.iriOf(name)) {
      const message = `"${name}" differs from "${other}" only in letter case, and was read as another name`;
      this.source.report('warning', offset, message, 'If they are the same, spell them alike');
    }
  }
}

function escaped(character: string): string {
  const bytes = Array.from(new TextEncoder().encode(character));
  return bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}
