import { parseConcept } from '../../formats/dl/fragments.ts';
import { phraseOf } from '../../formats/english/phrases.ts';
import { namesOf } from '../../formats/english/words.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { editsOf } from '../../model/change.ts';
import type { Statement } from '../../model/document.ts';
import type { Concept } from '../../model/concepts.ts';
import {
  isTopOrBottom,
  NOTHING,
  THING,
  type Class,
  type NamedIndividual,
} from '../../model/entities.ts';
import { signatureOf } from '../../model/traversal.ts';
import {
  instantHierarchy,
  StatedHierarchy,
  type Hierarchy,
} from '../../operations/reasoning/hierarchies.ts';
import { withInferences } from '../../operations/reasoning/inferred.ts';
import { neighbourhoodOf, type HierarchyLink } from '../../operations/reasoning/neighbourhood.ts';
import { INCONSISTENCY, reasonerOf, type Limits } from '../../reasoning/reasoner.ts';
import type { Context } from '../context.ts';
import type { AxiomView, EntityView } from '../views.ts';

/** How far what is shown can be trusted to be all there is. */
export interface Assurance {
  /** The axiom `⊤ ⊑ ⊥`, if the ontology entails it. */
  readonly inconsistency?: AxiomView;
  /** Why more may follow, in words that can follow "because". */
  readonly doubt?: string;
}

export interface HierarchyArgs {
  readonly focus?: Class;
  readonly grown: readonly Class[];
  readonly show: 'both' | 'stated' | 'inferred';
}

export interface HierarchyView extends Assurance {
  /** `owl:Thing` if no class was asked for, or the ontology no longer has it. */
  readonly focus: EntityView;
  /** The axiom that the focus is empty, if that follows. */
  readonly emptiness?: AxiomView;
  readonly classes: (EntityView & { readonly unsatisfiable: boolean; readonly hidden: number })[];
  readonly links: (Omit<HierarchyLink, 'axiom'> & { readonly axiom: AxiomView })[];
}

/** For the live lane: what the DL-Lite graph shows. */
export function instant(context: Context, args: HierarchyArgs): HierarchyView {
  const { ontology, budget } = context;
  return viewOf(context, args, instantHierarchy(ontology, budget));
}

export function classified(context: Context, args: HierarchyArgs): HierarchyView {
  const found = reasonerOf(context.ontology).classify(context.budget);
  const inferred = found.consistent === false ? undefined : found.taxonomy;
  return { ...viewOf(context, args, inferred), ...assuranceOf(context, found) };
}

function viewOf(
  context: Context,
  args: HierarchyArgs,
  known: Hierarchy | undefined,
): HierarchyView {
  const { ontology, view, entityView } = context;
  const { lexicon } = ontology;
  const stated = new StatedHierarchy(ontology);
  const inferred = args.show === 'stated' ? undefined : known;
  const shown =
    inferred === undefined ? [stated] : args.show === 'both' ? [inferred, stated] : [inferred];
  const focus = args.focus !== undefined && lexicon.has(args.focus) ? args.focus : THING;
  const grown = args.grown.filter((named) => named.iri === THING.iri || lexicon.has(named));
  const nameOf = ({ iri }: Class): string => lexicon.displayName(iri);
  const { classes, links } = neighbourhoodOf({ stated, shown, inferred, focus, grown, nameOf });
  return {
    focus: entityView(focus),
    emptiness: known?.isUnsatisfiable(focus) ? view(subClassOf(focus, NOTHING)) : undefined,
    classes: classes.map(({ named, ...rest }) => ({ ...entityView(named), ...rest })),
    links: links.map((link) => ({ ...link, axiom: view(link.axiom) })),
  };
}

function assuranceOf(context: Context, found: Limits & { consistent: boolean | null }): Assurance {
  context.budget.check();
  return found.consistent === false
    ? { inconsistency: context.view(INCONSISTENCY) }
    : { doubt: found.reason };
}

/** The statements that would make the main file say what follows from the ontology. */
export function inferences(context: Context): { also: readonly Statement[]; doubt?: string } {
  const { ontology, budget } = context;
  const [{ added }] = editsOf(ontology, withInferences(ontology, budget));
  return { also: added, doubt: reasonerOf(ontology).classify(budget).reason };
}

/** An entity that stands in some relation, with the axiom that says so. */
export type Finding = EntityView & { readonly axiom: AxiomView };

