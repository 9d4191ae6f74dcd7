import { blamedParts } from '../../evolution/debugging/blamed-parts.ts';
import type { Axioms, FullCheck } from '../../evolution/debugging/full-check.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { story } from '../../formats/english/sentences.ts';
import { namesOf } from '../../formats/english/words.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Entity } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { termKey } from '../../model/identity.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Block, ListedAxiom } from '../report.ts';

/** A longer set is listed as it is: nobody reads a sentence of more clauses. */
const LONGEST_STORY = 16;

export interface ToldAxiom {
  readonly axiom: LogicalAxiom;
  /** What the set needs of it: the axiom itself, or some of its parts. */
  readonly parts: Axioms;
}

/** A minimal set of axioms in the order in which they lead to the trouble, and as one sentence. */
export interface Telling {
  readonly steps: readonly ToldAxiom[];
  readonly sentence?: string;
}

/** Tells why the axioms entail the goal or, without one, why they are incoherent. */
export function tell(
  ontology: Ontology,
  full: FullCheck,
  axioms: Axioms,
  goal?: LogicalAxiom,
): Telling {
  const whole = axioms.map((axiom) => ({ axiom, parts: [axiom] }));
  if (axioms.length > LONGEST_STORY) return { steps: whole };
  const holds = (subset: Axioms): boolean =>
    goal ? full.entails(full.reasonerFor(subset), goal) : full.isIncoherent(subset);
  let steps: ToldAxiom[] = whole;
  try {
    steps = blamedParts(axioms, holds).map((parts, i) => ({ axiom: axioms[i], parts }));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
  }
  const ordered = chained(steps, goal && signatureOf([goal]).at(0));
  const parts = ordered.flatMap((step) => step.parts);
  return { steps: ordered, sentence: story(parts, namesOf(ontology)) || undefined };
}

/** Depth first from the subject, so that each axiom is about something that has just come up. */
function chained(steps: readonly ToldAxiom[], subject: Entity | undefined): ToldAxiom[] {
  const mentions = new Map(steps.map((step) => [step, signatureOf(step.parts).map(termKey)]));
  const keysOf = (step: ToldAxiom): string[] => mentions.get(step) ?? [];
  const isDenial = ({ parts }: ToldAxiom): boolean => parts[0].kind.startsWith('Disjoint');
  const ordered = new Set<ToldAxiom>();
  const follow = (key: string): void => {
    for (const step of steps) if (keysOf(step)[0] === key && !isDenial(step)) take(step);
  };
  const take = (step: ToldAxiom): void => {
    if (ordered.has(step)) return;
    ordered.add(step);
    keysOf(step).toReversed().forEach(follow);
  };
  const isLedTo = (step: ToldAxiom): boolean =>
    steps.some((other) => !isDenial(other) && keysOf(other).indexOf(keysOf(step)[0]) > 0);
  steps.filter(({ axiom }) => isAssertion(axiom)).forEach(take);
  if (subject !== undefined) follow(termKey(subject));
  const positive = steps.filter((step) => !isDenial(step));
  [...positive.filter((step) => !isLedTo(step)), ...positive, ...steps].forEach(take);
  return [...ordered];
}

/** The sentence, and the axioms with their places. */
export function tellingBlocks(ontology: Ontology, { steps, sentence }: Telling): Block[] {
  const printer = printerOf(ontology, { labels: true });
  const axioms = steps.map(({ axiom, parts }): ListedAxiom => {
    const id = ontology.idOf(axiom);
    const notes = [
      ...(parts[0] === axiom
        ? []
        : [`only ${parts.map((part) => printer.axiom(part)).join(' and ')}`]),
      ...(id !== undefined && ontology.isTrusted(id) ? ['trusted'] : []),
    ];
    return { axiom, note: notes.join('; ') || undefined };
  });
  const words: Block[] = sentence === undefined ? [] : [{ kind: 'paragraph', text: sentence }];
  return [...words, { kind: 'axioms', axioms }];
}
