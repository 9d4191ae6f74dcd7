import { bearsOnRanges, namespaceFor, surroundingsOf } from '../../formats/surroundings.ts';
import type { Surroundings } from '../../formats/syntax.ts';
import { statement, type Document } from '../../model/document.ts';
import { ENTITY_KINDS, EntityMap, type Entity } from '../../model/entities.ts';
import { isCopy } from '../../model/identity.ts';
import { Ontology } from '../../model/ontology.ts';
import { forEachEntity } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';

type Lookup = 'named' | 'withLocalName' | 'withLabel' | 'withNameLike' | 'rangesOf';

/** What a reader asked of its surroundings, and was told. */
export type Answers = Record<Lookup, Map<string, readonly Entity[]>>;

const signatures = new WeakMap<Document, EntityMap<Entity>>();

/** Leaves out annotation properties that are only used: that is also what a reader guesses when it knows nothing. */
function signatureOf(document: Document): EntityMap<Entity> {
  const known = signatures.get(document);
  if (known !== undefined) return known;
  const signature = new EntityMap<Entity>();
  const add = (entity: Entity): void => signature.set(entity, entity);
  for (const { axiom } of document.statements)
    if (axiom.kind === 'Declaration' || !axiom.kind.includes('Annotation'))
      forEachEntity(axiom, add);
  signatures.set(document, signature);
  return signature;
}

/** All that a reader can ask about, without the bulk of the axioms. */
function namesIn(document: Document): Document {
  const signature = signatureOf(document);
  const declarations = ENTITY_KINDS.flatMap((kind) =>
    Array.from(signature.ofKind(kind).values(), (entity) =>
      statement({ kind: 'Declaration', entity }),
    ),
  );
  const others = document.statements.filter(
    ({ axiom }) => axiom.kind.includes('Annotation') || bearsOnRanges(axiom),
  );
  return { ...document, statements: declarations.concat(others) };
}

/** Opening a file and then editing it ask about the same neighbours, so each index is kept on its first one. */
const indexes = new WeakMap<Document, { documents: readonly Document[]; index: Surroundings }>();

function indexOf(documents: readonly Document[]): Surroundings {
  const known = indexes.get(documents[0]);
  const isSame = (each: Document, i: number): boolean => each === documents[i];
  if (known?.documents.length === documents.length && known.documents.every(isSame))
    return known.index;
  const index = surroundingsOf(
    new Ontology(documents.map((document) => ({ document: namesIn(document), role: 'trusted' }))),
  );
  if (documents.length > 0) indexes.set(documents[0], { documents, index });
  return index;
}

/**
 * Other documents as the surroundings of one. It indexes them only when asked, and remembers its
 * answers, so that a file need be read again only if its new neighbours would answer otherwise.
 */
export class Neighbours implements Surroundings {
  readonly answers: Answers = {
    named: new Map(),
    withLocalName: new Map(),
    withLabel: new Map(),
    withNameLike: new Map(),
    rangesOf: new Map(),
  };
  private indexed: Surroundings | undefined;
  private knownNamespace: Iri | undefined;

  constructor(private readonly documents: readonly Document[]) {}

  get prefixes(): ReadonlyMap<string, Iri> {
    return new Map(this.documents.toReversed().flatMap(({ header }) => [...header.prefixes]));
  }

  get namespace(): Iri {
    return (this.knownNamespace ??= namespaceFor(this.documents.at(0)));
  }

  named(iri: Iri): readonly Entity[] {
    return this.answer('named', iri, (key) =>
      ENTITY_KINDS.flatMap((kind) => {
        const isKnown = this.documents.some((each) => signatureOf(each).ofKind(kind).has(key));
        return isKnown ? [{ kind, iri: key }] : [];
      }),
    );
  }

  withLocalName(name: string): readonly Entity[] {
    return this.answer('withLocalName', name, (key) => this.whole.withLocalName(key));
  }

  withLabel(label: string): readonly Entity[] {
    return this.answer('withLabel', label, (key) => this.whole.withLabel(key));
  }

  withNameLike(name: string): readonly Entity[] {
    return this.answer('withNameLike', name, (key) => this.whole.withNameLike(key));
  }

  rangesOf(iri: Iri): readonly Entity[] {
    return this.answer('rangesOf', iri, (key) => this.whole.rangesOf(key));
  }

  similarNames(name: string): readonly string[] {
    return this.whole.similarNames(name);
  }

  /** Might the document, whose reader got those answers, come out otherwise here? */
  mightChange(document: Document, earlier: Answers): boolean {
    const isOwn = (entity: Entity): boolean => signatureOf(document).get(entity) !== undefined;
    for (const lookup of Object.keys(earlier) as Lookup[]) {
      for (const [question, before] of earlier[lookup]) {
        const now = this[lookup](question);
        if (before.length === 0 ? !now.every(isOwn) : !isCopy(before, now)) return true;
      }
    }
    return false;
  }

  private get whole(): Surroundings {
    return (this.indexed ??= indexOf(this.documents));
  }

  private answer(
    lookup: Lookup,
    question: string,
    find: (key: string) => readonly Entity[],
  ): readonly Entity[] {
    const answers = this.answers[lookup];
    const answer = answers.get(question) ?? find(question.normalize());
    answers.set(question, answer);
    return answer;
  }
}
