import { IntList, IntTable, withRoom } from './int-list.ts';

const DECAY = 0.95;
const CEILING = 1e100;

/** A queue of variables, those that took part in recent conflicts first. */
export class Activity {
  private scores = new Float64Array(16);
  private increment = 1;
  private readonly heap = new IntList();
  /** One more than a variable's place in the heap, so that 0 means absent. */
  private readonly places = new IntTable();

  get isEmpty(): boolean {
    return this.heap.length === 0;
  }

  scoreOf(variable: number): number {
    return variable < this.scores.length ? this.scores[variable] : 0;
  }

  bump(variable: number): void {
    this.scores = withRoom(this.scores, variable + 1);
    this.scores[variable] += this.increment;
    const place = this.places.get(variable);
    if (place > 0) this.rise(variable, place - 1);
  }

  decay(): void {
    this.increment /= DECAY;
    if (this.increment < CEILING) return;
    this.scores = this.scores.map((score) => score / CEILING);
    this.increment /= CEILING;
  }

  enqueue(variable: number): void {
    if (this.places.get(variable) > 0) return;
    this.heap.push(variable);
    this.rise(variable, this.heap.length - 1);
  }

  dequeue(): number {
    const first = this.heap.get(0);
    const last = this.heap.pop();
    if (!this.isEmpty) this.sink(last);
    this.places.set(first, 0);
    return first;
  }

  private put(variable: number, place: number): void {
    this.heap.set(place, variable);
    this.places.set(variable, place + 1);
  }

  private rise(variable: number, from: number): void {
    const score = this.scoreOf(variable);
    let place = from;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.scoreOf(this.heap.get(parent)) >= score) break;
      this.put(this.heap.get(parent), place);
      place = parent;
    }
    this.put(variable, place);
  }

  private sink(variable: number): void {
    const { heap } = this;
    const score = this.scoreOf(variable);
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      const hasSibling = child + 1 < heap.length;
      if (hasSibling && this.scoreOf(heap.get(child + 1)) > this.scoreOf(heap.get(child))) child++;
      if (this.scoreOf(heap.get(child)) <= score) break;
      this.put(heap.get(child), place);
      place = child;
    }
    this.put(variable, place);
  }
}
