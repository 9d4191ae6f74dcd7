import type {
  DataArgument,
  IndividualArgument,
  Rule,
  RuleAtom,
  Variable,
} from '../../model/axioms.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { Scanner } from '../scanner.ts';
import type { ExpressionParser } from './expressions.ts';
import { SWRL_BUILT_INS, SWRL_VARIABLES } from './keywords.ts';
import type { Names } from './names.ts';

/** Parses SWRL rules as the OWL API writes them: `Person(?x), age(?x, ?n) -> Adult(?x)`. */
export class RuleParser {
  private readonly tokens: Scanner;

  constructor(
    private readonly names: Names,
    private readonly expressions: ExpressionParser,
  ) {
    this.tokens = names.tokens;
  }

  rule(): Rule {
    const { tokens, expressions } = this;
    const atoms = (): RuleAtom[] => expressions.separated(() => this.atom(), ',', '^');
    const body = tokens.at('-') ? [] : atoms();
    if (!tokens.accept('-') || !tokens.accept('>')) tokens.unexpected('“->”');
    const isOver = tokens.kind === 'end' || (tokens.kind === 'word' && tokens.value.endsWith(':'));
    return { kind: 'DLSafeRule', body, head: isOver ? [] : atoms() };
  }

  private atom(): RuleAtom {
    const { tokens, names, expressions } = this;
    if (tokens.at('SameAs') || tokens.at('DifferentFrom')) {
      const kind = tokens.take() === 'SameAs' ? 'SameIndividualAtom' : 'DifferentIndividualsAtom';
      return expressions.bracketed(() => ({
        kind,
        subject: this.subject(),
        object: this.individual(),
      }));
    }
    if (tokens.at('inverse')) {
      const role = expressions.role();
      return expressions.bracketed(() => ({
        kind: 'ObjectPropertyAtom',
        role,
        subject: this.subject(),
        object: this.individual(),
      }));
    }
    if (expressions.atData()) {
      const range = expressions.dataPrimary();
      return { kind: 'DataRangeAtom', range, value: expressions.bracketed(() => this.value()) };
    }
    if (names.atName()) {
      const iri = names.iri();
      return expressions.bracketed(() => this.namedAtom(iri));
    }
    const concept = expressions.primary();
    return { kind: 'ClassAtom', concept, subject: expressions.bracketed(() => this.individual()) };
  }

  private namedAtom(iri: Iri): RuleAtom {
    const { tokens, names, expressions } = this;
    if (iri.startsWith(SWRL_BUILT_INS) || names.atLiteral())
      return {
        kind: 'BuiltInAtom',
        builtIn: iri,
        values: expressions.separated(() => this.value(), ','),
      };
    const subject = this.individual();
    if (!tokens.accept(',')) return { kind: 'ClassAtom', concept: names.of('Class', iri), subject };
    if (names.atLiteral() || names.choose(iri, 'ObjectProperty', 'DataProperty') === 'DataProperty')
      return {
        kind: 'DataPropertyAtom',
        attribute: names.of('DataProperty', iri),
        subject,
        value: this.value(),
      };
    return {
      kind: 'ObjectPropertyAtom',
      role: names.of('ObjectProperty', iri),
      subject,
      object: this.individual(),
    };
  }

  private subject(): IndividualArgument {
    const subject = this.individual();
    this.tokens.expect(',');
    return subject;
  }

  private individual(): IndividualArgument {
    return this.variable() ?? this.names.individual();
  }

  private value(): DataArgument {
    return this.variable() ?? this.names.literal();
  }

  private variable(): Variable | undefined {
    const { tokens, names } = this;
    if (tokens.kind !== 'word' || !tokens.value.startsWith('?')) return undefined;
    if (tokens.value !== '?' && !tokens.value.includes(':'))
      return { kind: 'Variable', iri: SWRL_VARIABLES + tokens.take().slice(1) };
    tokens.moveTo(tokens.start + 1);
    return { kind: 'Variable', iri: names.iri('a variable') };
  }
}
