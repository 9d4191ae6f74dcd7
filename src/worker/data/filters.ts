import { nameOfTerm } from '../../evolution/abox/names.ts';
import type { Assertion } from '../../model/axioms.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import { aboxOf, type ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { isBinary, NONE, symbolOf, type Seed } from '../../reasoning/dl-lite/abox/seeds.ts';
import type { Context } from '../context.ts';
import { splitterOf } from './fact-views.ts';

export type Only = 'all' | 'disputed' | 'undisputed' | 'classes' | 'roles' | 'values';

export interface FactFilter {
  /** Each word must occur in the subject, the predicate or the object. */
  readonly text: string;
  readonly only: Only;
}

/** The latest selection, so that scrolling through it costs nothing. An edit forgets it. */
function latest(_: Ontology): { key?: string; ids?: Int32Array } {
  return {};
}

/** The assertions that pass the filter, in document order. */
export function selected(context: Context, filter: FactFilter): Int32Array {
  const known = context.ontology.derived(latest);
  const key = `${filter.only} ${filter.text}`;
  if (known.key !== key || known.ids === undefined) known.ids = select(context, filter);
  known.key = key;
  return known.ids;
}

function select(context: Context, { text, only }: FactFilter): Int32Array {
  const { ontology, budget } = context;
  const abox = aboxOf(ontology, budget);
  const words = text
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word !== '');
  const tests = [
    kindTest(context, abox, only),
    ...words.map((word) => wordTest(context, abox, word)),
  ];
  const others = new Set<number>([...abox.outside, ...abox.comparisons.keys()]);
  const ids = new Int32Array(abox.store.size + others.size);
  let count = 0;
  for (let id = 0; id < ontology.idLimit; id++) {
    if ((abox.store.has(id) || others.has(id)) && tests.every((test) => test(id)))
      ids[count++] = id;
  }
  return ids.subarray(0, count);
}

function kindTest({ ontology, budget }: Context, abox: ABox, only: Only): (id: number) => boolean {
  if (only === 'all') return () => true;
  if (only === 'disputed' || only === 'undisputed') {
    const conflicts = conflictsOf(ontology, budget);
    return (id) => conflicts.isInvolved(id) === (only === 'disputed');
  }
  const kindOf = (seed: Seed): Only => {
    if (!isBinary(seed)) return 'classes';
    return abox.vocabulary.symbols.isAttribute(seed) ? 'values' : 'roles';
  };
  return (id) =>
    abox.store.has(id)
      ? kindOf(abox.store.seed(id)) === only
      : only === 'classes' && ontology.axiom(id as AxiomId).kind === 'ClassAssertion';
}

/** Each name is looked at once, however many assertions mention it. */
function wordTest(context: Context, abox: ABox, word: string): (id: number) => boolean {
  const { ontology, store, vocabulary } = abox;
  const has = (name: string): boolean => name.toLowerCase().includes(word);
  const inTerms = new Int8Array(vocabulary.termLimit);
  const inSymbols: boolean[] = [];
  const inTerm = (term: number): boolean =>
    term !== NONE && (inTerms[term] ||= has(nameOfTerm(abox, term)) ? 1 : -1) > 0;
  const inSeed = (seed: Seed): boolean =>
    (inSymbols[symbolOf(seed)] ??= has(
      ontology.lexicon.displayName(vocabulary.symbols.predicateOf(seed).iri),
    ));
  const split = splitterOf(context);
  return (id) => {
    if (store.has(id))
      return (
        inSeed(store.seed(id)) || inTerm(store.termAt(2 * id)) || inTerm(store.termAt(2 * id + 1))
      );
    const { subject, object } = split(ontology.axiom(id as AxiomId) as Assertion);
    return has(subject.text) || has(object.text);
  };
}
