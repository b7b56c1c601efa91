/** The formats that have a defined meaning: a language for strings, a range for numbers. */
import { type Bound, decimal } from './decimal.js';

export interface StringFormat {
  readonly pattern: string;
  /** A valid value. The validator accepts it without running the pattern, and a test checks it. */
  readonly sample: string;
}

export interface NumberFormat {
  readonly minimum: Bound;
  readonly maximum: Bound;
}

const HEX = '[0-9A-Fa-f]';
const LEAP_YEAR = '(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)';
const MONTH_AND_DAY =
  '(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)';
const DATE = `(?:\\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)`;
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const TIME = `(?:${CLOCK}:[0-5]\\d|23:59:60)(?:\\.\\d+)?(?:[Zz]|[+-]${CLOCK})`;
const DURATION_TIME = 'T(?=\\d)(?:\\d+H)?(?:\\d+M)?(?:\\d+S)?';
const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = `(?:${OCTET}\\.){3}${OCTET}`;
const LABEL = '[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?';
const ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
const SCHEME = '[A-Za-z][A-Za-z0-9+.-]*:';
const NON_ASCII = '\\u00a0-\\u{10ffff}';
const POINTER = '(?:/(?:[^~/]|~[01])*)*';
const BASE64 = '[A-Za-z0-9+/]';

function ipv6(): string {
  const group = `${HEX}{1,4}`;
  const lastTwo = `(?:${group}:${group}|${IPV4})`;
  const upTo = (n: number): string => (n === 0 ? '' : `(?:(?:${group}:){0,${n - 1}}${group})?`);
  const shortened = [0, 1, 2, 3, 4, 5].map((n) => `${upTo(n)}::(?:${group}:){${5 - n}}${lastTwo}`);
  return [`(?:${group}:){6}${lastTwo}`, ...shortened, `${upTo(6)}::${group}`, `${upTo(7)}::`].join(
    '|',
  );
}

/** Reserved, unreserved and escaped characters, with at most one `#`. */
function uriText(extra = ''): string {
  const char = `(?:[A-Za-z0-9._~:/?@!$&'()*+,;=\\[\\]${extra}-]|%${HEX}{2})`;
  return `${char}*(?:#${char}*)?`;
}

function anchored(pattern: string, sample: string): StringFormat {
  return { pattern: `^(?:${pattern})$`, sample };
}

function uuidOf(version: number): StringFormat {
  const pattern = `${HEX}{8}-${HEX}{4}-${version}${HEX}{3}-[89ABab]${HEX}{3}-${HEX}{12}`;
  return anchored(pattern, `3fa85f64-5717-${version}562-b3fc-2c963f66afa6`);
}

const URL_SAMPLE = 'https://example.com/';
const URI = anchored(`${SCHEME}(?=[^?#])${uriText()}`, URL_SAMPLE);

export const STRING_FORMATS = new Map<string, StringFormat>(
  Object.entries({
    date: anchored(DATE, '2024-01-31'),
    time: anchored(TIME, '12:00:00Z'),
    'date-time': anchored(`${DATE}[Tt]${TIME}`, '2024-01-31T12:00:00Z'),
    duration: anchored(
      `P(?:\\d+W|(?=.)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?(?:${DURATION_TIME})?)`,
      'P1D',
    ),
    uuid: anchored(`${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`, '3fa85f64-5717-4562-b3fc-2c963f66afa6'),
    ...Object.fromEntries(
      [1, 2, 3, 4, 5, 6, 7, 8].map((version) => [`uuid${version}`, uuidOf(version)]),
    ),
    email: anchored(`${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+${LABEL}`, 'user@example.com'),
    'idn-email': anchored('[^@\\s]+@[^@\\s]+', 'user@example.com'),
    hostname: anchored(`(?=.{1,253}$)${LABEL}(?:\\.${LABEL})*`, 'example.com'),
    'idn-hostname': anchored(
      `(?=.{1,253}$)[A-Za-z0-9${NON_ASCII}][A-Za-z0-9.${NON_ASCII}-]*`,
      'example.com',
    ),
    ipv4: anchored(IPV4, '192.0.2.1'),
    ipv6: anchored(ipv6(), '2001:db8::1'),
    uri: URI,
    url: URI,
    'uri-reference': anchored(uriText(), URL_SAMPLE),
    iri: anchored(`${SCHEME}(?=[^?#])${uriText(NON_ASCII)}`, URL_SAMPLE),
    'iri-reference': anchored(uriText(NON_ASCII), URL_SAMPLE),
    'uri-template': anchored('(?:[^\\x00-\\x20"<>\\\\^`{|}]|\\{[^\\s{}]+\\})*', URL_SAMPLE),
    'json-pointer': anchored(POINTER, '/a'),
    'relative-json-pointer': anchored(`(?:0|[1-9]\\d*)(?:#|${POINTER})`, '0/a'),
    byte: anchored(`(?:${BASE64}{4})*(?:${BASE64}{2}==|${BASE64}{3}=)?`, 'dGV4dA=='),
  }),
);

function range(minimum: bigint | string, maximum: bigint | string): NumberFormat {
  const bound = (limit: bigint | string): Bound => ({
    limit: decimal(String(limit)),
    exclusive: false,
  });
  return { minimum: bound(minimum), maximum: bound(maximum) };
}

const FLOAT = range('-3.4028235e38', '3.4028235e38');
const DOUBLE = range('-1.7976931348623157e308', '1.7976931348623157e308');

const NUMBER_FORMATS = new Map<string, NumberFormat>([
  ['float', FLOAT],
  ['float32', FLOAT],
  ['double', DOUBLE],
  ['float64', DOUBLE],
  ...[8n, 16n, 32n, 64n].flatMap((bits): [string, NumberFormat][] => [
    [`int${bits}`, range(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n)],
    [`uint${bits}`, range(0n, 2n ** bits - 1n)],
  ]),
]);

export function stringFormat(name: string | undefined): StringFormat | undefined {
  return name === undefined ? undefined : STRING_FORMATS.get(name);
}

export function numberFormat(name: string | undefined): NumberFormat | undefined {
  return name === undefined ? undefined : NUMBER_FORMATS.get(name);
}

const ENCODINGS = new Set(['byte', 'base64url', 'base32', 'base16', 'quoted-printable', 'binary']);

/** Whether the format says how bytes are written. The same text means other bytes in another one. */
export function isEncoding(name: string): boolean {
  return ENCODINGS.has(name);
}

export function allowsAnyString(name: string): boolean {
  return name === 'binary' || name === 'password';
}

/** A number without a `format` is assumed to fit these, so adding one is not a break. */
export function isDefaultNumberFormat(name: string): boolean {
  return name === 'int64' || name === 'double' || name === 'float64';
}
