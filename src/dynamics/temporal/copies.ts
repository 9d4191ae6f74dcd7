// One knowledge base for several times: each has its own copy of the names that may change.
import type { LogicalAxiom } from '../../model/axioms.ts';
import { entity, isTopOrBottom, type Entity } from '../../model/entities.ts';
import { mapLeaves } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { isPredicate } from './classes.ts';

const COPY = /^urn:espalier:copy:(\d+):(.*)$/s;

export function copyOfName<Name extends Entity>(name: Name, copy: number): Name {
  return entity(name.kind, `urn:espalier:copy:${copy}:${name.iri}`) as Name;
}

/** The very same axiom if nothing in it may change. */
export function copyOf(axiom: LogicalAxiom, copy: number, rigid: ReadonlySet<Iri>): LogicalAxiom {
  return mapLeaves(axiom, (leaf) =>
    isPredicate(leaf) && !isTopOrBottom(leaf) && !rigid.has(leaf.iri)
      ? copyOfName(leaf, copy)
      : leaf,
  );
}

/** One time of a model, in the user's names. `isCurrent` says which copies of a name make up that time. */
export function projected(
  { elements, edges }: ModelGraph,
  isCurrent: (copy: number, iri: Iri) => boolean,
): ModelGraph {
  const original = <Name extends Entity>(name: Name): Name[] => {
    const [, copy, iri] = COPY.exec(name.iri) ?? [undefined, undefined, name.iri];
    const isMadeUp = iri.startsWith(AUXILIARY) || iri.startsWith('urn:espalier:temporal:');
    if (isMadeUp || (copy !== undefined && !isCurrent(Number(copy), iri))) return [];
    return [entity(name.kind, iri) as Name];
  };
  const links = distinct(
    edges.flatMap((edge) => original(edge.property).map((property) => ({ ...edge, property }))),
  );
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const shown = elements
    .map((element) => ({
      ...element,
      classes: distinct(element.classes.flatMap(original)),
      values: element.values.flatMap((value) =>
        original(value.attribute).map((attribute) => ({ ...value, attribute })),
      ),
    }))
    .filter(
      ({ id, names, classes }) =>
        linked.has(id) ||
        classes.length > 0 ||
        names.some(({ kind }) => kind === 'NamedIndividual'),
    );
  return { elements: shown, edges: links };
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
