// From a question about time to its answer, with all that the evidence is made from.
import { classOf } from '../../dynamics/temporal/classes.ts';
import { findClosedModel, findModel } from '../../dynamics/temporal/decide.ts';
import {
  kripkeOf,
  withLastRepeated,
  withOpenFuture,
  type Kripke,
  type Observation,
} from '../../dynamics/temporal/kripke.ts';
import { negation, TRUE } from '../../dynamics/temporal/laws.ts';
import { atomsOf, isLinear } from '../../dynamics/temporal/mentions.ts';
import { Monitor, type Judgement } from '../../dynamics/temporal/monitor.ts';
import {
  definitionsOf,
  specificationOf,
  type Finding,
  type Problem,
  type Specification,
} from '../../dynamics/temporal/problem.ts';
import { isAssertion } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { and, not, type Concept } from '../../model/concepts.ts';
import type { System, Trace } from '../../model/definitions.ts';
import { InputError, Refusal } from '../../model/errors.ts';
import { Ontology } from '../../model/ontology.ts';
import type { Question } from '../../model/questions.ts';
import type { Script } from '../../model/script.ts';
import { asSentence, speaksOfTime, type Sentence } from '../../model/sentences.ts';
import { unreadOf } from '../../reasoning/limits.ts';
import { versionAt } from '../files/versions.ts';
import { refuseIllegal } from '../reasoning/answerers.ts';
import { counted } from '../report.ts';

export interface Setting {
  readonly ontology: Ontology;
  readonly script: Script;
  readonly budget: Budget;
}

/** A step of a trace, or a version of an ontology. */
export interface Step {
  readonly label: Observation;
  readonly version?: { readonly name: string; readonly ontology: Ontology };
}

/** A question that one search decides. */
export interface Inquiry {
  readonly answer: 'yes' | 'no' | 'inconsistent' | 'unknown';
  /** As the user asked it. The problem's goal is this or its negation. */
  readonly formula: Sentence;
  readonly problem: Problem;
  readonly finding: Finding;
  readonly seeks: 'model' | 'counterexample';
  readonly subject?: System | Trace;
  readonly steps: readonly Step[];
  readonly closed: boolean;
}

/** A formula followed along some steps. */
export interface Watch {
  readonly formula: Sentence;
  readonly specification: Specification;
  readonly steps: readonly Step[];
  readonly closed: boolean;
  /** Before any step, and then after each. */
  readonly judgements: readonly Judgement[];
}

/** The fresh individual of a question about a concept or an inclusion. */
const SOMETHING = { kind: 'AnonymousIndividual', id: 'something' } as const;

type Asked<Kind> = Extract<Question, { kind: Kind }>;

/** `undefined` for a question that is not about linear time. */
export function inquire(question: Question, setting: Setting): Inquiry | undefined {
  if (question.kind === 'runs') return inquireOnRuns(question, setting);
  const asked = formulaAsked(question);
  if (asked === undefined || !isLinear(asked.formula)) return undefined;
  const { ontology, script, budget } = setting;
  const definitions = definitionsOf(ontology, script);
  const stated = definitions.flatMap((each) => (each.kind === 'sentence' ? each.sentence : []));
  const isTimed = [asked.formula, ...stated].some(speaksOfTime);
  const hasStays = definitions.some((each) => each.kind === 'rigid' && each.interval !== undefined);
  if (!isTimed && !(hasStays && stated.length === 0)) return undefined;
  const goal = asked.seeks === 'model' ? asked.formula : negation(asked.formula);
  const problem = { ...specificationOf(ontology, script), kripke: withOpenFuture([]), goal };
  if (!isTimed) {
    // One world that never changes is then as good as any run, but the same uses of names are refused.
    classOf(problem);
    return undefined;
  }
  refuseIllegalIn(asked.formula, setting);
  if (asked.seeks === 'counterexample' && classOf(problem) === 'C') {
    const formula = aboutAnElementThroughout(asked.formula);
    return decided({ ...asked, formula }, { ...problem, goal: negation(formula) }, budget);
  }
  return decided(asked, problem, budget);
}

