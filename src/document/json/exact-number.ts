/** While `withExactNumbers` runs, the digits of each exact number that `toJSON` met. */
let literals: string[] | undefined;
const PLACEHOLDER = `exact-${Math.random().toString(36).slice(2)}-`;

/**
 * A number that a double would round, such as 9223372036854775807. Every other number is a plain
 * `number`, and means the decimal that it prints as: 0.1 is one tenth.
 */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  /** Exact where the runtime has `JSON.rawJSON`; `stringify` is exact everywhere. */
  toJSON(): unknown {
    if (literals) return PLACEHOLDER + (literals.push(this.text) - 1);
    const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };
    return rawJSON ? rawJSON(this.text) : Number(this.text);
  }
}

/**
 * Runs `serialize`, a call of `JSON.stringify`, with a placeholder string for each exact number, and
 * then puts the digits back. A replacer function would be simpler, and slow for large reports.
 */
export function withExactNumbers(serialize: () => string): string {
  const met: string[] = [];
  literals = met;
  try {
    const text = serialize();
    if (met.length === 0) return text;
    return text.replace(new RegExp(`"${PLACEHOLDER}(\\d+)"`, 'g'), (_, index) => met[index] ?? '');
  } finally {
    literals = undefined;
  }
}

/** A decimal as `digits` times ten to the `exponent`, with no leading or trailing zeros. */
export function decimalParts(literal: string): { digits: string; exponent: number } {
  const [, sign, whole = '', fraction = '', power = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(literal) ?? [];
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  if (end === 0) return { digits: '0', exponent: 0 };
  return {
    digits: (sign === '-' ? '-' : '') + all.slice(0, end),
    exponent: Number(power) - fraction.length + all.length - end,
  };
}

export function decimalKey(literal: string): string {
  const { digits, exponent } = decimalParts(literal);
  return `${digits}e${exponent}`;
}

/** The value of a number written in JSON's syntax, with no digit lost. */
export function parseNumber(literal: string): number | ExactNumber {
  const rounded = Number(literal);
  if (String(rounded) === literal && Number.isFinite(rounded)) return rounded;
  const isExact = Number.isFinite(rounded) && decimalKey(String(rounded)) === decimalKey(literal);
  return isExact ? rounded : new ExactNumber(literal);
}
