import type { LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import type { Concept } from '../model/concepts.ts';
import type {
  Class,
  DataProperty,
  Individual,
  Literal,
  ObjectProperty,
} from '../model/entities.ts';

// The tableau's interface, answering `unknown`. Its own module replaces this one.

export type Assumption = number;
export const SOMETHING: Individual = { kind: 'AnonymousIndividual', id: 'something' };
export const negated = (assumption: Assumption): Assumption => assumption ^ 1;

export interface SetAside {
  axiom: LogicalAxiom;
  reason: string;
  illegal: boolean;
}
export interface ModelGraph {
  elements: {
    id: number;
    names: Individual[];
    classes: Class[];
    values: { attribute: DataProperty; value?: Literal }[];
    continuesLike?: number;
    copies?: number;
  }[];
  edges: { from: number; to: number; property: ObjectProperty }[];
}
export interface Model {
  typesOf(individual: Individual): { certain: Class[]; possible: Class[] };
  labels(): Iterable<Class[]>;
  graph(): ModelGraph;
}
type Outcome =
  | { status: 'sat'; model: Model; ignored: SetAside[] }
  | { status: 'unsat'; core: Assumption[] }
  | { status: 'unknown'; reason: string };

export class Tableau {
  constructor(
    readonly axioms: readonly LogicalAxiom[],
    readonly options: object = {},
  ) {}
  literal(_axiom: LogicalAxiom): Assumption {
    return 0;
  }
  member(_concept: Concept): Assumption {
    return 0;
  }
  solve(_assume: Assumption[], _budget: Budget): Outcome {
    return { status: 'unknown', reason: 'the question is beyond saturation' };
  }
}