function decided(
  asked: Pick<Inquiry, 'formula' | 'seeks'>,
  problem: Problem,
  budget: Budget,
): Inquiry {
  const finding = findModel(problem, budget);
  return {
    ...asked,
    answer: answerOf(finding, asked.seeks),
    problem,
    finding,
    steps: [],
    closed: false,
  };
}

function formulaAsked(question: Question): Pick<Inquiry, 'formula' | 'seeks'> | undefined {
  switch (question.kind) {
    case 'consistent':
      return { formula: TRUE, seeks: 'model' };
    case 'satisfiable': {
      const { subject } = question;
      const formula =
        subject.kind === 'concept' ? someMemberOf(subject.concept) : asSentence(subject.axiom);
      return { formula, seeks: 'model' };
    }
    case 'entails':
      return { formula: aboutAnElement(asSentence(question.axiom)), seeks: 'counterexample' };
    case 'sentence':
      if (question.mode === 'satisfiable') return { formula: question.sentence, seeks: 'model' };
      return question.mode === 'valid'
        ? undefined
        : { formula: aboutAnElement(question.sentence), seeks: 'counterexample' };
    default:
      return undefined;
  }
}

function someMemberOf(concept: Concept): Sentence {
  return { kind: 'atom', axiom: { kind: 'ClassAssertion', concept, individual: SOMETHING } };
}

/** An inclusion is entailed if a fresh individual cannot break it, which is the easier problem. */
function aboutAnElement(sentence: Sentence): Sentence {
  if (sentence.kind !== 'atom' || sentence.axiom.kind !== 'SubClassOf') return sentence;
  return negation(someMemberOf(and([sentence.axiom.sub, not(sentence.axiom.sup)])));
}

/** The same wherever one element at one time is enough to break the whole formula. */
function aboutAnElementThroughout(sentence: Sentence): Sentence {
  if (sentence.kind === 'always' || sentence.kind === 'next')
    return { ...sentence, operand: aboutAnElementThroughout(sentence.operand) };
  if (sentence.kind === 'and')
    return { ...sentence, operands: sentence.operands.map(aboutAnElementThroughout) };
  if (sentence.kind === 'implies')
    return { ...sentence, right: aboutAnElementThroughout(sentence.right) };
  return aboutAnElement(sentence);
}

function answerOf({ kind }: Finding, seeks: Inquiry['seeks']): Inquiry['answer'] {
  if (kind === 'unknown') return kind;
  return (kind === 'model') === (seeks === 'model') ? 'yes' : 'no';
}

function inquireOnRuns(
  { mode, sentence, on, closed }: Asked<'runs'>,
  setting: Setting,
): Inquiry | undefined {
  const subject = subjectNamed(on, setting);
  if (subject === undefined) return undefined;
  refuseBranching(sentence);
  const steps = subject.kind === 'trace' ? stepsOf(subject, setting) : [];
  const seeks = mode === 'verify' ? 'counterexample' : 'model';
  const problem = {
    ...withGapsOf(steps, specificationOf(setting.ontology, setting.script)),
    kripke: pathsOf(subject, steps),
    goal: mode === 'verify' ? negation(sentence) : sentence,
  };
  refuseIllegalIn(sentence, setting);
  const find = closed ? findClosedModel : findModel;
  const finding = find(problem, setting.budget);
  const inquiry = { formula: sentence, problem, seeks, subject, steps, closed } as const;
  if (mode === 'verify' && finding.kind === 'none') {
    // Where there is no run at all, every formula would hold. The formula stays in, as its names decide the class.
    const anything: Sentence = { kind: 'or', operands: [TRUE, sentence] };
    const any = find({ ...problem, goal: anything }, setting.budget);
    if (any.kind !== 'model')
      return { ...inquiry, finding: any, answer: any.kind === 'none' ? 'inconsistent' : 'unknown' };
  }
  return { ...inquiry, finding, answer: answerOf(finding, seeks) };
}

