import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { localName } from '../../model/vocabulary.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { factAt } from '../../reasoning/dl-lite/abox/store.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import type { ChangeRequest } from '../operator.ts';
import { Ascent } from './derivation.ts';
import {
  claimsOf,
  individualKey,
  individualsIn,
  isPlainAssertion,
  namedAssertion,
  placeOf,
  subjectsIn,
  type Claim,
} from './facts.ts';
import type { Schema } from './schema.ts';

/** An assertion of one basic concept, link or value. */
export interface Fact {
  readonly axiom: Assertion;
  readonly claims: readonly Claim[];
  /** Equal for equal facts. It sorts as they print. */
  readonly key: string;
}

export interface WrittenFact extends Fact {
  readonly id: AxiomId;
  readonly source: LogicalAxiom;
}

export interface Consequence extends Fact {
  /** A written assertion, and the axioms that lead on from it. */
  readonly because: readonly LogicalAxiom[];
}

/** The assertions about some individuals and those that they are linked to: all that a change can touch. */
export class Neighbourhood {
  readonly asked: readonly Fact[];
  private readonly written = new Map<string, WrittenFact[]>();
  private readonly ascents = new Map<GraphNode, Ascent>();

  constructor(
    readonly schema: Schema,
    private readonly abox: ABox,
    readonly request: ChangeRequest,
    asked: readonly Assertion[],
  ) {
    this.asked = asked.map((axiom) => this.factOf(axiom));
    const linked = this.idsAbout(asked).map((id) => request.ontology.axiom(id));
    for (const id of this.idsAbout([...asked, ...linked])) {
      const source = request.ontology.axiom(id);
      for (const part of partsOf(source).filter(isPlainAssertion)) {
        const fact = { ...this.factOf(part), id, source };
        for (const key of new Set(individualsIn(part))) appendTo(this.written, key, fact);
      }
    }
  }

  ascentOf(node: GraphNode): Ascent {
    const ascent = this.ascents.get(node) ?? new Ascent(this.schema, [node]);
    this.ascents.set(node, ascent);
    return ascent;
  }

  /** The written facts that share an individual with these, in the order of the document. */
  writtenAbout(facts: readonly Fact[]): WrittenFact[] {
    const keys = new Set(facts.flatMap(({ axiom }) => individualsIn(axiom)));
    const found = new Set([...keys].flatMap((key) => this.written.get(key) ?? []));
    return [...found].sort((left, right) => left.id - right.id);
  }

  /** What the fact entails in terms of names. */
  consequencesOf(fact: WrittenFact): Consequence[] {
    return fact.claims.flatMap((claim) => {
      const ascent = this.ascentOf(claim.node);
      return [...ascent.reached].flatMap((node) => {
        const axiom = namedAssertion({ ...claim, node }, this.schema.notation);
        return axiom
          ? [{ ...this.factOf(axiom), because: [fact.source, ...ascent.pathTo(node)] }]
          : [];
      });
    });
  }

  /** A test that passes a fact if the others that are left do not entail it, and otherwise strikes it out. */
  pruner(facts: readonly Fact[]): (fact: Fact) => boolean {
    const supporters = new Map<string, number>();
    const count = ({ claims }: Fact, step: number): void => {
      const entailed = claims.flatMap((claim) =>
        Array.from(this.ascentOf(claim.node).reached, (node) => `${node} ${placeOf(claim)}`),
      );
      for (const key of new Set(entailed)) supporters.set(key, (supporters.get(key) ?? 0) + step);
    };
    for (const fact of facts) count(fact, 1);
    return (fact) => {
      const [claim] = fact.claims;
      const isAlone = supporters.get(`${claim.node} ${placeOf(claim)}`) === 1;
      if (isAlone && !this.ascentOf(TOP).has(claim.node)) return true;
      count(fact, -1);
      return false;
    };
  }

  private factOf(axiom: Assertion): Fact {
    const { graph, notation } = this.schema;
    const claims = claimsOf(axiom, graph.nodes);
    const isInverse = claims[0].object !== undefined && graph.nodes.isInverted(claims[0].node);
    const main = claims[Number(isInverse)];
    const names = individualsIn(axiom).map(localName).sort();
    const value = axiom.kind === 'DataPropertyAssertion' ? axiom.value.lexical : '';
    return {
      axiom,
      claims,
      key: [notation.sortKey(main.node), ...names, placeOf(main), value].join(' '),
    };
  }

  /** In the order of the document. The store lacks only conjunctions, which are few. */
  private idsAbout(assertions: readonly LogicalAxiom[]): AxiomId[] {
    const { ontology, vocabulary, store, outside } = this.abox;
    const individuals = assertions.flatMap(subjectsIn);
    const keys = new Set(individuals.map(individualKey));
    const stored = [...new Set(individuals.map((each) => vocabulary.idOf(each)))].flatMap((term) =>
      store.endsAt(term).map(factAt),
    );
    const others = [...outside].filter((id) =>
      individualsIn(ontology.axiom(id)).some((key) => keys.has(key)),
    );
    return [...new Set([...(stored as AxiomId[]), ...others])]
      .filter((id) => isPlainAssertion(ontology.axiom(id)) && !this.request.cut?.has(id))
      .sort((left, right) => left - right);
  }
}
