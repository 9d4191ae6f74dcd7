import { LimitReached } from '../../model/errors.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { iriText, termKey, type RdfTerm } from './terms.ts';

export type Solution = Readonly<Record<string, RdfTerm | undefined>>;

/** A SPARQL 1.1 service. Both methods throw `LimitReached` at a time-out, and `InputError` at a refusal. */
export interface Service {
  select(query: string): Promise<Solution[]>;
  update(request: string): Promise<void>;
}

/** The distinct solutions of a pattern. */
export interface Selection {
  readonly variables: readonly string[];
  readonly pattern: string;
}

const PAGE_SIZE = 100_000;

/** Reads one graph of a triple store, and never takes a part of a result for the whole. */
export class Store {
  /** Set once a result has had a blank node whose label means nothing in the next result. */
  hasFleetingLabels = false;

  private readonly from: string;
  private areLabelsLasting: boolean | undefined;
  private responses = 0;

  constructor(
    readonly service: Service,
    /** By default the store's default graph. */
    readonly graph?: Iri,
  ) {
    this.from = graph === undefined ? '' : ` FROM ${iriText(graph)}`;
  }

  async count(pattern: string): Promise<number> {
    const solutions = await this.service.select(
      `SELECT (COUNT(*) AS ?n)${this.from} WHERE { ${pattern} }`,
    );
    const count = Number(solutions.at(0)?.n?.value);
    if (Number.isInteger(count)) return count;
    throw new LimitReached('the store did not finish counting');
  }

  some(projection: string, pattern: string, slice: string): Promise<Solution[]> {
    return this.service.select(`SELECT ${projection}${this.from} WHERE { ${pattern} } ${slice}`);
  }

  /**
   * Many stores cut a result off without a word, so it is counted too, and read in pages until the
   * count is reached. The order is asked of a subquery, since Virtuoso caps an ordered `OFFSET`.
   */
  async all({ variables, pattern }: Selection): Promise<Solution[]> {
    const names = variables.map((name) => `?${name}`).join(' ');
    const distinct = `SELECT DISTINCT ${names} WHERE { ${pattern} }`;
    const first = await this.page(names, `{ ${distinct} }`, 0);
    if (first.length === 0) return [];
    const count = await this.count(`{ ${distinct} }`);
    if (first.length === count) return first;
    const found = new Map<string, Solution>();
    const keyOf = (solution: Solution): string =>
      variables.map((name) => solution[name] && termKey(solution[name])).join();
    for (let offset = 0; offset < count;) {
      const page = await this.page(names, `{ ${distinct} ORDER BY ${names} }`, offset);
      if (page.length === 0) break;
      for (const solution of page) found.set(keyOf(solution), solution);
      offset += page.length;
    }
    if (found.size === count) return [...found.values()];
    throw new LimitReached(
      `the store gave ${found.size.toLocaleString('en')} of the ${count.toLocaleString('en')} rows that it counted: it cuts results off, or its data is changing`,
    );
  }

  private async page(names: string, pattern: string, offset: number): Promise<Solution[]> {
    const solutions = await this.some(
      `${names} (STR(?y) AS ?text)`,
      pattern,
      `LIMIT ${PAGE_SIZE} OFFSET ${offset}`,
    );
    const isBlank = (term: RdfTerm | undefined): boolean => term?.type === 'bnode';
    if (!solutions.some((solution) => Object.values(solution).some(isBlank))) return solutions;
    if ((this.areLabelsLasting ??= await this.probeLabels())) return solutions;
    this.hasFleetingLabels = true;
    const scope = `r${++this.responses}`;
    const scoped = (term: RdfTerm | undefined): RdfTerm | undefined =>
      term?.type === 'bnode' ? { ...term, value: scope + term.value } : term;
    return solutions.map((solution) =>
      Object.fromEntries(Object.entries(solution).map(([name, term]) => [name, scoped(term)])),
    );
  }

  /** SPARQL lets a store number the blank nodes of each result afresh. One that does calls the second first. */
  private async probeLabels(): Promise<boolean> {
    const blanks = '{ ?b ?p ?o } UNION { ?s ?p ?b } FILTER (isBlank(?b))';
    const two = await this.some('DISTINCT ?b', blanks, 'LIMIT 2');
    if (two.length < 2) return true;
    const second = await this.some('DISTINCT ?b', blanks, 'LIMIT 1 OFFSET 1');
    return second.at(0)?.b?.value === two[1].b?.value;
  }
}
