import type { Budget } from '../../model/budget.ts';
import { Activity } from './activity.ts';
import { Analysis } from './analysis.ts';
import { Clauses, NO_CLAUSE } from './clauses.ts';
import { IntList, IntTable } from './int-list.ts';
import { negate, positive, TRUE, variableOf, type Literal } from './literal.ts';
import { DECIDED, Trail } from './trail.ts';

/** Gives the variables a meaning, and takes over the choice of what to decide and when to stop. */
export interface Theory {
  /** Draws consequences by `imply` and `reject`. Returns whether there was anything to do. */
  propagate(): boolean;
  /** Takes a step towards a model, such as a `decide`. Returns false when it has one. */
  extend(): boolean;
  onAssumed(literal: Literal): void;
  /** These true literals cannot hold together. Nothing is undone yet. */
  onConflict?(conflict: IntList<Literal>): void;
  /** The search has gone back, and the lemma has made this literal true. */
  onLearnt?(literal: Literal): void;
  /** The decision has led to a conflict, and is about to be undone. */
  onRefuted(decision: Literal): void;
  onRestart(): void;
  onNewLevel(): void;
  /** The trail has changed from `position` on. */
  onBacktrack(level: number, position: number): void;
}

const CONFLICTS_PER_RESTART = 100;
const FIRST_CLAUSE_LIMIT = 4000;
const CLAUSE_LIMIT_STEP = 300;
/** A longer backjump would throw away much unrelated work, so one level is undone instead. */
const LONGEST_BACKJUMP = 50;

/** An incremental CDCL solver: clauses and assumptions in, a model or a core out. */
export class Solver {
  readonly trail = new Trail();
  readonly activity = new Activity();
  /** After `solve` has failed: assumptions that cannot hold together. */
  core: Literal[] = [];
  inConflict = false;

  private readonly clauses = new Clauses(this.trail);
  private readonly analysis = new Analysis(this.trail, this.clauses, this.activity);
  private readonly conflict = new IntList<Literal>();
  private readonly phases = new IntTable<Literal>();
  private readonly decisions = new IntList<Literal>();
  private assumptions: readonly Literal[] = [];
  /** How many levels of `keepModel`'s choices lie under the assumptions. */
  private keptLevels = 0;
  private refuted = false;
  private clauseLimit = FIRST_CLAUSE_LIMIT;

  constructor(private readonly theory?: Theory) {}

  /** The integers that the clauses take up. */
  get clauseSize(): number {
    return this.clauses.size;
  }

  newLiteral(): Literal {
    const variable = this.trail.newVariable();
    if (this.theory === undefined) this.activity.enqueue(variable);
    return positive(variable);
  }

  /** Adds a clause between two calls of `solve`. */
  addClause(literals: readonly Literal[]): void {
    this.backtrack(0);
    const open = new Set(literals.filter((literal) => !this.trail.isFalse(literal)));
    if (literals.some((literal) => this.holds(literal) || open.has(negate(literal)))) return;
    if (open.size === 0) this.refuted = true;
    else if (open.size === 1) this.imply([...open][0]);
    else this.clauses.add([...open]);
  }

  /** Can the clauses and the assumptions hold together? Throws `LimitReached`. */
  solve(assumptions: readonly Literal[], budget: Budget): boolean {
    this.replaceAssumptions(assumptions);
    let restarts = 0;
    let conflictsLeft = CONFLICTS_PER_RESTART;
    while (!this.refuted) {
      budget.tick();
      if (!this.propagate()) {
        this.learn();
        conflictsLeft--;
      } else if (this.theory?.propagate()) {
        continue;
      } else if (conflictsLeft <= 0) {
        conflictsLeft = CONFLICTS_PER_RESTART * luby(++restarts);
        this.backtrack(this.keptLevels + assumptions.length);
        this.theory?.onRestart();
      } else if (this.trail.level < this.keptLevels + assumptions.length) {
        if (!this.assume(assumptions[this.trail.level - this.keptLevels])) return false;
      } else if (!(this.theory?.extend() ?? this.decideMostActive())) {
        return true;
      }
    }
    this.core = [];
    return false;
  }

  /** Is the literal true in the model found last, or in the search so far? */
  holds(literal: Literal): boolean {
    return this.trail.isTrue(literal);
  }

  /** Was a true literal found to follow from the clauses and the first so many assumptions alone? */
  isForced(literal: Literal, assumptionCount: number): boolean {
    const isAssumed = (each: Literal): boolean => {
      const index = this.trail.levelOf(each) - this.keptLevels;
      return index > 0 && index <= assumptionCount;
    };
    if (this.keptLevels === 0 && isAssumed(literal)) return true;
    return this.analysis.decisionsBehind(literal).every(isAssumed);
  }

  /**
   * Lets later calls start from the model just found without assumptions. They undo only those of
   * its choices that stand in their way.
   */
  keepModel(): void {
    this.keptLevels = this.trail.level;
  }

