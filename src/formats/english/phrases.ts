import {
  and,
  isNothing,
  isThing,
  propertyOf,
  type Concept,
  type Role,
} from '../../model/concepts.ts';
import type { DataProperty, Individual } from '../../model/entities.ts';
import { isAnyValue, rangeInWords, valueInWords } from './values.ts';
import {
  infinitive,
  listed,
  partOfSpeech,
  readProperty,
  withArticle,
  type Names,
} from './words.ts';

type Determiner = 'a' | 'some' | 'every' | 'no';
type Counted = Extract<Concept, { count: number }>;
type DataConcept = Extract<Concept, { attribute: DataProperty }>;

const PRONOUNS = { a: 'something', some: 'something', every: 'everything', no: 'nothing' };

/** A concept as a noun phrase: "a Bird that eats some Fish". */
export function phraseOf(concept: Concept, names: Names, determiner: Determiner = 'a'): string {
  if (isNothing(concept) && determiner !== 'every' && determiner !== 'no') return 'nothing';
  if (concept.kind === 'ObjectOneOf') {
    const members = concept.individuals.map((each) => individualInWords(each, names));
    if (determiner === 'no') return `nothing that is ${listed(members, 'or')}`;
    if (determiner !== 'every' || members.length === 1) return listed(members, 'or');
    return `each of ${listed(members)}`;
  }
  const { noun, rest } = headed(concept, names);
  const clause = isThing(rest) ? '' : ` that ${predicateOf(rest, names)}`;
  if (noun === undefined) return `${PRONOUNS[determiner]}${clause}`;
  return `${determiner === 'a' ? withArticle(noun) : `${determiner} ${noun}`}${clause}`;
}

/** Splits a concept into the noun that can lead its phrase, and what is left to say. */
function headed(concept: Concept, names: Names): { noun?: string; rest: Concept } {
  const conjuncts = concept.kind === 'ObjectIntersectionOf' ? concept.operands : [concept];
  const nouns = conjuncts.map((conjunct) => nounOf(conjunct, names));
  const head = nouns.findIndex((noun) => noun !== undefined);
  return { noun: nouns[head], rest: and(conjuncts.filter((_, i) => i !== head)) };
}

function nounOf(concept: Concept, names: Names): string | undefined {
  if (concept.kind === 'ObjectUnionOf') {
    const nouns = concept.operands.flatMap((operand) => nounOf(operand, names) ?? []);
    return nouns.length === concept.operands.length ? listed(nouns, 'or') : undefined;
  }
  if (concept.kind !== 'Class' || isThing(concept) || isNothing(concept)) return undefined;
  const name = names(concept);
  return partOfSpeech(name) === 'noun' ? name : undefined;
}

/** A concept as what is said of one thing: "is a Bird and eats some Fish". */
export function predicateOf(concept: Concept, names: Names): string {
  switch (concept.kind) {
    case 'Class': {
      if (isThing(concept)) return 'is something';
      if (isNothing(concept)) return 'is impossible';
      const name = names(concept);
      const reading = partOfSpeech(name);
      return reading === 'verb' ? name : `is ${reading === 'noun' ? withArticle(name) : name}`;
    }
    case 'ObjectIntersectionOf':
      return joined(concept.operands, 'and', names);
    case 'ObjectUnionOf':
      return joined(concept.operands, 'or', names);
    case 'ObjectComplementOf':
      return denialOf(concept.operand, names);
    case 'ObjectOneOf':
      return `is ${phraseOf(concept, names)}`;
    case 'ObjectSomeValuesFrom':
      return linkTo(concept.role, phraseOf(concept.filler, names, 'some'), names);
    case 'ObjectAllValuesFrom': {
      const others = isNothing(concept.filler) ? '' : ` but ${phraseOf(concept.filler, names)}`;
      return linkTo(concept.role, `nothing${others}`, names);
    }
    case 'ObjectHasValue':
      return linkTo(concept.role, individualInWords(concept.individual, names), names);
    case 'ObjectHasSelf':
      return linkTo(concept.role, 'itself', names);
    case 'ObjectMinCardinality':
    case 'ObjectMaxCardinality':
    case 'ObjectExactCardinality':
      return linkTo(concept.role, countedThings(concept, concept.filler, names), names);
    case 'At': {
      const subject = individualInWords(concept.individual, names);
      return `is such that ${subject} ${predicateOf(concept.operand, names)}`;
    }
    default:
      return dataPredicate(concept, names);
  }
}