export interface FindingList {
  readonly title: string;
  readonly findings: Finding[];
  /** How many there are in all. */
  readonly count: number;
}

const LONGEST_LIST = 500;

function listOf<Found extends Class | NamedIndividual>(
  { entityView, viewerWith }: Context,
  title: string,
  entities: readonly Found[],
  axiomFor: (entity: Found) => LogicalAxiom,
): FindingList {
  const named = entities.map((entity) => ({ ...entityView(entity), entity }));
  const shown = named
    .sort((left, right) => left.name.localeCompare(right.name))
    .slice(0, LONGEST_LIST);
  const view = viewerWith(shown.slice(0, 1).map(({ entity }) => axiomFor(entity)));
  const findings = shown.map((each) => ({ ...each, axiom: view(axiomFor(each.entity)) }));
  return { title, findings, count: entities.length };
}

function equivalence(left: Concept, right: Concept): LogicalAxiom {
  return { kind: 'EquivalentClasses', operands: [left, right] };
}

function membership(individual: NamedIndividual, concept: Concept): LogicalAxiom {
  return { kind: 'ClassAssertion', concept, individual };
}

/** What follows about an entity and is not stated. */
export function inferred(
  context: Context,
  { entity }: { readonly entity: Class | NamedIndividual },
): { readonly iri: string; readonly lists: FindingList[] } {
  const { ontology, budget } = context;
  const reasoner = reasonerOf(ontology);
  if (entity.kind === 'NamedIndividual') {
    const found = reasoner.types(entity, budget);
    const unstated = found.classes.filter(
      (named) => ontology.idOf(membership(entity, named)) === undefined,
    );
    const list = listOf(context, 'Inferred types', unstated, (named) => membership(entity, named));
    budget.check();
    return { iri: entity.iri, lists: [list] };
  }
  const found = reasoner.classify(budget);
  const stated = new StatedHierarchy(ontology);
  const parents = found.taxonomy.parents(entity).filter((sup) => !stated.axiomFor(entity, sup));
  const told = new Set(stated.equivalents(entity).map(({ iri }) => iri));
  const equivalents = found.taxonomy.equivalents(entity).filter(({ iri }) => !told.has(iri));
  const lists = [
    listOf(context, 'Inferred parents', parents, (sup) => subClassOf(entity, sup)),
    listOf(context, 'Inferred equivalents', equivalents, (other) => equivalence(entity, other)),
  ];
  budget.check();
  return { iri: entity.iri, lists };
}

export interface QueryView extends Assurance {
  /** The expression in words. */
  readonly phrase: string;
  /** The axiom that it is empty, if that follows. */
  readonly emptiness?: AxiomView;
  /** The names in it that the ontology lacks. */
  readonly strangers: string[];
  readonly lists: FindingList[];
}

/** The classes and individuals around a class expression. */
export function query(
  context: Context,
  { text, direct }: { readonly text: string; readonly direct: boolean },
): QueryView {
  const { ontology, budget } = context;
  const concept = parseConcept(text, ontology, 'query');
  const reasoner = reasonerOf(ontology);
  const place = reasoner.place(concept, budget);
  const instances = reasoner.instances(concept, budget);
  const { taxonomy } = reasoner.classify(budget);
  const above = direct ? taxonomy.lowest(place.superclasses) : place.superclasses;
  const below = direct ? taxonomy.highest(place.subclasses) : place.subclasses;
  const empty = subClassOf(concept, NOTHING);
  const names = namesOf(ontology);
  return {
    ...assuranceOf(context, instances.complete ? place : instances),
    phrase: phraseOf(concept, names),
    emptiness: place.satisfiable === false ? context.viewerWith([empty])(empty) : undefined,
    strangers: signatureOf([concept])
      .filter(
        (entity) =>
          entity.kind !== 'Datatype' && !isTopOrBottom(entity) && !ontology.lexicon.has(entity),
      )
      .map(names),
    lists: [
      listOf(context, 'Superclasses', above, (sup) => subClassOf(concept, sup)),
      listOf(context, 'Equivalent', place.equivalents, (other) => equivalence(other, concept)),
      listOf(context, 'Subclasses', below, (sub) => subClassOf(sub, concept)),
      listOf(context, 'Instances', instances.individuals, (each) => membership(each, concept)),
    ],
  };
}
