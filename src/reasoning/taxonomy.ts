import { isThing } from '../model/concepts.ts';
import { THING, type Class } from '../model/entities.ts';
import type { Iri } from '../model/vocabulary.ts';

/** A class's entailed superclasses, by position, itself included; `undefined` if it is unsatisfiable. */
export type SubsumerList = readonly number[] | undefined;

/** The class hierarchy: a transitive subsumption relation, and its reduction to direct parents. */
export class Taxonomy {
  /** The satisfiable classes, without `owl:Thing`. */
  readonly classes: Class[];
  readonly unsatisfiable: Class[];

  private readonly positions: Map<Iri, number>;
  /** The last position of each table stands for `owl:Thing`. */
  private readonly top: number;
  private readonly parentLists: number[][] = [];
  private readonly equivalentLists: (number[] | undefined)[] = [];
  private childLists: number[][] | undefined;

  /** `ofThing` lists the classes that everything is in. */
  constructor(
    private readonly all: readonly Class[],
    private readonly lists: readonly SubsumerList[],
    private readonly ofThing: readonly number[] = [],
  ) {
    this.top = all.length;
    this.positions = new Map(all.map(({ iri }, position) => [iri, position]));
    this.classes = all.filter((_, position) => lists[position] !== undefined);
    this.unsatisfiable = all.filter((_, position) => lists[position] === undefined);
    const coveredFor = new Int32Array(all.length).fill(-1);
    const depths = Int32Array.from(lists, (list) => list?.length ?? 0);
    all.forEach((_, position) => this.reduce(position, depths, coveredFor));
    this.parentLists.push([]);
    this.equivalentLists.push([...ofThing]);
  }

  /** How many ordered pairs of different satisfiable classes have `A ⊑ B`. */
  get subsumptionCount(): number {
    return this.lists.reduce((count, list) => count + (list ? list.length - 1 : 0), 0);
  }

  isUnsatisfiable(named: Class): boolean {
    const position = this.positions.get(named.iri);
    return position !== undefined && this.lists[position] === undefined;
  }

  /** Every other class above or equivalent to a satisfiable one. */
  subsumers(named: Class): Class[] {
    const position = this.positionOf(named);
    const list =
      position === undefined || position === this.top ? this.ofThing : this.lists[position];
    return this.classesAt(list?.filter((other) => other !== position));
  }

  subsumes(sup: Class, sub: Class): boolean {
    if (isThing(sup) || sup.iri === sub.iri || this.isUnsatisfiable(sub)) return true;
    return this.subsumers(sub).some(({ iri }) => iri === sup.iri);
  }

  /** The direct superclasses, with all their equivalents. A top class has none. */
  parents(named: Class): Class[] {
    return this.classesAt(this.parentLists[this.positionOf(named) ?? this.top]);
  }

  /** The direct subclasses. Those of `owl:Thing` are the classes without parents. */
  children(named: Class): Class[] {
    const position = this.positionOf(named);
    return position === undefined ? [] : this.classesAt(this.childrenByPosition()[position]);
  }

  equivalents(named: Class): Class[] {
    const position = this.positionOf(named);
    return position === undefined ? [] : this.classesAt(this.equivalentLists[position]);
  }

  /** Those of the classes that have none of the others strictly below them. */
  lowest(classes: readonly Class[]): Class[] {
    const above = new Set<Iri>();
    for (const each of classes) {
      const equivalent = new Set(this.equivalents(each));
      for (const other of this.subsumers(each)) if (!equivalent.has(other)) above.add(other.iri);
    }
    return classes.filter(({ iri }) => !above.has(iri));
  }

  /** Those of the classes that have none of the others strictly above them. */
  highest(classes: readonly Class[]): Class[] {
    const given = new Set(classes.map(({ iri }) => iri));
    return classes.filter((each) => !this.parents(each).some(({ iri }) => given.has(iri)));
  }

  private positionOf(named: Class): number | undefined {
    return named.iri === THING.iri ? this.top : this.positions.get(named.iri);
  }

  private classesAt(positions: readonly number[] = []): Class[] {
    return positions.map((position) => this.all[position]);
  }

  /** A superclass with as many subsumers is equivalent. The others are taken most specific first. */
  private reduce(position: number, depths: Int32Array, coveredFor: Int32Array): void {
    const above = (this.lists[position] ?? []).filter((other) => other !== position);
    above.sort((left, right) => depths[right] - depths[left] || left - right);
    const parents: number[] = [];
    let equivalents: number[] | undefined;
    for (const other of above) {
      if (depths[other] === depths[position]) (equivalents ??= []).push(other);
      else if (coveredFor[other] !== position) {
        parents.push(other);
        for (const covered of this.lists[other] ?? [])
          if (depths[covered] < depths[other]) coveredFor[covered] = position;
      }
    }
    this.parentLists.push(parents.sort((left, right) => left - right));
    this.equivalentLists.push(equivalents);
  }

  private childrenByPosition(): number[][] {
    if (this.childLists === undefined) {
      const lists = Array.from({ length: this.top + 1 }, (): number[] => []);
      this.all.forEach((_, child) => {
        if (this.lists[child] === undefined) return;
        const parents = this.parentLists[child];
        for (const parent of parents.length > 0 ? parents : [this.top]) lists[parent].push(child);
      });
      this.childLists = lists;
    }
    return this.childLists;
  }
}