function joined(operands: readonly Concept[], conjunction: 'and' | 'or', names: Names): string {
  const predicates = operands.map((operand) => {
    const predicate = predicateOf(operand, names);
    // "Either" and "both" stand for the brackets that English lacks.
    if (operand.kind === 'ObjectUnionOf' && conjunction === 'and') return `either ${predicate}`;
    const isNested = operand.kind === 'ObjectIntersectionOf' && conjunction === 'or';
    return isNested ? `both ${predicate}` : predicate;
  });
  if (!predicates.every((predicate) => /^is an? /.test(predicate)))
    return listed(predicates, conjunction);
  const nouns = predicates.map((predicate) => predicate.slice('is '.length));
  return `is ${listed(nouns, conjunction)}`;
}

function denialOf(concept: Concept, names: Names): string {
  if (concept.kind === 'ObjectSomeValuesFrom')
    return linkTo(concept.role, phraseOf(concept.filler, names, 'no'), names);
  const predicate = predicateOf(concept, names);
  if (concept.kind !== 'Class') return `is not ${phraseOf(concept, names)}`;
  return predicate.startsWith('is ')
    ? `is not ${predicate.slice('is '.length)}`
    : `does not ${infinitive(predicate)}`;
}

function quantity({ kind, count }: Counted): string {
  if (kind.includes('Exact')) return `exactly ${count}`;
  return `${kind.includes('Min') ? 'at least' : 'at most'} ${count}`;
}

function countedThings(restriction: Counted, filler: Concept, names: Names): string {
  const amount = quantity(restriction);
  if (restriction.count !== 1)
    return `${amount} things${isThing(filler) ? '' : ` (each ${phraseOf(filler, names)})`}`;
  const { noun = 'thing', rest } = headed(filler, names);
  return `${amount} ${noun}${isThing(rest) ? '' : ` that ${predicateOf(rest, names)}`}`;
}

/** "eats some Fish", "has some Fruit as topping", "is the topping of some Pizza". */
export function linkTo(role: Role, object: string, names: Names): string {
  const reading = readProperty(names(propertyOf(role)));
  const isInverse = role.kind === 'ObjectInverseOf';
  if ('verb' in reading) {
    return isInverse ? `is something that ${object} ${reading.verb}` : `${reading.verb} ${object}`;
  }
  if (isInverse) return `is ${withArticle(reading.noun)} of ${object}`;
  if (object === 'something') return `has ${withArticle(reading.noun)}`;
  if (object === 'nothing') return `has no ${reading.noun}`;
  return object.includes(' that ')
    ? `has, as ${reading.noun}, ${object}`
    : `has ${object} as ${reading.noun}`;
}

export function attributeInWords(attribute: DataProperty, names: Names): string {
  const reading = readProperty(names(attribute));
  return 'noun' in reading ? reading.noun : `${names(attribute)} value`;
}

function dataPredicate(concept: DataConcept, names: Names): string {
  const attribute = attributeInWords(concept.attribute, names);
  if (concept.kind === 'DataHasValue') return `has the ${attribute} ${valueInWords(concept.value)}`;
  const range = rangeInWords(concept.range);
  if (concept.kind === 'DataAllValuesFrom') return `has no ${attribute} but ${range}`;
  const kind = isAnyValue(concept.range) ? '' : ` that is ${range}`;
  if (!('count' in concept)) return `has ${withArticle(attribute)}${kind}`;
  if (concept.count === 1) return `has ${quantity(concept)} ${attribute}${kind}`;
  return `has ${quantity(concept)} values of ${attribute}${kind === '' ? '' : ` (each ${range})`}`;
}

export function individualInWords(individual: Individual, names: Names): string {
  return individual.kind === 'NamedIndividual' ? names(individual) : `_:${individual.id}`;
}
