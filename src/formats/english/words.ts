import { isMappingFormat } from '../../model/document.ts';
import type { Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { surroundingsOf } from '../surroundings.ts';

/** What to call each entity. */
export type Names = (entity: Entity) => string;

/** Local names, or labels in place of opaque identifiers. In an alignment, namesakes get their prefixes: “Person (cmt)”. */
export function namesOf(ontology: Ontology): Names {
  const isAligned = ontology.files.some(({ document }) => isMappingFormat(document.format));
  return ({ iri }) => {
    const name = ontology.lexicon.displayName(iri);
    if (!isAligned) return name;
    const { withLocalName, withLabel, prefixes } = surroundingsOf(ontology);
    const isShared = [...withLocalName(name), ...withLabel(name)].some((each) => each.iri !== iri);
    const entry = [...prefixes].find(
      ([prefix, namespace]) => prefix !== '' && iri.startsWith(namespace),
    );
    return isShared && entry !== undefined ? `${name} (${entry[0]})` : name;
  };
}

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

const VERBS = wordSet(`flies swims walks runs sings barks talks speaks sleeps breathes eats drives
  smokes works teaches studies lives migrates hunts floats moves grows exists`);

const ADJECTIVES = wordSet(`abstract active alive aquatic asleep awake bad big black blue broken
  busy clean closed cold dead dirty edible empty female full good green happy healthy hot ill
  inactive large mad male married mild mortal old open poor red rich sad safe sick small spicy sweet
  tall unhappy unmarried wet white wild young`);

const PREPOSITIONS = wordSet(`about after against as at before by during for from in into of on
  onto over than through to under upon with within without`);

const AUXILIARIES = wordSet('is are was were can may must will');

/** How a class name reads: "is a Bird", "is Mortal" or "Flies". Any name reads well enough as a noun. */
export function partOfSpeech(name: string): 'noun' | 'adjective' | 'verb' {
  const word = name.toLowerCase();
  if (VERBS.has(word)) return 'verb';
  return ADJECTIVES.has(word) || /^[a-z]{3,}(ous|less|ful)$/.test(word) ? 'adjective' : 'noun';
}

/** "Flies" gives "Fly". */
export function infinitive(verb: string): string {
  return verb
    .replace(/ies$/, 'ys')
    .replace(/(ch|sh)es$/, '$1s')
    .slice(0, -1);
}

/** With "a" or "an", by the likely first sound. */
export function withArticle(noun: string): string {
  const spelledOut = /^[A-Z](?![a-z])/.test(noun) && !/^[A-Z]{4,}/.test(noun);
  const vowelSound = spelledOut
    ? /^[AEFHILMNORSX]/.test(noun)
    : /^(?!eu|uni[^dmn]|u[bcrstv][aeiou]|one\b)[aeiou]|^(hour|honest|honou?r|heir)/i.test(noun);
  return `${vowelSound ? 'an' : 'a'} ${noun}`;
}

/** "A", "A and B", "A, B and C". */
export function listed(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}

/** How a property's name reads: as a verb ("eats", "is part of") or as a noun ("topping"). */
export function readProperty(name: string): { readonly verb: string } | { readonly noun: string } {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[\s_]+|(?<=\p{Ll})-(?=\p{Ll})/u)
    .filter((word) => word !== '')
    .map((word, i) => (i > 0 && /^\p{Lu}\p{Ll}*$/u.test(word) ? word.toLowerCase() : word));
  if (words.length === 0) return { noun: name };
  const [first] = words;
  const phrase = words.join(' ');
  const endsInPreposition = words.length > 1 && PREPOSITIONS.has(words[words.length - 1]);
  if (first === 'has' && words.length > 1 && !endsInPreposition)
    return { noun: words.slice(1).join(' ') };
  if (first === 'has' || AUXILIARIES.has(first)) return { verb: phrase };
  const verb = first.endsWith('ly') && words.length > 1 ? words[1] : first;
  if (/^[a-z]{2,}[^sui]s$/.test(verb)) return { verb: phrase };
  return endsInPreposition || PREPOSITIONS.has(first) ? { verb: `is ${phrase}` } : { noun: phrase };
}
