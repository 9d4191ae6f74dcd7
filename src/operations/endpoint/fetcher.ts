import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { Predicate } from '../../reasoning/dl-lite/abox/seeds.ts';
import type { Check } from './checks.ts';
import type { Solution, Store } from './store.ts';
import { iriText, isLiteral, isWritableIri, RDF_TYPE, type RdfTerm, type Triple } from './terms.ts';

const NAMES_PER_QUERY = 500;
const TYPE: RdfTerm = { type: 'uri', value: RDF_TYPE };

/**
 * Gets the triples that checks ask for. Each page of a result makes the store group all its data
 * again, so the individuals are asked for first, and their triples, which fill more pages, by name.
 */
export class Fetcher {
  private readonly predicates: ReadonlySet<Iri>;
  private readonly fetched = new Set<Iri>();

  constructor(
    private readonly store: Store,
    used: readonly Predicate[],
    private readonly budget: Budget,
  ) {
    this.predicates = new Set(used.map(({ iri }) => iri));
  }

  /** It may add other triples of the same individuals, and leave out those that it gave before. */
  async triplesFor({ about, triples }: Check): Promise<Triple[]> {
    if (about === undefined) return this.matching(triples);
    if (typeof about !== 'string') return this.around(about);
    const individuals = await this.store.all({ variables: ['x'], pattern: about });
    const names = individuals.flatMap(({ x }) => (x?.type === 'uri' ? x.value : []));
    if (!names.every(isWritableIri)) return this.matching(`${about} ${triples}`);
    const ofBlanks = individuals.some(({ x }) => x?.type === 'bnode')
      ? await this.matching(`${about} ${triples} FILTER (isBlank(?x))`)
      : [];
    return ofBlanks.concat(await this.around(names));
  }

  /** The predicates are picked here: told of them, Virtuoso scans each instead of looking the names up. */
  private async around(names: readonly Iri[]): Promise<Triple[]> {
    const fresh = names.filter((name) => !this.fetched.has(name));
    const batches: Triple[][] = [];
    for (let start = 0; start < fresh.length; start += NAMES_PER_QUERY) {
      this.budget.check();
      const batch = fresh.slice(start, start + NAMES_PER_QUERY);
      const table = `VALUES ?x { ${batch.map(iriText).join(' ')} }`;
      const found = await this.solutions(`{ ${table} ?x ?k ?y } UNION { ${table} ?w ?k ?x }`);
      // Virtuoso takes a table of one name for a constant, and may then return it as a text.
      batches.push(
        found.map(({ x, ...rest }) =>
          tripleOf({ ...rest, x: x && { type: 'uri', value: x.value } }),
        ),
      );
      for (const name of batch) this.fetched.add(name);
    }
    return batches
      .flat()
      .filter(([, { value }, to]) =>
        value === RDF_TYPE
          ? to.type === 'uri' && this.predicates.has(to.value)
          : this.predicates.has(value),
      );
  }

  private async matching(pattern: string): Promise<Triple[]> {
    return (await this.solutions(pattern)).map(tripleOf);
  }

  private solutions(pattern: string): Promise<Solution[]> {
    return this.store.all({ variables: ['x', 'k', 'y', 'w'], pattern });
  }
}

/** `text` is the value in full, where the store rounds the term itself. */
function tripleOf({ x, k, y, w, text }: Solution): Triple {
  if (x === undefined || k === undefined)
    throw new LimitReached('the store gave a row that lacks its terms');
  if (w !== undefined) return [w, k, x];
  if (y === undefined) return [x, TYPE, k];
  return [x, k, isLiteral(y) && text !== undefined ? { ...y, value: text.value } : y];
}
