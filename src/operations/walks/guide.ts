import { parseObservation } from '../../formats/dl/fragments.ts';
import { listed } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Script } from '../../model/script.ts';
import { printerFor, type Style } from '../style.ts';
import type { Walk } from './film.ts';

const MOST_NAMED = 5;

export interface Setting extends Style {
  readonly budget: Budget;
}

/** Runs one algorithm, and tells what it does. */
export interface Guide {
  /** Inputs that the documents suggest, the likeliest first. */
  suggestions(setting: Setting): string[];
  /** `undefined` if it needs an input and has none. */
  walk(setting: Setting, input: string): Walk | undefined;
}

export function scriptsOf(ontology: Ontology): Script[] {
  return ontology.files.map(({ document }) => document.script);
}

/** Axioms, parted by `;`. */
export function axiomsIn({ ontology }: Setting, input: string): LogicalAxiom[] {
  return input.trim() === '' ? [] : parseObservation(input, ontology);
}

/** The `change` blocks that fit, as inputs. */
export function changeBlocks(
  setting: Setting,
  fits: (axiom: LogicalAxiom) => boolean = () => true,
): string[] {
  return scriptsOf(setting.ontology)
    .flatMap(({ changes }) => changes)
    .filter(({ axioms }) => axioms.length > 0 && axioms.every(fits))
    .map(({ axioms }) => {
      const printer = printerFor(setting, axioms);
      return axioms.map((axiom) => printer.axiom(axiom)).join('; ');
    });
}

/** Marks notation within a sentence. */
export function code(text: string): string {
  return `\`${text}\``;
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** "`A`, `B` and 7 more". */
export function codes(texts: readonly string[], conjunction = 'and'): string {
  const rest = texts.length - MOST_NAMED;
  const named = texts.slice(0, MOST_NAMED).map(code);
  return listed(rest > 0 ? [...named, `${rest.toLocaleString('en')} more`] : named, conjunction);
}
