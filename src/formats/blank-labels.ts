import type { Statement } from '../model/document.ts';
import { annotatedKey } from '../model/identity.ts';
import type { Leaf } from '../model/shapes.ts';
import { forEachTerm, mapLeaves } from '../model/traversal.ts';

/** Steps after which the remaining ties in one group of blank nodes are broken by order of appearance. */
const EFFORT = 200_000;

/** Statements that are linked by the anonymous individuals they share. */
interface Group {
  readonly statements: Statement[];
  readonly mentions: Map<string, Statement[]>;
}

export function blankIds({ axiom, annotations }: Statement): string[] {
  const ids: string[] = [];
  for (const term of [axiom, ...annotations])
    forEachTerm(term, (part) => part.kind === 'AnonymousIndividual' && ids.push(part.id));
  return ids;
}

function relabelled(statement: Statement, labelOf: (id: string) => string): Statement {
  const relabel = (leaf: Leaf): Leaf =>
    leaf.kind === 'AnonymousIndividual' ? { ...leaf, id: labelOf(leaf.id) } : leaf;
  const annotations = statement.annotations.map((annotation) => mapLeaves(annotation, relabel));
  return { ...statement, axiom: mapLeaves(statement.axiom, relabel), annotations };
}

/**
 * Labels each anonymous individual by what is said of it, so that two files that differ only in
 * their labels come out the same. Statements keep their order.
 */
export function withCanonicalLabels(statements: readonly Statement[]): Statement[] {
  const replacements = new Map<Statement, Statement>();
  const copies = new Map<string, number>();
  for (const group of linkedGroups(statements)) {
    const colours = distinctColours(group);
    const coloured = group.statements.map((each) =>
      relabelled(each, (id) => colours.get(id) ?? id),
    );
    const shape = digest([...new Set(coloured.map(annotatedKey))].sort().join());
    const copy = (copies.get(shape) ?? 0) + 1;
    copies.set(shape, copy);
    for (const statement of group.statements)
      replacements.set(
        statement,
        relabelled(statement, (id) => `${shape}-${copy}-${colours.get(id)}`),
      );
  }
  return statements.map((statement) => replacements.get(statement) ?? statement);
}

function* linkedGroups(statements: readonly Statement[]): Generator<Group> {
  const unvisited = new Map<string, Statement[]>();
  for (const statement of statements) {
    for (const id of blankIds(statement)) {
      const known = unvisited.get(id);
      if (known === undefined) unvisited.set(id, [statement]);
      else known.push(statement);
    }
  }
  for (const first of unvisited.keys()) {
    const ids = new Set([first]);
    const members = new Set<Statement>();
    const mentions = new Map<string, Statement[]>();
    for (const id of ids) {
      const distinct = new Map(unvisited.get(id)?.map((each) => [annotatedKey(each), each]));
      mentions.set(id, [...distinct.values()]);
      for (const statement of unvisited.get(id) ?? []) {
        if (!members.has(statement)) for (const other of blankIds(statement)) ids.add(other);
        members.add(statement);
      }
      unvisited.delete(id);
    }
    yield { statements: [...members], mentions };
  }
}

/** Colour refinement; where it stalls, one of the tied nodes is singled out. */
function distinctColours({ mentions, statements }: Group): Map<string, string> {
  let colours = new Map(Array.from(mentions.keys(), (id) => [id, '']));
  let count = 0;
  for (let effort = 0; count < mentions.size && effort < EFFORT; effort += statements.length) {
    colours = refined(colours, mentions);
    const before = count;
    count = new Set(colours.values()).size;
    if (count === before) singleOut(colours);
  }
  const seen = new Map<string, number>();
  for (const [id, colour] of colours) {
    seen.set(colour, (seen.get(colour) ?? 0) + 1);
    colours.set(id, `${colour}-${seen.get(colour)}`);
  }
  return colours;
}

function refined(
  colours: ReadonlyMap<string, string>,
  mentions: Group['mentions'],
): Map<string, string> {
  return new Map(
    Array.from(mentions, ([id, statements]) => {
      const seenFromHere = (other: string): string =>
        other === id ? '*' : (colours.get(other) ?? '');
      const keys = statements.map((each) => annotatedKey(relabelled(each, seenFromHere)));
      return [id, digest([colours.get(id), ...keys.sort()].join('\n'))];
    }),
  );
}

function singleOut(colours: Map<string, string>): void {
  const sorted = [...colours].sort(([, left], [, right]) =>
    left < right ? -1 : Number(left > right),
  );
  const tied = sorted.find(([, colour], i) => colour === sorted.at(i + 1)?.[1]);
  if (tied !== undefined) colours.set(tied[0], digest(`${tied[1]}!`));
}

/** A short hash. A collision costs at most a tie, since labels stay distinct whatever it gives. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
