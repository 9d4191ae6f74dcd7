import type { Step } from '../../evolution/operator.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { InputError } from '../../model/errors.ts';
import type { Verb } from '../../model/questions.ts';
import { operatorsFor } from '../families.ts';
import type { Flag, Operation } from '../operation.ts';
import { counted } from '../report.ts';
import { changeReport, type ChangeResult } from './change-report.ts';
import { decide } from './decide.ts';

export interface ChangeOptions {
  readonly by?: readonly LogicalAxiom[];
  readonly steps?: readonly Step[];
  readonly operator?: string;
  /** For an exact update: write each formula as one assertion with `@`. */
  readonly plain?: boolean;
  /** Also list this many ways of making the change, the best first. */
  readonly alternatives?: number;
  /** Take the alternative with this number, from 1. */
  readonly choose?: number;
}

function changeOperation(verb: Verb, summary: string): Operation<ChangeOptions, ChangeResult> {
  return {
    name: verb,
    summary,
    output: 'the changed ontology',
    get flags() {
      return flagsOf(verb);
    },
    run(ontology, options, budget) {
      const { by = [], steps, operator, alternatives, choose = 1, strict, plain, limit } = options;
      const wanted = Math.max(alternatives ?? 1, choose);
      const request = { verb, ontology, by, steps, strict, plain, limit, alternatives: wanted };
      const decision = decide(request, operator, budget);
      const { length } = decision.outcome.proposals;
      if (choose > length) {
        throw new InputError({
          message: `There is no alternative ${choose}: ${decision.operator.id} found ${counted(length, 'way')} to ${verb}`,
          remedy: 'List them with --alternatives',
        });
      }
      return changeReport(request, decision, { chosen: choose - 1, listed: alternatives ?? 0 });
    },
  };
}

function flagsOf(verb: Verb): Flag[] {
  const by: Flag = {
    name: 'by',
    type: 'axioms',
    placeholder: 'NEW',
    description: `a file of the axioms to ${verb} by, or one such axiom`,
    // Contraction by instances can take its data from the ontology itself.
    required: verb !== 'contract',
  };
  const plain: Flag = {
    name: 'plain',
    type: 'switch',
    description: 'write each formula of an exact result as one assertion with @',
  };
  const operators = operatorsFor(verb).map(({ id }) => id);
  return [
    ...(verb === 'repair' ? [] : [by]),
    {
      name: 'operator',
      type: 'text',
      placeholder: 'ID',
      description: `${operators.join(', ')}; by default the one that fits and loses least`,
    },
    { name: 'alternatives', type: 'count', description: 'list the N best ways' },
    { name: 'choose', type: 'count', placeholder: 'K', description: 'take the K-th best way' },
    ...(verb === 'update' ? [plain] : []),
  ];
}

export const CHANGE_OPERATIONS = {
  repair: changeOperation('repair', 'remove the incoherence or inconsistency, losing least'),
  revise: changeOperation('revise', 'add what is true after all, and give up what contradicts it'),
  contract: changeOperation('contract', 'make something no longer follow'),
  update: changeOperation('update', 'record that the world has changed'),
} satisfies Record<Verb, unknown>;
