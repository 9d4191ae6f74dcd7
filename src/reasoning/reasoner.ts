import type { Answer } from '../model/answer.ts';
import { subClassOf, type LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import { and, not, some, type Concept } from '../model/concepts.ts';
import {
  ANY_LITERAL,
  isTopOrBottom,
  NOTHING,
  type Class,
  type DataProperty,
  type Entity,
  type EntityOf,
  type NamedIndividual,
  type ObjectProperty,
} from '../model/entities.ts';
import { LimitReached } from '../model/errors.ts';
import type { Ontology } from '../model/ontology.ts';
import { signatureOf } from '../model/traversal.ts';
import { Classification } from './classification.ts';
import { INCONSISTENCY } from './goals.ts';
import { JustificationSearch } from './justifications.ts';
import { gapsOf, limitsOf, unknownWithin, type Limits } from './limits.ts';
import { classesAbove, includedIn, instancesOf } from './retrieval.ts';
import { negated, Tableau, type Model, type SetAside } from './tableau/tableau.ts';
import { Taxonomy } from './taxonomy.ts';
import { Tiers } from './tiers.ts';

export { INCONSISTENCY, type Limits };

export interface ReasonerOptions {
  readonly uniqueNames?: boolean;
  /** What the axioms are known to lack, each in words that can follow "because". */
  readonly gaps?: readonly string[];
  /** Entities to take in besides those that the axioms mention. */
  readonly entities?: readonly Entity[];
  /** A list of axioms that mentions no others, and so need not be searched. */
  readonly entitiesCover?: readonly LogicalAxiom[];
}

export interface Proof {
  /** A minimal set of the axioms that is enough. Throws `LimitReached`. */
  justification(budget: Budget): readonly LogicalAxiom[];
}

export interface Witness {
  /** A model of the axioms, with unrelated classes left empty; `undefined` if the budget ends first. */
  model(budget: Budget): Model | undefined;
}

export interface JustificationOptions {
  /** Axioms that are always in force, and are never listed. */
  readonly background?: (axiom: LogicalAxiom) => boolean;
}

/** `null` unless certain. Nothing else is listed for an inconsistent ontology. */
type Findings<Found> = Limits & { readonly consistent: boolean | null } & Readonly<Found>;

type Property = ObjectProperty | DataProperty;

function optionsOf(ontology: Ontology): ReasonerOptions {
  return {
    uniqueNames: ontology.uniqueNames,
    gaps: gapsOf(ontology),
    entitiesCover: ontology.axioms,
    get entities() {
      const kinds = ['Class', 'ObjectProperty', 'DataProperty', 'NamedIndividual'] as const;
      return kinds.flatMap((kind): Entity[] => ontology.lexicon.entities(kind));
    },
  };
}

/** The ontology's reasoner, which is kept until the next edit. */
export function reasonerOf(ontology: Ontology): Reasoner {
  return ontology.derived(newReasoner);
}

function newReasoner(ontology: Ontology): Reasoner {
  return new Reasoner(ontology.axioms, optionsOf(ontology));
}

/**
 * Answers questions about a set of axioms with the cheapest reasoner that is enough. What it
 * finds to follow always does. That something does not follow, it says only if it saw everything.
 */
export class Reasoner {
  private readonly tiers: Tiers;
  private signature: readonly Entity[] | undefined;
  private knownClassification: Classification | undefined;
  private finishedTaxonomy: Taxonomy | undefined;

  constructor(
    readonly axioms: readonly LogicalAxiom[],
    private readonly options: ReasonerOptions = {},
  ) {
    this.tiers = new Tiers(axioms, options.uniqueNames ?? false);
  }

  /** The axioms that questions so far have had to leave out, each with its reason. */
  get setAside(): SetAside[] {
    return [...this.tiers.setAside.values()];
  }

  consistent(budget: Budget): Answer<Witness, Proof> {
    const answer = opposite(this.entails(INCONSISTENCY, budget));
    if (answer.verdict !== 'unknown' || answer.cause === 'limit' || !this.lacksOnlyIdleRules)
      return answer;
    return {
      verdict: 'yes',
      evidence: { model: (within) => this.countermodel(INCONSISTENCY, within) },
    };
  }

  /** A rule's variables range over named individuals, so without any it cannot make the axioms inconsistent. */
  private get lacksOnlyIdleRules(): boolean {
    const isIdle = ({ axiom }: SetAside): boolean =>
      axiom.kind === 'DLSafeRule' &&
      axiom.body.some((atom) => 'subject' in atom && atom.subject.kind === 'Variable');
    if (this.options.gaps?.length || !this.setAside.every(isIdle)) return false;
    return [...signatureOf(this.axioms), ...(this.options.entities ?? [])].every(
      ({ kind }) => kind !== 'NamedIndividual',
    );
  }

  satisfiable(concept: Concept, budget: Budget): Answer<Witness, Proof> {
    return opposite(this.entails(subClassOf(concept, NOTHING), budget));
  }

  entails(axiom: LogicalAxiom, budget: Budget): Answer<Proof, Witness> {
    let entailed = false;
    const limits = this.attempt(() => (entailed = this.tiers.entails(axiom, budget)));
    if (entailed) {
      const justification = (within: Budget): readonly LogicalAxiom[] =>
        this.justify(axiom, within);
      return { verdict: 'yes', evidence: { justification } };
    }
    if (!limits.complete) return unknownWithin(limits);
    return { verdict: 'no', evidence: { model: (within) => this.countermodel(axiom, within) } };
  }

  /** Every minimal set of axioms that entails this one. Returns whether that was all. */
  *justifications(
    axiom: LogicalAxiom,
    budget: Budget,
    { background }: JustificationOptions = {},
  ): Generator<readonly LogicalAxiom[], Limits> {
    try {
      this.tiers.saturator(budget);
      yield* new JustificationSearch(this.tiers, axiom, budget, background).all();
      return this.limits();
    } catch (error) {
      if (error instanceof LimitReached) return this.limits(error.message);
      throw error;
    }
  }

  someJustifications(
    axiom: LogicalAxiom,
    budget: Budget,
    options: JustificationOptions & { readonly limit?: number } = {},
  ): Limits & { readonly justifications: (readonly LogicalAxiom[])[] } {
    const justifications: (readonly LogicalAxiom[])[] = [];
    const search = this.justifications(axiom, budget, options);
    for (let next = search.next(); ; next = search.next()) {
      if (next.done) return { ...next.value, justifications };
      if (justifications.length === options.limit)
        return { ...this.limits('there are more than were asked for'), justifications };
      justifications.push(next.value);
    }
  }

  unsatisfiable(budget: Budget): Findings<{ classes: Class[]; roles: Property[] }> {
    const roles: Property[] = [];
    const findings = this.whenConsistent(budget, () => {
      this.classification.findUnsatisfiable(budget);
      const properties = [...this.entities('ObjectProperty'), ...this.entities('DataProperty')];
      const uses = new Map(properties.map((property) => [having(property), property]));
      for (const use of includedIn(this.tiers, [...uses.keys()], NOTHING, budget))
        roles.push(uses.get(use) as Property);
    });
    return { ...findings, classes: this.knownClassification?.unsatisfiable ?? [], roles };
  }

  classify(budget: Budget): Findings<{ taxonomy: Taxonomy }> {
    const findings = this.whenConsistent(budget, () => this.taxonomy(budget));
    const taxonomy = this.finishedTaxonomy ?? this.knownClassification?.taxonomy();
    return { ...findings, taxonomy: taxonomy ?? new Taxonomy([], []) };
  }

  instances(concept: Concept, budget: Budget): Findings<{ individuals: NamedIndividual[] }> {
    const individuals: NamedIndividual[] = [];
    const findings = this.whenConsistent(budget, () => {
      const all = this.entities('NamedIndividual');
      for (const individual of instancesOf(this.tiers, all, concept, budget))
        individuals.push(individual);
    });
    return { ...findings, individuals };
  }

  /** The classes that an individual is in, and the most specific of them. */
  types(
    individual: NamedIndividual,
    budget: Budget,
  ): Findings<{ classes: Class[]; direct: Class[] }> {
    const classes: Class[] = [];
    let direct = classes;
    const findings = this.whenConsistent(budget, () => {
      for (const named of classesAbove(this.tiers, individual, budget)) classes.push(named);
      direct = this.taxonomy(budget).lowest(classes);
    });
    return { ...findings, classes, direct };
  }

  /** Where a concept stands among the satisfiable classes. Sub- and superclasses are strict. */
  place(
    concept: Concept,
    budget: Budget,
  ): Findings<
    { satisfiable: boolean | null } & Record<'equivalents' | 'superclasses' | 'subclasses', Class[]>
  > {
    const above = new Set<string>();
    const below = new Set<string>();
    let empty = false;
    const findings = this.whenConsistent(budget, () => {
      empty = this.tiers.entails(subClassOf(concept, NOTHING), budget);
      if (empty) return;
      const taxonomy = this.taxonomy(budget);
      const supers = [...classesAbove(this.tiers, concept, budget)];
      for (const { iri } of supers) above.add(iri);
      const lowest = taxonomy.lowest(supers);
      const candidates = taxonomy.classes.filter((named) =>
        lowest.every((sup) => taxonomy.subsumes(sup, named)),
      );
      for (const { iri } of includedIn(this.tiers, candidates, concept, budget)) below.add(iri);
    });
    const where = (isAbove: boolean, isBelow: boolean): Class[] =>
      this.entities('Class').filter(
        ({ iri }) => above.has(iri) === isAbove && below.has(iri) === isBelow,
      );
    return {
      ...findings,
      satisfiable: empty || findings.consistent === false ? false : findings.complete || null,
      equivalents: where(true, true),
      superclasses: where(true, false),
      subclasses: where(false, true),
    };
  }

  private get classification(): Classification {
    return (this.knownClassification ??= new Classification(this.tiers, this.entities('Class')));
  }

  private taxonomy(budget: Budget): Taxonomy {
    if (this.finishedTaxonomy === undefined) {
      this.classification.findSubsumptions(budget);
      this.finishedTaxonomy = this.classification.taxonomy();
    }
    return this.finishedTaxonomy;
  }

  /** The entities of a kind, in order of first mention, without top and bottom. */
  entities<Kind extends Entity['kind']>(kind: Kind): EntityOf<Kind>[] {
    const { options, axioms } = this;
    this.signature ??=
      options.entitiesCover === axioms
        ? (options.entities ?? [])
        : signatureOf([...(options.entities ?? []), ...axioms]);
    const ofKind = this.signature.filter((each) => each.kind === kind && !isTopOrBottom(each));
    return ofKind as EntityOf<Kind>[];
  }

  private justify(axiom: LogicalAxiom, budget: Budget): readonly LogicalAxiom[] {
    const [first] = new JustificationSearch(this.tiers, axiom, budget).all();
    return first;
  }

  private countermodel(axiom: LogicalAxiom, budget: Budget): Model | undefined {
    const module = this.tiers.moduleFor([axiom], 'everything');
    const tableau = new Tableau(module, { uniqueNames: this.tiers.uniqueNames });
    // The counterexample to an inclusion is `SOMETHING`, so that a picture can point to it.
    const denial =
      axiom.kind === 'SubClassOf'
        ? tableau.member(and([axiom.sub, not(axiom.sup)]))
        : negated(tableau.literal(axiom));
    const outcome = tableau.solve(axiom === INCONSISTENCY ? [] : [denial], budget);
    return outcome.status === 'sat' ? outcome.model : undefined;
  }

  private whenConsistent(budget: Budget, work: () => void): Findings<unknown> {
    let consistent: boolean | undefined;
    const limits = this.attempt(() => {
      consistent = this.tiers.consistent(budget);
      if (consistent) work();
    });
    if (consistent === false) return { ...limitsOf([], []), consistent };
    return {
      ...limits,
      consistent: consistent && (this.limits().complete || this.lacksOnlyIdleRules) ? true : null,
    };
  }

  private attempt(work: () => void): Limits {
    try {
      work();
      return this.limits();
    } catch (error) {
      if (error instanceof LimitReached) return this.limits(error.message);
      throw error;
    }
  }

  private limits(stoppedBecause?: string): Limits {
    return limitsOf(this.setAside, this.options.gaps ?? [], stoppedBecause);
  }
}

/** Whatever has a value for the property. */
function having(property: Property): Concept {
  return property.kind === 'ObjectProperty'
    ? some(property)
    : { kind: 'DataSomeValuesFrom', attribute: property, range: ANY_LITERAL };
}

function opposite<Yes, No>(answer: Answer<No, Yes>): Answer<Yes, No> {
  if (answer.verdict === 'unknown') return answer;
  return answer.verdict === 'yes'
    ? { verdict: 'no', evidence: answer.evidence }
    : { verdict: 'yes', evidence: answer.evidence };
}