function pathsOf(subject: System | Trace, steps: readonly Step[]): Kripke {
  if (subject.kind === 'system') return kripkeOf(subject);
  if (steps.length > 0) return withLastRepeated(steps.map(({ label }) => label));
  throw new InputError({
    message: `The trace ${subject.name} has no step to repeat`,
    remedy: 'Add one, as in: step { A(a) }',
  });
}

/** `undefined` for an automaton or a program. Throws `InputError` if nothing has that name. */
function subjectNamed(name: string, { ontology, script }: Setting): System | Trace | undefined {
  const named = definitionsOf(ontology, script).find(
    (each) => 'name' in each && each.name === name,
  );
  if (named?.kind === 'system' || named?.kind === 'trace') return named;
  if (named?.kind === 'automaton' || named?.kind === 'program') return undefined;
  throw new InputError({
    message: `There is no system, trace, automaton or program called ${name}`,
    remedy: `Define it with: system ${name} { … }`,
  });
}

/** As in a static question, a lone role axiom is asked about, not added. */
function refuseIllegalIn(formula: Sentence, setting: Setting): void {
  const atoms = atomsOf(formula).filter(
    (axiom) => axiom.kind === 'SubClassOf' || isAssertion(axiom),
  );
  refuseIllegal(atoms, setting);
}

export function refuseBranching(formula: Sentence): void {
  if (isLinear(formula)) return;
  throw new Refusal(
    'unsupported',
    'systems, traces and monitors take formulas of linear time only',
    'Use ○, ◇, □ and until, without programs or path quantifiers',
  );
}

function stepsOf(trace: Trace, setting: Setting, count?: number): Step[] {
  return trace.steps.slice(0, count).map((step) => {
    if ('label' in step) return step;
    const ontology = versionAt(step.file, trace, setting.ontology);
    return { label: ontology.axioms, version: { name: step.file, ontology } };
  });
}

function withGapsOf(steps: readonly Step[], specification: Specification): Specification {
  const gaps = steps.flatMap(({ version }) =>
    version ? unreadOf(version.ontology).map((gap) => `in ${version.name}, ${gap}`) : [],
  );
  return { ...specification, gaps: [...specification.gaps, ...gaps] };
}

/** `further` are observations that come after those of the trace. */
export function watchTrace(
  { sentence, on, after, closed }: Asked<'monitor'>,
  setting: Setting,
  further: readonly Observation[] = [],
): Watch {
  const trace = subjectNamed(on, setting);
  if (trace?.kind !== 'trace')
    throw new InputError({
      message: `${on} is not a trace`,
      remedy: 'Use "? verify" for it, or name a trace',
    });
  if (after !== undefined && after > trace.steps.length) {
    throw new InputError({
      message: `The trace ${on} has only ${counted(trace.steps.length, 'step')}`,
      remedy: 'Lower the number after "after", or leave it out',
    });
  }
  const steps = [...stepsOf(trace, setting, after), ...further.map((label) => ({ label }))];
  refuseIllegalIn(sentence, setting);
  const specification = specificationOf(setting.ontology, setting.script);
  return watch({ formula: sentence, specification, steps, closed }, setting.budget);
}

export function watch(given: Omit<Watch, 'judgements'>, budget: Budget): Watch {
  const { formula, steps, closed } = given;
  refuseBranching(formula);
  const specification = withGapsOf(steps, given.specification);
  const foreseen = steps.map(({ label }) => label);
  const monitor = new Monitor(specification, formula, { closed, foreseen }, budget);
  const before = monitor.judgement;
  const later = foreseen.map((label, index) => {
    budget.report('Following the steps', index, steps.length);
    return monitor.push(label, budget);
  });
  return { ...given, specification, judgements: [before, ...later] };
}

/** The ontology with the names of the versions too, for printing. */
export function withNamesOf(steps: readonly Step[], ontology: Ontology): Ontology {
  const versions = steps.flatMap(({ version }) => version?.ontology.files ?? []);
  return versions.length === 0 ? ontology : new Ontology([...ontology.files, ...new Set(versions)]);
}
