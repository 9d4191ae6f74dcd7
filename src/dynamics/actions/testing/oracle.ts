// The definition of a step, applied literally to small interpretations.
import type { LogicalAxiom } from '../../../model/axioms.ts';
import { propertyOf } from '../../../model/concepts.ts';
import type { Action, Occlusion } from '../../../model/definitions.ts';
import type { Individual } from '../../../model/entities.ts';
import { keyOf } from '../../../model/pin/algebra.ts';
import { asAxiom, type Call } from '../../../model/sentences.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import { evaluator } from '../../../reasoning/tableau/testing/finite-models.ts';
import type { Semantics } from '../../../reasoning/tableau/testing/semantics.ts';
import type { Domain } from '../domain.ts';
import { withArguments } from '../grounding.ts';

type AnyCall = Pick<Call, 'name' | 'arguments'>;

/** An interpretation of the primitive names. An oracle makes each once, so `===` compares them. */
export interface SmallWorld {
  readonly size: number;
  /** The element that each individual denotes, by its IRI. */
  readonly places: Readonly<Record<string, number>>;
  /** The memberships that hold, as `iri x` and `iri x y`. */
  readonly atoms: ReadonlySet<string>;
}

/** Names without their namespace. By default those of `ActionGenerator`. */
export interface SmallSignature {
  readonly concepts: readonly string[];
  readonly roles: readonly string[];
  readonly individuals: readonly string[];
}

const SIGNATURE: SmallSignature = { concepts: ['A', 'B'], roles: ['r'], individuals: ['a', 'b'] };

export class StepOracle {
  private readonly worlds = new Map<string, SmallWorld>();
  private readonly readings = new Map<SmallWorld, Semantics<boolean>>();
  private readonly states = new Map<SmallWorld, boolean>();
  private readonly steps = new Map<Action, Map<SmallWorld, SmallWorld[]>>();
  private readonly actions = new Map<string, Action>();

  constructor(
    private readonly domain: Domain,
    private readonly signature = SIGNATURE,
  ) {}

  world(size: number, places: SmallWorld['places'], atoms: Iterable<string>): SmallWorld {
    const sorted = [...atoms].sort();
    const key = JSON.stringify([size, places, sorted]);
    if (!this.worlds.has(key)) this.worlds.set(key, { size, places, atoms: new Set(sorted) });
    return this.worlds.get(key)!;
  }

  /** Every model of the TBox with so many elements. There are 2⁸ to try for two, and 2¹⁵ for three. */
  *statesOfSize(size: number): Generator<SmallWorld> {
    const { concepts, roles, individuals } = this.signature;
    const elements = [...Array(size).keys()];
    const atoms = elements.flatMap((x) => [
      ...concepts.map((name) => `${PLAIN}${name} ${x}`),
      ...roles.flatMap((name) => elements.map((y) => `${PLAIN}${name} ${x} ${y}`)),
    ]);
    for (const placing of placings(individuals.length, size, this.domain.ontology.uniqueNames)) {
      const places = Object.fromEntries(individuals.map((name, i) => [PLAIN + name, placing[i]]));
      for (const chosen of subsetsOf(atoms)) {
        const world = this.world(size, places, chosen);
        if (this.isState(world)) yield world;
      }
    }
  }

  /** The models of the TBox with at most so many elements, and of the ABox unless that is ignored. */
  models(mostElements: number, abox: 'kept' | 'ignored' = 'kept'): SmallWorld[] {
    const facts = abox === 'kept' ? this.domain.terminology.facts : [];
    return Array.from({ length: mostElements }, (_, i) => [...this.statesOfSize(i + 1)])
      .flat()
      .filter((world) => facts.every((fact) => this.holds(world, fact)));
  }

  holds(world: SmallWorld, formula: LogicalAxiom): boolean {
    return this.reading(world).holds(formula);
  }

  /** Is it a model of the TBox? */
  isState(world: SmallWorld): boolean {
    if (!this.states.has(world))
      this.states.set(
        world,
        this.domain.terminology.constraints.every((each) => this.holds(world, each)),
      );
    return this.states.get(world)!;
  }

  /** The action with its arguments put in. */
  action(call: AnyCall): Action {
    const key = [call.name, ...call.arguments.map(({ iri }) => iri)].join(' ');
    const definition = this.domain.actions.find(({ name }) => name === call.name)!;
    if (!this.actions.has(key)) this.actions.set(key, withArguments(definition, call.arguments));
    return this.actions.get(key)!;
  }

  /** For preconditions without modalities. */
  isEnabled(world: SmallWorld, call: AnyCall): boolean {
    return this.action(call).preconditions.every((each) => this.holds(world, asAxiom(each)!));
  }

  /** Every I′ with I ⇒ I′. Preconditions play no part. */
  successors(world: SmallWorld, call: AnyCall): SmallWorld[] {
    const action = this.action(call);
    if (!this.steps.has(action)) this.steps.set(action, new Map());
    const known = this.steps.get(action)!;
    if (!known.has(world)) known.set(world, this.findSuccessors(world, call));
    return [...known.get(world)!];
  }

