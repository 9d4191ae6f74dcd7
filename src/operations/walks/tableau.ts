import { parseQuestion } from '../../formats/dl/fragments.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { listed } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import { InputError } from '../../model/errors.ts';
import { termKey } from '../../model/identity.ts';
import { gapsOf, limitsOf } from '../../reasoning/limits.ts';
import type { Literal } from '../../reasoning/sat/literal.ts';
import { TABLEAU_MOVES, type TableauMove } from '../../reasoning/tableau/moves.ts';
import type { NodeId } from '../../reasoning/tableau/nodes.ts';
import { Tableau, type Model } from '../../reasoning/tableau/tableau.ts';
import { printerFor } from '../style.ts';
import { Attribution } from './attribution.ts';
import { Film, MOST_NODES, type Walk } from './film.ts';
import { code, scriptsOf, type Guide, type Setting } from './guide.ts';
import { assertionOf, nodesIn, plainFact, type Plain } from './tableau-facts.ts';
import { axiomsFor, testOf, type Test } from './tableau-question.ts';
import { TableauPicture } from './tableau-picture.ts';

const MOST_CLASSES_SUGGESTED = 10;
const MOST_FACTS_NAMED = 4;
/** Past this many, a picture is not worth the time that it takes to keep. */
const MOST_FACTS = 5000;

export const TABLEAU_GUIDE: Guide = {
  suggestions(setting) {
    const { ontology } = setting;
    const printer = printerFor(setting);
    const asked = scriptsOf(ontology).flatMap(({ questions }) => questions);
    const classes = [...ontology.lexicon.entities('Class')].slice(0, MOST_CLASSES_SUGGESTED);
    return [
      ...asked.flatMap(({ question, text }) => (testOf(question) ? text : [])),
      ...classes.map((named) => `satisfiable ${printer.concept(named)}`),
      'consistent',
    ];
  },
  walk(setting, input) {
    if (input.trim() === '') return undefined;
    const test = testOf(parseQuestion(input, setting.ontology));
    if (test !== undefined) return new TableauWalk(setting, test).walk();
    throw new InputError({
      message: 'One tableau cannot answer this question',
      remedy: 'Ask consistent, satisfiable or entails, without time or actions',
    });
  },
};

/** Facts that follow at once from the same premises make one step. */
interface Firing {
  readonly rule: Rule;
  readonly premises: readonly Plain[];
  readonly key: string;
  readonly facts: Plain[];
}

const RULES = {
  given: 'What is given',
  choice: 'The ⊔ rule',
  forced: 'The ⊔ rule',
  and: 'The ⊓ rule',
  some: 'The ∃ rule',
  only: 'The ∀ rule',
  merge: 'Merging',
  atMost: 'The ≤ rule',
  again: 'Catching up',
  axiom: 'Applying an axiom',
};
type Rule = keyof typeof RULES;

class TableauWalk {
  private readonly film = new Film();
  private readonly printer: Printer;
  private readonly attribution: Attribution;
  private picture: TableauPicture | undefined;
  /** For each fact that is not shown, the shown ones that it rests on. */
  private readonly grounds = new Map<Literal, readonly Literal[]>();
  private firing: Firing | undefined;
  private chosen: Literal | undefined;
  private endsInClash = false;
  private factCount = 0;

  constructor(
    private readonly setting: Setting,
    private readonly test: Test,
  ) {
    this.printer = printerFor(setting, test.assumed ? [test.assumed] : []);
    this.attribution = new Attribution(setting.ontology, setting.budget);
  }

