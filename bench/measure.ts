/** One figure, and the target that it is held to, if it has one. */
export interface Row {
  readonly name: string;
  readonly value: number;
  readonly unit: 'ms' | 's' | 'MB' | '×' | '%' | '';
  readonly atMost?: number;
  readonly atLeast?: number;
  readonly note?: string;
}

/** The default export of each file in `suites/`. */
export type Suite = () => Iterable<Row> | AsyncIterable<Row>;

export interface Timed<Result> {
  readonly milliseconds: number;
  readonly result: Result;
}

export async function timed<Result>(work: () => Result): Promise<Timed<Awaited<Result>>> {
  const start = performance.now();
  const result = await work();
  return { milliseconds: performance.now() - start, result };
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/** The median time of several runs. */
export async function medianTime(work: () => unknown, runs = 5): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push((await timed(work)).milliseconds);
  return median(times);
}

/** The heap and the typed arrays that are alive after a collection. */
export function liveMegabytes(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
