// The definition of an update, read literally on small interpretations. It shares no code with the engine.
import { isAssertion, isFormula, type LogicalAxiom } from '../../../model/axioms.ts';
import type { Concept } from '../../../model/concepts.ts';
import type { Individual } from '../../../model/entities.ts';
import { NAMES } from '../../../reasoning/tableau/testing/generator.ts';
import { Semantics } from '../../../reasoning/tableau/testing/semantics.ts';
import type { Random } from '../../../testing/random.ts';
import type { Step } from '../../operator.ts';

/** An interpretation whose facts are drawn when first read. Defined names follow their definitions. */
export class World {
  private readonly semantics: Semantics<boolean>;

  constructor(
    readonly size: number,
    private readonly places: readonly number[],
    readonly valueAt: (cell: string) => boolean,
    private readonly definitions: ReadonlyMap<string, Concept> = new Map(),
  ) {
    const inClass = (iri: string, x: number): boolean => {
      const concept = definitions.get(iri);
      if (concept === undefined) return valueAt(`${iri} ${x}`);
      const individual = { kind: 'AnonymousIndividual', id: String(x) } as const;
      return this.holds({ kind: 'ClassAssertion', concept, individual });
    };
    const known = new Map<string, boolean>();
    this.semantics = new Semantics<boolean>(
      {
        size,
        all: (parts) => parts.every(Boolean),
        not: (part) => !part,
        inClass(iri, x) {
          const value = known.get(`${iri} ${x}`) ?? inClass(iri, x);
          known.set(`${iri} ${x}`, value);
          return value;
        },
        inProperty: (iri, x, y) => valueAt(`${iri} ${x} ${y}`),
        denotes: (individual, x) => this.placeOf(individual) === x,
      },
      NAMES,
    );
  }

  holds(axiom: LogicalAxiom): boolean {
    return this.semantics.holds(axiom);
  }

  with(cells: ReadonlyMap<string, boolean>): World {
    const valueAt = (cell: string): boolean => cells.get(cell) ?? this.valueAt(cell);
    return new World(this.size, this.places, valueAt, this.definitions);
  }

  /** The same facts, under the definitions among these axioms. */
  under(axioms: readonly LogicalAxiom[]): World {
    const definitions = axioms.flatMap((axiom): [string, Concept][] =>
      axiom.kind === 'EquivalentClasses' && axiom.operands[0].kind === 'Class'
        ? [[axiom.operands[0].iri, axiom.operands[1]]]
        : [],
    );
    return new World(this.size, this.places, this.valueAt, new Map(definitions));
  }

  satisfies(axioms: readonly LogicalAxiom[]): boolean {
    return axioms.every((axiom) => !(isAssertion(axiom) || isFormula(axiom)) || this.holds(axiom));
  }

  /** The conditions are read here; then the additions are made, and then the deletions. */
  after(steps: readonly Step[]): World {
    return steps.reduce<World>((world, step) => {
      const fired = step
        .filter(({ condition }) => condition === undefined || world.holds(condition))
        .map(({ effect }) => world.cellOf(effect));
      const [added, deleted] = [true, false].map((sign) => fired.filter(([, is]) => is === sign));
      return world.with(new Map([...added, ...deleted]));
    }, this);
  }

  /** The fact that a literal is about, and the value that it gives it. */
  cellOf(literal: LogicalAxiom): [string, boolean] {
    if (literal.kind === 'ClassAssertion') {
      const { concept, individual } = literal;
      const name = concept.kind === 'ObjectComplementOf' ? concept.operand : concept;
      if (name.kind === 'Class')
        return [`${name.iri} ${this.placeOf(individual)}`, name === concept];
    }
    if (!('object' in literal)) throw new Error('Not a literal');
    const { role, kind } = literal;
    const [x, y] = [literal.subject, literal.object].map((each) => this.placeOf(each));
    const cell =
      role.kind === 'ObjectProperty' ? `${role.iri} ${x} ${y}` : `${role.property.iri} ${y} ${x}`;
    return [cell, kind === 'ObjectPropertyAssertion'];
  }

  /** Every world that differs from this one in these facts at most. */
  variations(cells: readonly string[]): World[] {
    return Array.from({ length: 2 ** cells.length }, (_, bits) =>
      this.with(new Map(cells.map((cell, i) => [cell, ((bits >> i) & 1) === 1]))),
    );
  }

  placeOf(individual: Individual): number {
    if (individual.kind === 'AnonymousIndividual') return Number(individual.id);
    return this.places[NAMES.findIndex(({ iri }) => iri === individual.iri)];
  }
}

/** Three or four elements. Without unique names, names collide. */
export function randomWorld(random: Random, uniqueNames: boolean): World {
  const places = uniqueNames ? random.shuffled([0, 1, 2]) : NAMES.map(() => random.below(3));
  const facts = new Map<string, boolean>();
  const valueAt = (cell: string): boolean => {
    if (!facts.has(cell)) facts.set(cell, random.chance(0.5));
    return facts.get(cell) === true;
  };
  return new World(random.between(3, 4), places, valueAt);
}

export function cellsOf(world: World, steps: readonly Step[]): string[] {
  return [...new Set(steps.flat().map(({ effect }) => world.cellOf(effect)[0]))];
}

/** Is the world what the steps make of some model of the axioms? */
export function isImage(
  world: World,
  axioms: readonly LogicalAxiom[],
  steps: readonly Step[],
): boolean {
  const cells = cellsOf(world, steps);
  return world
    .under(axioms)
    .variations(cells)
    .some((before) => {
      const after = before.after(steps);
      return (
        cells.every((cell) => after.valueAt(cell) === world.valueAt(cell)) &&
        before.satisfies(axioms)
      );
    });
}
