import type { AxiomSet } from '../../evolution/debugging/axiom-sets.ts';
import { emptinessAxiom } from '../../evolution/debugging/full-check.ts';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import { listed, namesOf } from '../../formats/english/words.ts';
import type { Budget } from '../../model/budget.ts';
import { THING } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { reportedName } from '../../model/vocabulary.ts';
import type { Operation } from '../operation.ts';
import { counted, type Block } from '../report.ts';
import { diagnoseFully } from './diagnose-fully.ts';
import { unsatisfiableIn, type Diagnosis, type Root } from './diagnose.ts';
import { limitBlocks, listPrinter, SHOWN_BY_DEFAULT, statusOf } from './limits.ts';
import { tell, tellingBlocks } from './telling.ts';

const NAMES_SHOWN = 8;
const BLAMED_SHOWN = 5;

export interface CheckResult {
  /** `null` unless certain. */
  readonly consistent: boolean | null;
  readonly coherent: boolean | null;
  /** The classes that can have no instances. Of an inconsistent ontology, those that its TBox shows to be so. */
  readonly unsatisfiable: string[];
  readonly unsatisfiableRoles: string[];
  /** The unsatisfiable classes and roles that have a clash of their own. The others only depend on these. */
  readonly roots: string[];
  readonly complete: boolean;
  readonly ignored: string[];
}

export const CHECK: Operation<object, CheckResult> = {
  name: 'check',
  summary: 'is it consistent and coherent? If not, which classes are the roots, and why?',
  flags: [],
  unanswered: {
    consistent: null,
    coherent: null,
    unsatisfiable: [],
    unsatisfiableRoles: [],
    roots: [],
    ignored: [],
  },
  run(ontology, { limit = SHOWN_BY_DEFAULT }, budget) {
    const diagnosis = diagnoseFully(ontology, budget);
    return {
      status: statusOf(diagnosis.coherent === false, diagnosis),
      data: () => checkResult(ontology, diagnosis),
      blocks: () => [
        ...diagnosisBlocks(ontology, diagnosis, limit, budget),
        ...nextSteps(diagnosis),
      ],
    };
  },
};

function checkResult(ontology: Ontology, diagnosis: Diagnosis): CheckResult {
  const names = (entities: readonly Predicate[]): string[] =>
    entities.map(({ iri }) => reportedName(iri)).sort();
  const unsatisfiable = unsatisfiableIn(diagnosis);
  return {
    consistent: diagnosis.consistent,
    coherent: diagnosis.coherent,
    unsatisfiable: names(unsatisfiable.filter(({ kind }) => kind === 'Class')),
    unsatisfiableRoles: names(unsatisfiable.filter(({ kind }) => kind !== 'Class')),
    roots: names(diagnosis.roots.map(({ entity }) => entity)),
    complete: diagnosis.complete,
    ignored: listPrinter(ontology)(diagnosis.ignored),
  };
}

/** "3 classes and 1 role". Empty if nothing is unsatisfiable. */
export function unsatisfiableInWords(diagnosis: Diagnosis): string {
  const entities = unsatisfiableIn(diagnosis);
  const classes = entities.filter(({ kind }) => kind === 'Class').length;
  const roles = entities.length - classes;
  return [
    ...(classes > 0 ? [counted(classes, 'class', 'classes')] : []),
    ...(roles > 0 ? [counted(roles, 'role')] : []),
  ].join(' and ');
}

export function verdictOf(diagnosis: Diagnosis): string {
  const { consistent, coherent, roots } = diagnosis;
  if (coherent === true) return 'Consistent and coherent.';
  if (coherent === null) return 'No conflict was found in the part that was checked.';
  const victims = unsatisfiableInWords(diagnosis);
  const from = roots.length > 0 ? `, from ${counted(roots.length, 'root')}` : '';
  if (consistent !== false) return `Incoherent: ${victims} can have no instances${from}.`;
  const besides =
    victims === '' ? '' : ` Even without its facts, ${victims} can have no instances${from}.`;
  return `Inconsistent: the axioms cannot all be true.${besides}`;
}

/** The verdict, and causes before symptoms: so many contradictions and roots with a reason each, then the blame. */
export function diagnosisBlocks(
  ontology: Ontology,
  diagnosis: Diagnosis,
  shown: number,
  budget: Budget,
): Block[] {
  const { contradictions, contradictionCount, roots, unexplained } = diagnosis;
  const full = fullCheckOf(ontology, budget);
  const names = namesOf(ontology);
  const told = (cause: AxiomSet | undefined, entity: Predicate): Block[] => {
    const axioms = cause?.map((id) => ontology.axiom(id));
    return axioms
      ? tellingBlocks(ontology, tell(ontology, full, axioms, emptinessAxiom(entity)))
      : [];
  };
  const some = (lead: string, entities: readonly Predicate[]): Block[] => {
    const rest = entities.length - NAMES_SHOWN;
    const words = [
      ...entities.slice(0, NAMES_SHOWN).map(names),
      ...(rest > 0 ? [`${rest.toLocaleString('en')} more`] : []),
    ];
    return words.length > 0
      ? [{ kind: 'paragraph', text: `${lead}: ${listed(words, 'and')}.` }]
      : [];
  };
  const rootBlocks = ({ entity, derived, causes }: Root): Block[] => [
    { kind: 'heading', text: `${names(entity)} can have no instances (root)` },
    ...told(causes.at(0), entity),
    ...some('Derived from it', derived),
  ];
  const status = statusOf(diagnosis.coherent === false, diagnosis);
  const moreContradictions = contradictionCount - Math.min(shown, contradictions.length);
  return [
    { kind: 'verdict', status, text: verdictOf(diagnosis) },
    ...contradictions.slice(0, shown).flatMap((cause, i): Block[] => [
      {
        kind: 'heading',
        text: contradictionCount > 1 ? `Contradiction ${i + 1}` : 'The contradiction',
      },
      ...told(cause, THING),
    ]),
    ...(moreContradictions > 0 && contradictions.length > 0
      ? [
          {
            kind: 'paragraph',
            text: `… and ${counted(moreContradictions, 'more contradiction')}.`,
          } as const,
        ]
      : []),
    ...roots.slice(0, shown).flatMap(rootBlocks),
    ...some(
      'Further roots',
      roots.slice(shown).map(({ entity }) => entity),
    ),
    ...some('Unsatisfiable, with no time left to see why', unexplained),
    ...blameBlocks(ontology, diagnosis),
    ...limitBlocks('Conflicts may have been missed', diagnosis),
  ];
}

function blameBlocks(ontology: Ontology, { blamed, isSampled }: Diagnosis): Block[] {
  const axioms = blamed
    .slice(0, BLAMED_SHOWN)
    .filter(({ axiom, count }) => count > 1 && !ontology.isTrusted(axiom))
    .map(({ axiom, count }) => ({
      axiom: ontology.axiom(axiom),
      note: `in ${isSampled ? 'at least ' : ''}${counted(count, 'conflict')}`,
    }));
  if (axioms.length === 0) return [];
  return [
    { kind: 'heading', text: 'Most blamed axioms' },
    { kind: 'axioms', axioms },
  ];
}

function nextSteps({ coherent }: Diagnosis): Block[] {
  if (coherent !== false) return [];
  return [
    { kind: 'next', purpose: 'To list every cause', command: 'mips' },
    { kind: 'next', purpose: 'To preview a repair', command: 'repair' },
  ];
}
