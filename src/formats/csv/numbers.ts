export type DecimalMark = '.' | ',';

const SIGN = String.raw`([+\-−–]?)\s?`;
const EXPONENT = String.raw`(?:[eE]([+-]?\d{1,3}))?`;
const SPACING = String.raw`[ \u00a0\u2009\u202f'’]`;

function spelling(mark: string, separator: string): RegExp {
  const grouped = (by: string): string => String.raw`[1-9]\d{0,2}(?:${by}\d{3})+`;
  const lakhs = String.raw`[1-9]\d?(?:${separator}\d\d)+${separator}\d{3}`;
  const whole = String.raw`(${grouped(separator)}|${grouped(SPACING)}|${lakhs}|\d*)`;
  return new RegExp(String.raw`^${SIGN}(?=${mark}?\d)${whole}(?:${mark}(\d+))?${EXPONENT}$`);
}

const SPELLINGS: Record<DecimalMark, RegExp> = {
  '.': spelling('\\.', ','),
  ',': spelling(',', '\\.'),
};

/** The number in its shortest plain form, such as `-1234.5`, if the text spells one with this mark. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  const signed = text.replace(/^\((.*)\)$|^([\d.,]+)-$/, '-$1$2');
  const parts = SPELLINGS[mark].exec(signed);
  if (parts === null) return undefined;
  const [, sign, grouped, fraction = '', exponent = '0'] = parts;
  const whole = grouped.replace(/\D/g, '');
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '');
  const magnitude = after === '' ? before : `${before}.${after}`;
  return sign === '' || sign === '+' || magnitude === '0' ? magnitude : `-${magnitude}`;
}
