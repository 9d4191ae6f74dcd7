import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf, some, type Concept } from '../../model/concepts.ts';
import {
  miscall,
  type Action,
  type Definition,
  type Effect,
  type Occluded,
  type Occlusion,
} from '../../model/definitions.ts';
import type { Entity, Individual } from '../../model/entities.ts';
import { InputError, Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { assertionOf, signedFactOf, type Fact, type SignedFact } from '../../model/pin/facts.ts';
import { terminologyOf, type Terminology } from '../../model/pin/terminology.ts';
import type { Script } from '../../model/script.ts';
import { asAxiom, type Call } from '../../model/sentences.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { withArguments } from './grounding.ts';

/** The kinds of role axiom, but for functionality, which is a concept inclusion in disguise. */
const ROLE_AXIOM = /^(?!(Inverse)?Functional).+ObjectPropert(y|yOf|ies)$|^SubPropertyChainOf$/;

export interface LiteralEffect extends SignedFact {
  readonly condition?: LogicalAxiom;
}

export interface OccludedFact extends Omit<Occlusion, 'target'> {
  readonly fact: Fact;
}

export interface Region extends Occlusion {
  readonly target: Exclude<Occluded, { kind: 'fact' }>;
}

/** One call of an action, with its effects and occlusions sorted by how they license a change. */
export interface GroundAction extends Pick<Action, 'preconditions' | 'duration'> {
  /** Equal for two calls just when they are the same call. */
  readonly key: string;
  readonly call: Pick<Call, 'name' | 'arguments'>;
  /** The block, for its place in the text. */
  readonly definition: Definition & Action;
  /** Each licenses its own fact. */
  readonly literals: readonly LiteralEffect[];
  /** These must hold afterwards, but change nothing by themselves. */
  readonly complex: readonly Effect[];
  readonly occluded: readonly OccludedFact[];
  /** An action without regions is local. A region of nominals alone is among `occluded`. */
  readonly regions: readonly Region[];
}

/** An ontology together with the actions, programs and rigid names of a script. */
export class Domain {
  readonly terminology: Terminology;
  readonly rigid: ReadonlySet<Iri>;

  private readonly blocks = new Map<string, Definition>();
  private readonly grounded = new Map<string, GroundAction>();
  private readonly transitive = new Set<Iri>();

  constructor(
    readonly ontology: Ontology,
    readonly script: Script,
  ) {
    this.terminology = terminologyOf(ontology.axioms);
    this.rigid = new Set(
      script.definitions.flatMap((each) =>
        each.kind === 'rigid' && each.interval === undefined ? each.names : [],
      ),
    );
    for (const definition of script.definitions)
      if ('name' in definition) this.blocks.set(definition.name, definition);
    for (const axiom of this.terminology.constraints)
      if (axiom.kind === 'TransitiveObjectProperty')
        this.transitive.add(propertyOf(axiom.role).iri);
  }

  get actions(): (Definition & Action)[] {
    return this.script.definitions.filter((each) => each.kind === 'action');
  }

  /** The action, program, automaton, system or trace of that name. */
  block(name: string): Definition | undefined {
    return this.blocks.get(name);
  }

  /** Throws `InputError` at an unknown name or a wrong number of arguments, and `Refusal` at a change without meaning. */
  ground(call: Pick<Call, 'name' | 'arguments'>): GroundAction {
    const key = [call.name, ...call.arguments.map(({ iri }) => iri)].join(' ');
    let action = this.grounded.get(key);
    if (action === undefined) {
      const definition = this.actionFor(call);
      const { preconditions, duration, effects, occlusions } = withArguments(
        definition,
        call.arguments,
      );
      action = {
        key,
        call,
        definition,
        preconditions,
        duration,
        ...this.sortEffects(effects),
        ...sortOcclusions(occlusions),
      };
      this.checkChanges(action);
      this.grounded.set(key, action);
    }
    return action;
  }

  private actionFor(call: Pick<Call, 'name' | 'arguments'>): Definition & Action {
    const { actions } = this;
    const fault = miscall(call, actions);
    if (fault !== undefined) throw new InputError(fault);
    return actions[actions.findIndex(({ name }) => name === call.name)];
  }

  private sortEffects(effects: readonly Effect[]): Pick<GroundAction, 'literals' | 'complex'> {
    const literals: LiteralEffect[] = [];
    const complex: Effect[] = [];
    for (const { condition, effect: whole } of effects) {
      for (const effect of conjunctsOf(whole)) {
        const literal = signedFactOf(effect);
        if (literal !== undefined && !this.isDefined(literal.fact.name))
          literals.push({ ...literal, condition });
        else complex.push({ condition, effect });
      }
    }
    return { literals, complex };
  }

  private isDefined({ kind, iri }: Entity): boolean {
    return kind === 'Class' && this.terminology.definitions.has(iri);
  }

  private checkChanges(action: GroundAction): void {
    const refuse = (message: string, remedy: string): never => {
      throw new Refusal('unsupported', `in the action ${action.call.name}, ${message}`, remedy);
    };
    for (const changed of changedNames(action)) {
      const name = this.ontology.lexicon.displayName(changed.iri);
      if (this.rigid.has(changed.iri))
        refuse(
          `there is an effect on rigid name ${name}`,
          'A rigid name never changes: drop the effect, or the "rigid"',
        );
      if (this.isDefined(changed))
        refuse(
          `${name} is defined: occlude the names in its definition`,
          'A defined name follows its definition by itself',
        );
      if (changed.kind === 'ObjectProperty' && this.transitive.has(changed.iri))
        refuse(
          `effects on transitive role ${name} have no agreed meaning`,
          'Change a role that is not transitive',
        );
    }
    for (const role of regionNames(action).filter(({ kind }) => kind === 'ObjectProperty')) {
      const axiom = this.terminology.constraints.find(
        (each) =>
          ROLE_AXIOM.test(each.kind) && signatureOf([each]).some(({ iri }) => iri === role.iri),
      );
      if (axiom === undefined) continue;
      throw new Refusal(
        'unsupported',
        `in the action ${action.call.name}, a region cannot change ${this.ontology.lexicon.displayName(role.iri)}, which is used in a role axiom`,
        'Occlude facts about named individuals, or remove the axiom',
        [[axiom]],
      );
    }
  }
}

/** The concept and role names that an action may change, with repeats. */
export function changedNames(action: GroundAction): Fact['name'][] {
  return [
    ...[...action.literals, ...action.occluded].map(({ fact }) => fact.name),
    ...regionNames(action),
  ];
}

/** The names that it may change at unnamed elements. */
export function regionNames({ regions }: GroundAction): Fact['name'][] {
  return regions.map(({ target }) =>
    target.kind === 'members' ? target.name : propertyOf(target.role),
  );
}

/** All that an action reads or writes, as formulas. Modal preconditions are left out. */
export function formulasOf(action: GroundAction): LogicalAxiom[] {
  const { preconditions, literals, complex, occluded, regions } = action;
  return [
    ...preconditions.flatMap((each) => asAxiom(each) ?? []),
    ...[...literals, ...complex, ...occluded, ...regions].flatMap(
      ({ condition }) => condition ?? [],
    ),
    ...[...literals, ...occluded].map(({ fact }) => assertionOf({ fact, holds: true })),
    ...complex.map(({ effect }) => effect),
    ...regions.map(({ target }) =>
      target.kind === 'members'
        ? subClassOf(target.region, target.name)
        : subClassOf(target.from, some(target.role, target.to)),
    ),
  ];
}

function conjunctsOf(formula: LogicalAxiom): readonly LogicalAxiom[] {
  return formula.kind === 'And' ? formula.operands.flatMap(conjunctsOf) : [formula];
}

function sortOcclusions(
  occlusions: readonly Occlusion[],
): Pick<GroundAction, 'occluded' | 'regions'> {
  const occluded: OccludedFact[] = [];
  const regions: Region[] = [];
  for (const { target, ...licence } of occlusions) {
    const assertions = assertionsIn(target);
    if (assertions === undefined && target.kind !== 'fact') regions.push({ ...licence, target });
    for (const assertion of assertions ?? []) {
      const literal = signedFactOf(assertion);
      if (literal === undefined)
        throw new Refusal(
          'unsupported',
          'only A(a) and r(a, b) can be occluded',
          'Name a concept or a role',
          [[assertion]],
        );
      occluded.push({ ...licence, fact: literal.fact });
    }
  }
  return { occluded, regions };
}

/** What is occluded as a list of assertions, if it is about named individuals only. */
function assertionsIn(target: Occluded): LogicalAxiom[] | undefined {
  if (target.kind === 'fact') return [target.fact];
  if (target.kind === 'members')
    return membersOf(target.region)?.map((individual) => ({
      kind: 'ClassAssertion',
      concept: target.name,
      individual,
    }));
  const objects = membersOf(target.to);
  return (
    objects &&
    membersOf(target.from)?.flatMap((subject) =>
      objects.map((object): LogicalAxiom => ({
        kind: 'ObjectPropertyAssertion',
        role: target.role,
        subject,
        object,
      })),
    )
  );
}

function membersOf(region: Concept): readonly Individual[] | undefined {
  if (region.kind === 'ObjectOneOf') return region.individuals;
  if (region.kind !== 'ObjectUnionOf') return undefined;
  const parts = region.operands.map(membersOf);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