  /** For a theory: the literal follows from up to three true ones. */
  imply(literal: Literal, first = TRUE, second = TRUE, third = TRUE): void {
    const { trail } = this;
    if (trail.isFalse(literal)) {
      this.reject([negate(literal), first, second, third]);
    } else if (trail.isOpen(literal)) {
      trail.notePremise(first);
      trail.notePremise(second);
      trail.notePremise(third);
      trail.conclude(literal);
    }
  }

  /** For a theory: the literal follows from any number of true ones. */
  implyFromAll(literal: Literal, premises: readonly Literal[]): void {
    if (this.trail.isFalse(literal)) {
      this.reject([negate(literal), ...premises]);
    } else if (this.trail.isOpen(literal)) {
      for (const premise of premises) this.trail.notePremise(premise);
      this.trail.conclude(literal);
    }
  }

  /** For a theory: these true literals cannot hold together. */
  reject(premises: readonly Literal[]): void {
    if (this.inConflict) return;
    this.inConflict = true;
    for (const premise of premises) this.conflict.push(premise);
  }

  /** For a theory: adds a clause during the search. Its first two literals must be open. */
  watch(literals: readonly Literal[]): void {
    this.clauses.add(literals);
  }

  /** Opens a level, and makes the literal true unless it already is. */
  decide(literal: Literal): void {
    this.theory?.onNewLevel();
    this.trail.openLevel();
    this.decisions.push(literal);
    if (this.trail.isOpen(literal)) this.trail.assign(literal, DECIDED);
  }

  /** The open variable of highest activity, with the sign that it had last. It leaves the queue. */
  takeMostActive(): Literal | undefined {
    while (!this.activity.isEmpty) {
      const variable = this.activity.dequeue();
      if (!this.trail.isOpen(positive(variable))) continue;
      const phase = this.phases.get(variable);
      return phase === TRUE ? negate(positive(variable)) : phase;
    }
    return undefined;
  }

  backtrack(level: number): void {
    if (level >= this.trail.level) return;
    const position = this.trail.backtrack(level, this.onUnassigned);
    this.clauses.rewind(position);
    this.decisions.length = level;
    this.keptLevels = Math.min(this.keptLevels, level);
    this.theory?.onBacktrack(level, position);
  }

  private readonly onUnassigned = (literal: Literal): void => {
    const variable = variableOf(literal);
    if (this.theory !== undefined && this.activity.scoreOf(variable) === 0) return;
    this.phases.set(variable, literal);
    this.activity.enqueue(variable);
  };

  /** Keeps the levels of the assumptions with which both lists begin. */
  private replaceAssumptions(assumptions: readonly Literal[]): void {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumptions[shared])
      shared++;
    this.backtrack(this.keptLevels + shared);
    this.assumptions = [...assumptions];
  }

  /** Returns false if the assumptions before it rule this one out. */
  private assume(literal: Literal): boolean {
    if (!this.trail.isFalse(literal)) {
      this.decide(literal);
      this.theory?.onAssumed(literal);
      return true;
    }
    const culprits = this.analysis.decisionsBehind(negate(literal));
    const keptCulprit = culprits
      .map((culprit) => this.trail.levelOf(culprit))
      .reduce((latest, level) => (level <= this.keptLevels ? Math.max(latest, level) : latest), 0);
    if (keptCulprit > 0) this.backtrack(keptCulprit - 1);
    else this.core = [...culprits, literal];
    return keptCulprit > 0;
  }

  private decideMostActive(): boolean {
    const literal = this.takeMostActive();
    if (literal !== undefined) this.decide(literal);
    return literal !== undefined;
  }

  /** Returns false on a conflict. */
  private propagate(): boolean {
    if (this.inConflict) return false;
    const falsified = this.clauses.propagate();
    if (falsified === NO_CLAUSE) return true;
    this.clauses.collectPremises(falsified, this.conflict);
    this.inConflict = true;
    return false;
  }

  private learn(): void {
    const { trail, conflict } = this;
    this.theory?.onConflict?.(conflict);
    // A theory may notice a conflict late, so it need not involve the present level.
    let level = 0;
    for (let i = 0; i < conflict.length; i++)
      level = Math.max(level, trail.levelOf(conflict.get(i)));
    this.inConflict = false;
    if (level === 0) {
      this.refuted = true;
      return;
    }
    this.backtrack(level);
    const { literals, glue } = this.analysis.lemmaOf(conflict);
    const target = literals.length > 1 ? trail.levelOf(literals[1]) : 0;
    this.theory?.onRefuted(this.decisions.get(level - 1));
    const isFar = target < this.keptLevels || level - target > LONGEST_BACKJUMP;
    this.backtrack(isFar ? level - 1 : target);
    if (literals.length === 1) this.imply(literals[0]);
    else trail.assign(literals[0], this.clauses.add(literals, glue));
    this.theory?.onLearnt?.(literals[0]);
    this.activity.decay();
    if (this.clauses.forgettable < this.clauseLimit) return;
    this.clauses.forgetSome();
    this.clauseLimit += CLAUSE_LIMIT_STEP;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, …: restart intervals that grow without bound, so that every search ends. */
function luby(index: number): number {
  let rest = index + 1;
  for (;;) {
    const half = 2 ** Math.floor(Math.log2(rest));
    if (rest === 2 * half - 1) return half;
    rest -= half - 1;
  }
}