  walk(): Walk {
    const { film } = this;
    const { assumed, withModel } = this.test;
    const { ontology } = this.setting;
    const budget = TABLEAU_MOVES.watched(this.setting.budget, (move) => this.observe(move));
    const tableau = new Tableau(axiomsFor(this.test, this.setting), {
      uniqueNames: ontology.uniqueNames,
    });
    const outcome = tableau.solve(assumed ? [tableau.literal(assumed)] : [], budget);
    this.flush();
    if (outcome.status === 'unknown')
      return film.end(`The answer is unknown, because ${outcome.reason}.`);
    if (outcome.status === 'unsat')
      return film.end(
        `${this.endsInClash || film.isFull ? 'No choice is left that avoids a clash' : 'What is asked for contradicts what has been found'}. There is no such model, so the answer is ${withModel === 'yes' ? 'no' : 'yes'}.`,
      );
    if (!film.isFull) this.showBlocking(outcome.model);
    const { reason } = limitsOf(outcome.ignored, gapsOf(ontology));
    const answer =
      reason === undefined
        ? `so the answer is ${withModel}`
        : `but the answer is unknown, because ${reason}`;
    return film.end(
      `No rule applies and nothing clashes. The graph stands for a model, ${answer}.`,
    );
  }

  private observe(move: TableauMove): void {
    if (this.film.isFull) return;
    const picture = (this.picture ??= new TableauPicture(this.film, move.graph, this.printer));
    this.endsInClash = move.kind === 'clash';
    if (move.kind === 'derive') return this.derive(picture, move.fact, move.premises);
    this.flush();
    if (move.kind === 'choose') this.chosen = move.fact;
    else if (move.kind === 'clash') this.clash(picture, move.facts);
    else this.learn(picture, move.fact);
  }

  private derive(picture: TableauPicture, fact: Literal, given: readonly Literal[]): void {
    const plain = plainFact(picture.graph, fact);
    const literals = this.groundsOf(given);
    if (plain === undefined) return void this.grounds.set(fact, literals);
    if (++this.factCount > MOST_FACTS)
      return this.film.omit(
        `Only the first ${MOST_FACTS.toLocaleString('en')} facts are followed.`,
      );
    const premises = literals.flatMap((premise) => plainFact(picture.graph, premise) ?? []);
    // An assertion r(a, b) is kept as ∃r.{b} at first, and shown as the edge from then on.
    if (
      premises.length === 1 &&
      termKey(assertionOf(picture.graph, premises[0])) ===
        termKey(assertionOf(picture.graph, plain))
    )
      return void this.grounds.set(fact, literals);
    const rule = this.ruleFor(picture, fact, plain, premises);
    const key = rule === 'again' ? rule : `${rule} ${literals.join()}`;
    this.chosen = undefined;
    if (key !== this.firing?.key) this.flush();
    (this.firing ??= { rule, premises, key, facts: [] }).facts.push(plain);
    picture.add(fact, plain);
  }

  private ruleFor(
    picture: TableauPicture,
    fact: Literal,
    plain: Plain,
    premises: readonly Plain[],
  ): Rule {
    if (fact === this.chosen) return 'choice';
    if (premises.length === 0 && picture.hasCaseFor(fact, plain)) return 'forced';
    return picture.hasShown(fact) ? 'again' : ruleOf(plain, premises);
  }

  private groundsOf(facts: readonly Literal[]): Literal[] {
    return [...new Set(facts.flatMap((fact) => this.grounds.get(fact) ?? fact))];
  }

  private flush(): void {
    const { film, firing, picture } = this;
    this.firing = undefined;
    if (firing === undefined || picture === undefined) return;
    const { rule, premises, facts } = firing;
    const [from, so] = [premises, facts].map((each) => this.inWords(picture, each));
    const sentences: Record<Rule, string> = {
      given: `A model must have ${so}.`,
      choice: `Several cases are open. Try ${so} first.`,
      forced: `The other cases are ruled out, which leaves ${so}.`,
      and: `${from} splits into ${so}.`,
      some: `${from} needs a successor: ${so}.`,
      only: `${from} give ${so}.`,
      merge: `From ${from} follows ${so}, so the two nodes become one.`,
      atMost: `No further successor is allowed, so from ${from} follows ${so}.`,
      again: `As before, ${so} ${facts.length > 1 ? 'are' : 'is'} added.`,
      axiom: `From ${from} ${facts.length > 1 ? 'follow' : 'follows'} ${so}.`,
    };
    picture.draw();
    film.phase = RULES[rule];
    film.step(sentences[rule], {
      lit: picture.idsOf(facts),
      axioms: this.axiomsBehind(picture, firing),
    });
  }

