import type { languages } from 'monaco-editor/editor';

// The page cannot load the engine's tables of words. A test holds these equal to them.
export const OPERATOR_WORDS = `top bottom not and or exists forall atleast atmost true false
  some only min max exactly value Self inverse SubClassOf EquivalentTo DisjointWith
  next eventually always until inf throughout somerun allruns EX AX EF AF EG AG`.split(/\s+/);

export const STATEMENT_WORDS = `concept individual attribute role funct trans disjoint range label
  rigid prefix import option owl change action program automaton system trace`.split(/\s+/);

export const QUESTION_WORDS = `consistent coherent mips conflicts satisfiable entails instances
  repair revise contract update type types negation query explore prototypes
  executable after achieves conflict-free weakly-consistent strongly-consistent valid verify monitor`.split(
  /\s+/,
);

const CLAUSE_WORDS = `expect by using entails equivalent consistent where under over extra on after
  closed`.split(/\s+/);

/** The words that start an item of a block. */
const ITEM_WORDS = 'pre post occlude duration initial accept state fair step test if while'.split(
  ' ',
);
/** The words inside an item or a program. Each may also be a name. */
const INNER_WORDS = 'if then else while do test interleave gain lose in from to on'.split(' ');
const STARTING_WORD = [...STATEMENT_WORDS, ...ITEM_WORDS].join('|');

const LETTERS = String.raw`[\p{L}\p{M}\p{Nd}_]+`;
const WORD = `${LETTERS}(?:-+${LETTERS})*`;
/** What follows a keyword, and does not follow the same word used as a name. */
const BEFORE_OPERAND = String.raw`(?=\s+(?![⊑≡=≠!⊓⊔]|<=|(?:SubClassOf|EquivalentTo|DisjointWith|and|or|some|only)\s)\S)`;

function pattern(source: string): RegExp {
  return new RegExp(source, 'u');
}

function statementStart(after: string): languages.IMonarchLanguageRule {
  const keyword = pattern(String.raw`(${after})(\s*)(${STARTING_WORD})${BEFORE_OPERAND}`);
  return [keyword, ['delimiter', '', 'keyword']];
}

/** Colours one line at a time, so that no edit makes Monaco go through the whole text again. */
export const GRAMMAR: languages.IMonarchLanguage = {
  unicode: true,
  includeLF: true,
  tokenPostfix: '',
  operators: [...OPERATOR_WORDS, 'SubPropertyOf'],
  clauses: CLAUSE_WORDS,
  steps: 'if then else while do test skip terminated failed'.split(' '),
  questions: QUESTION_WORDS,
  tokenizer: {
    root: [
      [pattern(String.raw`^(\s*)(${STARTING_WORD})${BEFORE_OPERAND}`), ['', 'keyword']],
      statementStart('[;{]'),
      [
        pattern(String.raw`(\?)([^\S\n]*)(${WORD})`),
        [
          'annotation',
          '',
          { cases: { '@questions': { token: 'annotation', next: '@question' }, '@default': '' } },
        ],
      ],
      { include: '@anywhere' },
    ],
    question: [
      [/\n/, '', '@pop'],
      [
        pattern(`${WORD}(?=\\s)`),
        {
          cases: {
            '@clauses': 'annotation',
            '@operators': 'keyword',
            '@steps': 'keyword',
            '[0-9]+': 'number',
            '@default': '',
          },
        },
      ],
      { include: '@anywhere' },
    ],
    anywhere: [
      [/#.*/, 'comment'],
      [/"(?:[^"\\\n]|\\.)*"?(?:@[A-Za-z][A-Za-z0-9-]*)?/, 'string'],
      [/'(?:[^'\\\n]|\\.)*'?/, ''],
      [/<#[^\s<>]+>/, ''],
      [/<[A-Za-z][A-Za-z0-9+.-]*:[^\s<>]*>/, 'string'],
      [pattern(String.raw`[+\-]?\d+(?:\.\d+)?(?:[eE][+\-]?\d+)?(?![\p{L}\p{Nd}_])`), 'number'],
      [pattern(`((?:${WORD})?:)((?:${WORD})?)`), ['delimiter', '']],
      [pattern(`(?:${INNER_WORDS.join('|')})${BEFORE_OPERAND}`), 'keyword'],
      [pattern(String.raw`(?:skip|terminated|failed)(?![\p{L}\p{Nd}_(-])`), 'keyword'],
      [pattern(WORD), { cases: { '@operators': 'keyword', '@default': '' } }],
      [/[()[\]{},;.]/, 'delimiter'],
      [/[^\s]/, 'operator'],
    ],
  },
};

export const CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: '#' },
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  autoClosingPairs: [
    ...['()', '[]', '{}'].map(([open, close]) => ({ open, close })),
    ...['"', "'"].map((quote) => ({ open: quote, close: quote, notIn: ['string', 'comment'] })),
  ],
  wordPattern: new RegExp(`(?:(?:${WORD})?:)?${WORD}`, 'gu'),
};
