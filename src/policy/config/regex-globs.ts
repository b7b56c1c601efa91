/** Rewrites a simple regular expression as globs. Each function gives undefined for any other. */
import { type AST, RegExpParser } from '@eslint-community/regexpp';

/** Marks in an expanded text, which also has the glob's own `*` and `?`. */
const [START, END, ANY] = ['\x02', '\x03', '\0'];
const UP_TO_START = new RegExp(`^[${ANY}${START}]*${START}`);
const FROM_END = new RegExp(`${END}[${ANY}${END}]*$`);
const MOST_TEXTS = 64;

type Texts = readonly string[] | undefined;

function eitherOf(choices: readonly Texts[]): Texts {
  return choices.includes(undefined) ? undefined : choices.flatMap((texts) => texts ?? []);
}

function sequenceOf(parts: readonly Texts[]): Texts {
  return parts.reduce<Texts>(
    (heads, tails) =>
      heads && tails && heads.length * tails.length <= MOST_TEXTS
        ? heads.flatMap((head) => tails.map((tail) => head + tail))
        : undefined,
    [''],
  );
}

function textsOf(node: AST.Node): Texts {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return eitherOf(node.alternatives.map(({ elements }) => sequenceOf(elements.map(textsOf))));
    case 'Assertion':
      return node.kind === 'start' ? [START] : node.kind === 'end' ? [END] : undefined;
    case 'Character': {
      const char = String.fromCodePoint(node.value);
      return /[*?\s\p{Cc}]/u.test(char) ? undefined : [char];
    }
    case 'CharacterSet':
      return node.kind === 'any' ? ['?'] : undefined;
    case 'CharacterClass':
      if (node.raw === '[^/]') return ['?'];
      return node.negate ? undefined : eitherOf(node.elements.map(textsOf));
    case 'Quantifier': {
      const { min, max, element } = node;
      if (min === 0 && max === 1) return eitherOf([[''], textsOf(element)]);
      const star = element.raw === '.' ? ANY : element.raw === '[^/]' ? '*' : undefined;
      if (!star || min > 1 || max !== Number.POSITIVE_INFINITY) return undefined;
      if (min === 0) return [star];
      return star === ANY ? [`?${ANY}`, `/${ANY}`] : ['?*'];
    }
    default:
      return undefined;
  }
}

function expanded(regex: string): Texts {
  try {
    return textsOf(new RegExpParser().parsePattern(regex));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The names that an expression such as `x-(beta|draft)` spells out. */
export function namesOf(regex: string): Texts {
  const names = expanded(regex)?.map((text) => text.replace(START, '').replace(END, ''));
  return names?.every((name) => /^[\w.-]+$/.test(name)) ? names : undefined;
}

/** Globs for the paths in which the expression finds a match. */
export function pathGlobsOf(regex: string): Texts {
  const globs = eitherOf(expanded(regex)?.map(globsOfText) ?? [undefined]);
  return globs?.length ? [...new Set(globs)] : undefined;
}

function globsOfText(text: string): Texts {
  const whole = `${ANY}${text}${ANY}`.replace(UP_TO_START, '').replace(FROM_END, '');
  const [first = '', ...rest] = whole.replace(/\*+/g, '*').split(/\*?(?:\0\*?)+/);
  const isImpossible =
    whole.includes(START) || whole.includes(END) || whole.includes('//') || !/^[/\0]/.test(whole);
  if (isImpossible) return /^[*?]/.test(whole) ? undefined : [];
  // An `ANY` may cover several segments.
  const joints = rest.map((part, index): Texts => {
    if (index === 0 && !first) return [part ? `/**${part[0] === '/' ? '' : '/*'}${part}` : '/**'];
    return part ? [`*${part}`, `*/**/*${part}`] : ['*/**'];
  });
  return sequenceOf([[first], ...joints]);
}