  private axiomsBehind(
    { graph }: TableauPicture,
    { rule, premises, facts }: Firing,
  ): LogicalAxiom[] {
    if (rule !== 'given' && rule !== 'axiom' && rule !== 'merge') return [];
    const known = premises.map((premise) => assertionOf(graph, premise));
    return facts.slice(0, MOST_NODES).flatMap((fact) => {
      const operand = assertionOf(graph, fact);
      if (rule === 'given' && this.setting.ontology.idOf(operand) !== undefined) return operand;
      return this.attribution.axiomAgainst([...known, { kind: 'Not', operand }]) ?? [];
    });
  }

  private clash(picture: TableauPicture, literals: readonly Literal[]): void {
    const { film } = this;
    const facts = this.groundsOf(literals).flatMap((fact) => plainFact(picture.graph, fact) ?? []);
    picture.draw();
    const lit = facts.flatMap(nodesIn).map(String);
    for (const id of lit) film.restyle(id, { tone: 'conflict', note: 'clash' });
    film.phase = 'A clash';
    const axioms = this.attribution.axiomAgainst(
      facts.map((fact) => assertionOf(picture.graph, fact)),
    );
    const lead = axioms === undefined ? 'Given the axioms and the earlier clashes, ' : '';
    const subject = facts.length === 0 ? 'the search so far' : this.inWords(picture, facts);
    film.step(`${lead}${subject} cannot hold${facts.length > 1 ? ' together' : ''}.`, {
      lit,
      axioms,
    });
  }

  private learn(picture: TableauPicture, fact: Literal): void {
    const { film } = this;
    const plain = plainFact(picture.graph, fact);
    picture.draw();
    film.phase = 'Going back';
    film.step(
      `The search returns to before the steps that are to blame${plain ? `, and has learnt ${picture.inWords(plain)}` : ''}.`,
      { lit: picture.idsOf(plain ? [plain] : []) },
    );
  }

  private showBlocking(model: Model): void {
    const { film, picture } = this;
    if (picture === undefined) return;
    picture.draw();
    film.phase = 'Blocking';
    for (const { id, continuesLike } of model.graph().elements) {
      const [source, target] = [String(id), String(continuesLike)];
      if (!film.has(source) || !film.has(target)) continue;
      const [blocked, blocker] = [id, continuesLike].map((node) =>
        code(picture.nameOf(node as NodeId)),
      );
      const edge = `${source} like ${target}`;
      film.edge({ id: edge, source, target, kind: 'aside', dashed: true, label: 'goes on like' });
      film.step(
        `${blocked} has the same label as ${blocker}, so it is not expanded: the model repeats from here.`,
        { lit: [source, edge] },
      );
    }
  }

  private inWords(picture: TableauPicture, facts: readonly Plain[]): string {
    const rest = facts.length - MOST_FACTS_NAMED;
    const named = facts.slice(0, MOST_FACTS_NAMED).map((fact) => picture.inWords(fact));
    return listed(rest > 0 ? [...named, `${rest.toLocaleString('en')} more`] : named);
  }
}

function ruleOf(fact: Plain, premises: readonly Plain[]): Rule {
  if (premises.length === 0) return 'given';
  if (fact.kind === 'same') return 'merge';
  const has = (...kinds: Concept['kind'][]): boolean =>
    premises.some((premise) => premise.kind === 'member' && kinds.includes(premise.concept.kind));
  if (has('ObjectIntersectionOf') && premises.length === 1) return 'and';
  if (has('ObjectSomeValuesFrom', 'ObjectMinCardinality') && premises.length === 1) return 'some';
  if (has('ObjectMaxCardinality') && premises.length > 1) return 'atMost';
  return has('ObjectAllValuesFrom') && premises.length > 1 ? 'only' : 'axiom';
}
