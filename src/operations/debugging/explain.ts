import { justificationsOf, type Justifications } from '../../evolution/debugging/justifications.ts';
import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import { parseAxiom } from '../../formats/dl/fragments.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { isTopOrBottom } from '../../model/entities.ts';
import type { Operation } from '../operation.ts';
import { counted, type Block, type Status } from '../report.ts';
import { DEFAULT_LIMIT, limitBlocks, listPrinter, SHOWN_BY_DEFAULT } from './limits.ts';
import { tell, tellingBlocks } from './telling.ts';

export interface ExplainOptions {
  /** In `.dl`, with the ontology's names. */
  readonly axiom: string;
}

export interface ExplainResult {
  /** `null` unless certain. */
  readonly entailed: boolean | null;
  /** The minimal sets of axioms that entail it, shortest first. A tautology has the empty one. */
  readonly justifications: string[][];
  readonly complete: boolean;
  readonly ignored: string[];
}

export const EXPLAIN: Operation<ExplainOptions, ExplainResult> = {
  name: 'explain',
  summary: 'list the minimal sets of axioms that entail an axiom',
  unanswered: { entailed: null, justifications: [] },
  flags: [
    {
      name: 'axiom',
      type: 'text',
      placeholder: 'AXIOM',
      description: 'what to explain, such as "Penguin SubClassOf Bird" or "Penguin ⊑ ⊥"',
      required: true,
    },
  ],
  run(ontology, { axiom: text, limit }, budget) {
    const axiom = parseAxiom(text, ontology, '--axiom');
    const found = justificationsOf(ontology, axiom, limit ?? DEFAULT_LIMIT, budget);
    const { justifications, complete } = found;
    const entailed = justifications.length > 0 || (complete ? false : null);
    const status: Status = entailed === null ? 'limit' : entailed ? 'fine' : 'bad';
    return {
      status,
      data() {
        const print = listPrinter(ontology);
        const ignored = print(found.ignored);
        return { entailed, justifications: justifications.map(print), complete, ignored };
      },
      blocks: () => [
        { kind: 'verdict', status, text: verdictOf(ontology, axiom, found) },
        ...justificationBlocks(ontology, axiom, found, limit ?? SHOWN_BY_DEFAULT, budget),
        ...(entailed ? [] : strangerBlocks(ontology, axiom)),
        ...limitBlocks(entailed ? 'There may be more' : 'It may still follow', found),
      ],
    };
  },
};

function verdictOf(ontology: Ontology, axiom: LogicalAxiom, found: Justifications): string {
  const { justifications, complete } = found;
  const text = printerOf(ontology, { labels: true, also: [axiom] }).axiom(axiom);
  if (justifications.length === 0)
    return complete ? `${text} does not follow.` : `${text} was not found to follow.`;
  if (justifications[0].length === 0) return `${text} is true in every ontology.`;
  return `${text} follows in ${complete ? '' : 'at least '}${counted(justifications.length, 'way')}.`;
}

function justificationBlocks(
  ontology: Ontology,
  goal: LogicalAxiom,
  { justifications }: Justifications,
  shown: number,
  budget: Budget,
): Block[] {
  const full = fullCheckOf(ontology, budget);
  const blocks = justifications.slice(0, shown).flatMap((axioms, i): Block[] => {
    if (axioms.length === 0) return [];
    const text = `Justification ${i + 1}: ${counted(axioms.length, 'axiom')}`;
    return [
      { kind: 'heading', text },
      ...tellingBlocks(ontology, tell(ontology, full, axioms, goal)),
    ];
  });
  const rest = justifications.length - shown;
  const text = `… and ${rest.toLocaleString('en')} more, which --limit ${justifications.length} shows.`;
  return rest > 0 ? [...blocks, { kind: 'paragraph', text }] : blocks;
}

/** A misspelt name is the likeliest reason why something does not follow. */
function strangerBlocks(ontology: Ontology, axiom: LogicalAxiom): Block[] {
  const printer = printerOf(ontology, { also: [axiom] });
  return signatureOf([axiom])
    .filter((entity) => entity.kind !== 'Datatype' && !isTopOrBottom(entity))
    .filter((entity) => !ontology.lexicon.has(entity))
    .map((entity) => ({
      kind: 'warning',
      text: `The ontology does not mention ${printer.entity(entity)}.`,
    }));
}
