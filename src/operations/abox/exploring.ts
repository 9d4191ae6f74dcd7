import type { Pair } from '../../evolution/abox/explorer/closest.ts';
import { Explorer, type Standing } from '../../evolution/abox/explorer/explorer.ts';
import { prototypesOf } from '../../evolution/abox/explorer/prototypes.ts';
import { SEMANTICS, semanticsNamed, type Semantics } from '../../evolution/abox/semantics.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import { InputError, LimitReached } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Answerers, Reply } from '../operation.ts';
import { axiomsBlock, counted, type Block } from '../report.ts';

const DEFAULT_PROTOTYPES = 100;

type Print = (axiom: LogicalAxiom) => string;

export interface Prototypes {
  /** The one that keeps most of the old assertions comes first. */
  readonly prototypes: Assertion[][];
  /** Why the search ended early, if it did. */
  readonly cutShort?: string;
}

export const answerExplore: Answerers['explore'] = (question, context) => {
  const { ontology, budget, options } = context;
  const { extra, operator, entails } = question;
  const about = entails === undefined ? [] : [entails];
  const by = context.changes([question.change]);
  const explorer = new Explorer(ontology, by, { extra, about, strict: options.strict }, budget);
  const chosen = operator === undefined ? SEMANTICS : [chosenSemantics(operator)];
  const print = printerFor(ontology, explorer);
  const reply =
    entails === undefined
      ? standingsReply(explorer, chosen, print)
      : entailmentReply(explorer, entails, chosen, print);
  const elements = explorer.problem.universe.elements.length;
  return { ...reply, reason: extentOf(explorer), data: { elements, ...reply.data } };
};

export const answerPrototypes: Answerers['prototypes'] = ({ change, extra }, context) => {
  const { ontology, budget, options } = context;
  const by = context.changes([change]);
  const explorer = new Explorer(ontology, by, { extra, strict: options.strict }, budget);
  const { prototypes, cutShort } = somePrototypes(ontology, explorer, options.limit);
  const print = printerFor(ontology, explorer);
  const texts = prototypes.map((assertions) => assertions.map(print));
  return {
    answer: cutShort === undefined ? String(prototypes.length) : 'unknown',
    reason: cutShort ?? extentOf(explorer),
    limited: cutShort !== undefined,
    blocks: [{ kind: 'list', items: texts.map(asSet) }],
    data: { elements: explorer.problem.universe.elements.length, prototypes: texts },
  };
};

export function somePrototypes(
  ontology: Ontology,
  explorer: Explorer,
  limit = DEFAULT_PROTOTYPES,
): Prototypes {
  const found: Assertion[][] = [];
  const keptBy = (assertions: Assertion[]): number =>
    assertions.filter((assertion) => ontology.idOf(assertion) !== undefined).length;
  const ranked = (): Assertion[][] =>
    found.sort((left, right) => keptBy(right) - keptBy(left) || left.length - right.length);
  try {
    for (const world of prototypesOf(explorer)) {
      if (found.length === limit)
        throw new LimitReached(`there are more than ${counted(limit, 'prototype')}`);
      found.push(explorer.problem.universe.describe(world));
    }
  } catch (error) {
    if (!(error instanceof LimitReached) || found.length === 0) throw error;
    return { prototypes: ranked(), cutShort: error.message };
  }
  return { prototypes: ranked() };
}

function printerFor(ontology: Ontology, { problem }: Explorer): Print {
  const printer = printerOf(ontology, { also: problem.after });
  return (axiom) => printer.axiom(axiom);
}

/** The label that every answer of the explorer carries. */
export function extentOf({ problem, ignored }: Explorer): string {
  const extent = `on ${counted(problem.universe.elements.length, 'element')}`;
  return ignored.length === 0
    ? extent
    : `${extent}, with ${counted(ignored.length, 'axiom')} set aside`;
}

function chosenSemantics(name: string): Semantics {
  const semantics = semanticsNamed(name);
  if (semantics !== undefined) return semantics;
  throw new InputError({
    message: `${name} is none of the model-based semantics`,
    remedy: `Choose from ${SEMANTICS.map(({ id }) => id).join(', ')}`,
  });
}

function asSet(members: readonly string[]): string {
  return `{${members.toSorted().join(', ')}}`;
}

/** The answer is the set of atomic assertions that are certain under all the chosen semantics. */
function standingsReply(explorer: Explorer, chosen: readonly Semantics[], print: Print): Reply {
  const rows = explorer.assertions().map((assertion) => ({
    assertion: print(assertion),
    isAtomic: assertion.kind !== 'ClassAssertion' || assertion.concept.kind === 'Class',
    standings: chosen.map((semantics) => explorer.standingOf(assertion, semantics)),
  }));
  const isAlways = (standing: Standing) => (row: (typeof rows)[number]) =>
    row.standings.every((each) => each === standing);
  const table: Block = {
    kind: 'table',
    columns: ['', ...chosen.map(({ id }) => id)],
    rows: rows
      .filter((row) => !isAlways('possible')(row))
      .map(({ assertion, standings }) => [assertion, ...standings]),
  };
  const standings = rows.map((row) => ({
    assertion: row.assertion,
    ...Object.fromEntries(chosen.map(({ id }, i) => [id, row.standings[i]])),
  }));
  return {
    answer: asSet(
      rows
        .filter((row) => row.isAtomic && isAlways('certain')(row))
        .map(({ assertion }) => assertion),
    ),
    blocks: [
      table,
      { kind: 'paragraph', text: 'Every other assertion is possible, and not certain.' },
    ],
    data: { standings },
  };
}

/** `yes`, `no` or, where the chosen semantics disagree, the set of those that say yes. */
function entailmentReply(
  explorer: Explorer,
  axiom: LogicalAxiom,
  chosen: readonly Semantics[],
  print: Print,
): Reply {
  const agreeing = chosen.filter(
    (semantics) => explorer.standingOf(axiom, semantics) === 'certain',
  );
  const dissenting = chosen.find((semantics) => !agreeing.includes(semantics));
  const pair = dissenting && explorer.plainWitness(axiom, false, dissenting);
  if (dissenting === undefined || pair === undefined) return { answer: 'yes' };
  const { universe } = explorer.problem;
  const [before, after] = [pair.before, pair.after].map((world) =>
    universe.describe(world).map(print),
  );
  return {
    answer: agreeing.length === 0 ? 'no' : asSet(agreeing.map(({ id }) => id)),
    blocks: witnessBlocks(explorer, pair, dissenting),
    data: { witness: { semantics: dissenting.id, before, after } },
  };
}

function witnessBlocks(
  { problem: { universe } }: Explorer,
  pair: Pair,
  { id }: Semantics,
): Block[] {
  const changed = (from: Pair['before'], to: Pair['after']): Assertion[] =>
    universe.describe(from.map((holds, atom) => holds && !to[atom]));
  return [
    { kind: 'paragraph', text: `Under ${id}, this model of the old assertions` },
    axiomsBlock(universe.describe(pair.before)),
    { kind: 'paragraph', text: 'may change so that it fails:' },
    axiomsBlock(changed(pair.before, pair.after), 'removed'),
    axiomsBlock(changed(pair.after, pair.before), 'added'),
  ];
}
