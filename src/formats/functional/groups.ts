/** The fields whose members stand in brackets of their own, with the keyword before the bracket. */
export const GROUP_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['chain', 'ObjectPropertyChain'],
  ['body', 'Body'],
  ['head', 'Head'],
  ['roles', ''],
  ['attributes', ''],
]);