  private findSuccessors(world: SmallWorld, call: AnyCall): SmallWorld[] {
    const effects = this.firing(world, call);
    const occlusions = this.action(call).occlusions.filter(({ condition }) =>
      this.isActive(world, condition),
    );
    const licensed = [
      ...effects.flatMap((effect) => this.literalOf(world, effect) ?? []),
      ...occlusions.flatMap((occlusion) => this.occludedBy(world, occlusion)),
    ];
    const flippable = licensed.filter(({ atom, value }) => world.atoms.has(atom) !== value);
    return Array.from(subsetsOf([...new Set(flippable.map(({ atom }) => atom))]), (flipped) =>
      this.world(world.size, world.places, [
        ...[...world.atoms].filter((atom) => !flipped.includes(atom)),
        ...flipped.filter((atom) => !world.atoms.has(atom)),
      ]),
    ).filter((next) => this.isState(next) && effects.every((effect) => this.holds(next, effect)));
  }

  /** Do two literal effects give one membership opposite values? */
  hasConflict(world: SmallWorld, call: AnyCall): boolean {
    const literals = this.firing(world, call).flatMap(
      (effect) => this.literalOf(world, effect) ?? [],
    );
    return literals.some((one) =>
      literals.some(({ atom, value }) => atom === one.atom && value !== one.value),
    );
  }

  private firing(world: SmallWorld, call: AnyCall): LogicalAxiom[] {
    const split = (formula: LogicalAxiom): LogicalAxiom[] =>
      formula.kind === 'And' ? formula.operands.flatMap(split) : [formula];
    return this.action(call).effects.flatMap(({ condition, effect }) =>
      this.isActive(world, condition) ? split(effect) : [],
    );
  }

  private isActive(world: SmallWorld, condition: LogicalAxiom | undefined): boolean {
    return condition === undefined || this.holds(world, condition);
  }

  private literalOf(
    world: SmallWorld,
    formula: LogicalAxiom,
    value = true,
  ): { atom: string; value: boolean } | undefined {
    const place = (individual: Individual): number => world.places[keyOf(individual)];
    if (formula.kind === 'Not') return this.literalOf(world, formula.operand, !value);
    if (formula.kind === 'ClassAssertion') {
      const { concept, individual } = formula;
      if (concept.kind === 'ObjectComplementOf')
        return this.literalOf(world, { ...formula, concept: concept.operand }, !value);
      const isPrimitive =
        concept.kind === 'Class' &&
        concept.iri.startsWith(PLAIN) &&
        !this.domain.terminology.definitions.has(concept.iri);
      return isPrimitive ? { atom: `${concept.iri} ${place(individual)}`, value } : undefined;
    }
    if (
      formula.kind !== 'ObjectPropertyAssertion' &&
      formula.kind !== 'NegativeObjectPropertyAssertion'
    )
      return undefined;
    const ends = [formula.subject, formula.object].map(place);
    if (formula.role.kind === 'ObjectInverseOf') ends.reverse();
    return {
      atom: `${propertyOf(formula.role).iri} ${ends.join(' ')}`,
      value: value === (formula.kind === 'ObjectPropertyAssertion'),
    };
  }

  private occludedBy(
    world: SmallWorld,
    { target, direction }: Occlusion,
  ): { atom: string; value: boolean }[] {
    const inside = (region: Parameters<Semantics<boolean>['member']>[0]): number[] =>
      [...Array(world.size).keys()].filter((x) => this.reading(world).member(region, x));
    let atoms: string[];
    if (target.kind === 'fact') atoms = [this.literalOf(world, target.fact)!.atom];
    else if (target.kind === 'members')
      atoms = inside(target.region).map((x) => `${target.name.iri} ${x}`);
    else {
      const [from, to] =
        target.role.kind === 'ObjectProperty' ? [target.from, target.to] : [target.to, target.from];
      atoms = inside(from).flatMap((x) =>
        inside(to).map((y) => `${propertyOf(target.role).iri} ${x} ${y}`),
      );
    }
    const values = { gain: [true], lose: [false], either: [true, false] }[direction];
    return atoms.flatMap((atom) => values.map((value) => ({ atom, value })));
  }

  private reading(world: SmallWorld): Semantics<boolean> {
    if (!this.readings.has(world)) {
      const inClass = (iri: string, x: number): boolean => {
        const definition = this.domain.terminology.definitions.get(iri);
        return definition
          ? this.reading(world).member(definition.body, x)
          : world.atoms.has(`${iri} ${x}`);
      };
      const reading = evaluator(
        {
          size: world.size,
          inClass,
          inProperty: (iri, x, y) => world.atoms.has(`${iri} ${x} ${y}`),
          denotes: (individual, x) => world.places[keyOf(individual)] === x,
        },
        [],
      );
      this.readings.set(world, reading);
    }
    return this.readings.get(world)!;
  }
}

function* subsetsOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let bits = 0; bits < 2 ** items.length; bits++)
    yield items.filter((_, i) => (bits >> i) & 1);
}

/** The ways to place so many names on the elements, up to renaming the elements. */
function placings(names: number, size: number, areUnique: boolean): number[][] {
  if (names === 0) return [[]];
  return placings(names - 1, size, areUnique).flatMap((earlier) => {
    const fresh = new Set(earlier).size;
    const choices = areUnique ? [fresh] : [...Array(fresh + 1).keys()];
    return choices.filter((place) => place < size).map((place) => [...earlier, place]);
  });
}
