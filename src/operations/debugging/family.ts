import { allMips } from '../../evolution/debugging/all-mips.ts';
import { HITTING_SET, SCORING } from '../../evolution/debugging/operators.ts';
import { Situation } from '../../evolution/debugging/situation.ts';
import type { Family, QuestionContext, Reply } from '../operation.ts';
import { CHECK, verdictOf } from './check.ts';
import { diagnoseFully } from './diagnose-fully.ts';
import { EXPLAIN } from './explain.ts';
import { DEFAULT_LIMIT, SHOWN_BY_DEFAULT } from './limits.ts';
import { MIPS } from './mips.ts';

function answerCoherent({ ontology, budget }: QuestionContext): Reply {
  const diagnosis = diagnoseFully(ontology, budget);
  const { coherent, contradictions, roots, reason, limited } = diagnosis;
  if (coherent === null) return { answer: 'unknown', reason, limited };
  if (coherent) return { answer: 'yes' };
  const causes = [...contradictions, ...roots.flatMap((root) => root.causes.slice(0, 1))];
  return {
    answer: 'no',
    justifications: causes
      .slice(0, SHOWN_BY_DEFAULT)
      .map((cause) => cause.map((id) => ontology.axiom(id))),
    blocks: [{ kind: 'paragraph', text: verdictOf(diagnosis) }],
  };
}

/** The answer is how many there are. */
function answerMips({ ontology, budget, options }: QuestionContext): Reply {
  const situation = new Situation({ ontology }, budget, 'shared');
  const { sets, complete, limited, reason } = allMips(situation, options.limit ?? DEFAULT_LIMIT);
  const justifications = sets.map((set) => situation.axiomsOf(set));
  if (complete) return { answer: String(sets.length), justifications };
  return {
    answer: 'unknown',
    reason: `${sets.length.toLocaleString('en')} were found, but ${reason}`,
    limited,
    justifications: justifications.slice(0, SHOWN_BY_DEFAULT),
  };
}

export const DEBUGGING: Family = {
  operations: [CHECK, MIPS, EXPLAIN],
  operators: [HITTING_SET, SCORING],
  answerers: {
    coherent: (_, context) => answerCoherent(context),
    mips: (_, context) => answerMips(context),
  },
};
