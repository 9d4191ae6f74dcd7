// Which step broke a rule that is read as "is entailed now", and by which axioms.
import { closedReadingOf } from '../../dynamics/temporal/decide.ts';
import { withOpenFuture } from '../../dynamics/temporal/kripke.ts';
import { atomsOf } from '../../dynamics/temporal/mentions.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { termKey } from '../../model/identity.ts';
import type { Ontology } from '../../model/ontology.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { locatorOf } from '../presenting/present.ts';
import type { Block, ListedAxiom } from '../report.ts';
import type { Step, Watch } from './inquiry.ts';

const MOST_JUSTIFICATIONS = 5;

/** An atom of the rule whose value the step changed. */
export interface Turn {
  readonly atom: LogicalAxiom;
  readonly isEntailed: boolean;
  /** The added axioms that help to entail it, or the removed ones that did. */
  readonly axioms: readonly LogicalAxiom[];
}

export interface Breach {
  readonly step: number;
  /** At step 0, every atom. */
  readonly turns: readonly Turn[];
}

/** The first step after which the rule cannot hold any more. Only for a closed reading. */
export function breachOf(
  { formula, specification, steps, judgements, closed }: Watch,
  budget: Budget,
): Breach | undefined {
  const step = judgements.findIndex(({ verdict }) => verdict === 'violated') - 1;
  if (!closed || step < 0) return undefined;
  const { global, initial, uniqueNames } = closedReadingOf({
    ...specification,
    kripke: withOpenFuture([]),
    goal: formula,
  });
  const [before, now] = [step - 1, step].map((time) => {
    const local = time < 0 ? [] : [...(time === 0 ? initial : []), ...steps[time].label];
    return new Reasoner([...global, ...local], { uniqueNames });
  });
  const atoms = new Map(atomsOf(formula).map((atom) => [termKey(atom), atom]));
  const turns = [...atoms.values()].flatMap((atom): Turn[] => {
    const [was, is] = [before, now].map((each) => each.entails(atom, budget).verdict === 'yes');
    if (was === is && step > 0) return [];
    const [entailing, other] = is ? [now, before] : [before, now];
    return [
      { atom, isEntailed: is, axioms: was === is ? [] : missedBy(other, entailing, atom, budget) },
    ];
  });
  return { step, turns };
}

/** The axioms of some justifications that the other side lacks. */
function missedBy(
  other: Reasoner,
  entailing: Reasoner,
  atom: LogicalAxiom,
  budget: Budget,
): LogicalAxiom[] {
  const used = new Set<LogicalAxiom>();
  let count = 0;
  for (const justification of entailing.justifications(atom, budget)) {
    for (const axiom of justification) used.add(axiom);
    if (++count === MOST_JUSTIFICATIONS) break;
  }
  const kept = new AxiomTable<LogicalAxiom>();
  for (const axiom of other.axioms) kept.intern(axiom);
  return [...used].filter((axiom) => kept.idOf(axiom) === undefined);
}

export function nameOfStep(steps: readonly Step[], step: number): string {
  return steps[step].version?.name ?? `step ${step}`;
}

export function breachData(
  { step, turns }: Breach,
  steps: readonly Step[],
  names: Ontology,
): object {
  const printer = printerOf(names, {
    also: turns.flatMap(({ atom, axioms }) => [atom, ...axioms]),
  });
  const printed = (isEntailed: boolean): string[] => [
    ...new Set(
      turns
        .flatMap((turn) => (turn.isEntailed === isEntailed ? turn.axioms : []))
        .map((each) => printer.axiom(each)),
    ),
  ];
  return {
    step,
    file: steps[step].version?.name ?? null,
    removed: printed(false),
    added: printed(true),
  };
}

export function breachBlocks(
  { step, turns }: Breach,
  steps: readonly Step[],
  names: Ontology,
): Block[] {
  const printer = printerOf(names, {
    labels: true,
    also: turns.flatMap(({ atom, axioms }) => [atom, ...axioms]),
  });
  const listed = ({ axioms, isEntailed }: Turn): ListedAxiom[] => {
    const source = steps.at(isEntailed ? step : step - 1)?.version?.ontology;
    const locate = source && locatorOf(source);
    return axioms.map((axiom) => ({
      axiom,
      mark: isEntailed ? 'added' : 'removed',
      text: printer.axiom(axiom),
      place: locate?.(axiom),
    }));
  };
  const [gained, lost] =
    step === 0 ? ['follows', 'does not follow'] : ['now follows', 'no longer follows'];
  const overdue =
    turns.length === 0 ? ' Nothing that it mentions changed there: a deadline passed.' : '';
  return [
    {
      kind: 'paragraph',
      text: `The rule was first broken in ${nameOfStep(steps, step)}.${overdue}`,
    },
    ...turns.flatMap((turn): Block[] => [
      {
        kind: 'paragraph',
        text: `${printer.axiom(turn.atom)} ${turn.isEntailed ? gained : lost}${turn.axioms.length > 0 ? ', because of:' : '.'}`,
      },
      { kind: 'axioms', axioms: listed(turn) },
    ]),
  ];
}
