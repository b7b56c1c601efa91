import fc from 'fast-check';
import { dump } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { MalformedError } from '../../src/base/errors.js';
import { ExactNumber } from '../../src/document/json/exact-number.js';
import {
  ParseCache,
  parseFile,
  parseProse,
  parseRootFile,
} from '../../src/document/parse/parse.js';

const parse = (content, name = 'api.yaml') => parseFile(Buffer.from(content), name);
const read = (content, name?) => parse(content, name).value;
const exact = (text) => new ExactNumber(text);

describe('encodings', () => {
  const text = 'title: “Café” costs 5 €\nlist:\n  - a\n';
  const value = { title: '“Café” costs 5 €', list: ['a'] };
  const utf16 = (from) => Buffer.from(from, 'utf16le');
  const utf32 = (from) => Buffer.from(Uint32Array.from(from, (c) => c.codePointAt(0)).buffer);

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['document markers', `%YAML 1.2\n---\n${text}...\n---\n`],
    ['JSON with a mark', `\ufeff${JSON.stringify(value)}`],
  ])('%s', (_, content) => {
    expect(parse(content)).toMatchObject({ value, remarks: [] });
  });

  test.each([
    [
      'Windows-1252',
      Buffer.from('a: b\ntitle: Caf\xe9', 'latin1'),
      ':2:11: the file is not valid UTF-8',
    ],
    ['half a character', utf16('\ufeffa: \ud83d!'), ':1:4: the file is not valid UTF-16LE'],
    ['UTF-16LE without a mark', utf16(text), 'without a byte-order mark; save it as UTF-8'],
    ['UTF-16BE without a mark', utf16('a: b').swap16(), 'without a byte-order mark'],
    ['UTF-32LE', utf32(`\ufeff${text}`), 'UTF-32'],
    ['UTF-32BE', utf32(`\ufeff${text}`).swap32(), 'UTF-32'],
  ])('%s is refused, also as prose', (_, bytes, cause) => {
    expect(() => parse(bytes)).toThrow(cause);
    expect(() => parseProse(bytes, 'about.md')).toThrow(cause);
  });

  test('a wrong byte is found in a file that is parsed in pieces', () => {
    const large = JSON.stringify({ paths: { '/a': 'x'.repeat(300_000), '/b': 'é' } }, null, 2);
    expect(() => parseRootFile(Buffer.from(large, 'latin1'), 'api.json', new ParseCache())).toThrow(
      'not valid UTF-8',
    );
  });
});

describe('JSON', () => {
  test('with comments and trailing commas, which mean nothing inside strings', () => {
    const text = '// top\n{ "a": [1, 2, /* "x */ ], // b\n "url": "http://x/*,]*/\\"//", }';
    expect(read(text, 'api.json')).toEqual({ a: [1, 2], url: 'http://x/*,]*/"//' });
  });

  test('the name of the file does not decide the syntax', () => {
    expect(read('{\n\t"a": 1\n}', 'api.yaml')).toEqual({ a: 1 });
    expect(read('a: 1', 'API.JSON')).toEqual({ a: 1 });
    expect(read('{"a": 1, b: two}', 'api.YML')).toEqual({ a: 1, b: 'two' });
  });

  test('a repeated key is told, and text that only looks like a key is not', () => {
    const repeated = parse('{"a": [{"b": 1, "c": ":", "b": 2}]}');
    expect(repeated.value).toEqual({ a: [{ b: 2, c: ':' }] });
    expect(repeated.remarks.map(({ path }) => path)).toEqual([['a', '0', 'b']]);
    expect(parse('{"a,": ":x", "b": "\\": ", "": [":"]}').remarks).toEqual([]);
  });
});

describe.each([
  ['JSON', (text) => `{"s": "\\" 12345678901234567890", "n": ${text}, "t": [${text}]}`],
  [
    'indented JSON',
    (text) => `{\n"s": "\\" 12345678901234567890",\n"n":\n${text}, "t": [${text}]}`,
  ],
  ['YAML', (text) => `s: '" 12345678901234567890'\nn: ${text}\nt: [${text}]`],
])('numbers in %s', (_, holding) => {
  test.each([
    ['9223372036854775807', exact('9223372036854775807')],
    ['-9007199254740993', exact('-9007199254740993')],
    ['0.10000000000000000001', exact('0.10000000000000000001')],
    ['1.5e400', exact('1.5e400')],
    ['1e-400', exact('1e-400')],
    ['9007199254740992', 9007199254740992],
    ['1.0000000000000000000', 1],
    ['1e300', 1e300],
    ['0.1', 0.1],
  ])('%s', (text, n) => {
    expect(read(holding(text))).toStrictEqual({ s: '" 12345678901234567890', n, t: [n] });
  });
});

test.each([
  'openapi: 3.0\nswagger: 2.0\ninfo:\n  version: 1.10\nx: { version: 1.10 }',
  'openapi: 3.0\nswagger: 2.0\nx: { version: &v 1.10 }\ninfo: { version: *v }',
  '{"openapi": 3.0, "swagger" : 2.0, "info": {"version": 1.10}, "x": {"version": 1.10}}',
])('versions read as written in %j', (text) => {
  const versions = { openapi: '3.0', swagger: '2.0', info: { version: '1.10' } };
  expect(read(text)).toEqual({ ...versions, x: { version: 1.1 } });
});

test.each([
  '__proto__: { polluted: 9223372036854775807 }',
  '<<: { __proto__: { polluted: 9223372036854775807 } }',
  '{"__proto__": {"polluted": 9223372036854775807}}',
])('__proto__ is an ordinary key in %j', (text) => {
  const value = read(text);
  expect(Object.entries(value)).toEqual([
    ['__proto__', { polluted: exact('9223372036854775807') }],
  ]);
  expect(value.polluted).toBeUndefined();
});

describe('YAML', () => {
  test.each([
    ['200: a\n1.10: b\nnull: c\n007: d', { 200: 'a', '1.10': 'b', null: 'c', '007': 'd' }],
    ['a: [2024-01-31, 12:30, NO, on, .inf]', { a: ['2024-01-31', '12:30', 'NO', 'on', '.inf'] }],
    ['a: [0x1F, 0o17, +1, .5, 1., ~, True, "1"]', { a: [31, 15, 1, 0.5, 1, null, true, '1'] }],
    ['a: [!!str 1, !!int "2", !Sub 3]', { a: ['1', 2, '3'] }],
    ['a: &a {x: 1, y: 1}\nb: {y: 2, <<: [*a, {x: 3, z: 3}]}', { b: { x: 1, y: 2, z: 3 } }],
    ['"<<": 1', { '<<': 1 }],
    ['a: it\u0092s\nb: "\u0007"', { a: 'it\u0092s', b: '\u0007' }],
  ])('%j', (text, value) => {
    expect(read(text)).toMatchObject(value);
  });

  test.each([
    ['a: 1\na: 2', { a: 2 }, /more than once/],
    ['required: yes\nname: yes', { required: true, name: 'yes' }, /YAML 1\.1/],
    ['a: !include b.yaml', { a: 'b.yaml' }, /custom YAML tag/],
    ['a/b: &a\n  next: *a', { 'a/b': { next: { $ref: '#/a~1b' } } }, /its own anchor/],
  ])('says what it assumed of %j', (text, value, message) => {
    const remarks = [{ message: expect.stringMatching(message) }];
    expect(parse(text)).toMatchObject({ value, remarks });
  });

  test('brackets and quotes may close under their key, and block text stays as it is', () => {
    const text = [
      'a:',
      '  text: |',
      '    key: [',
      '    "',
      '',
      '    ]',
      "  '''os.name''' : x",
      '  "a \\" b"  : y',
      "  plain: it's",
      '    "long',
      '  enum: [ # it is ]',
      '  "x]", it\'s,',
      '  ]',
      '  list:',
      '  - b: &b {',
      '"c": 1',
      '} # done',
      "    d: 'one ''",
      "two'",
    ].join('\n');
    expect(read(text)).toEqual({
      a: {
        text: 'key: [\n"\n\n]\n',
        "'os.name'": 'x',
        'a " b': 'y',
        plain: 'it\'s "long',
        enum: ['x]', "it's"],
        list: [{ b: { c: 1 }, d: "one ' two" }],
      },
    });
  });
});

test('any JSON value reads back from JSON, and from the YAML that js-yaml writes for it', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(3), (generated, indent) => {
      const json = JSON.stringify({ data: generated }, null, indent);
      for (const text of [json, dump(JSON.parse(json), { flowLevel: indent })]) {
        expect(JSON.stringify(read(text))).toBe(JSON.stringify(JSON.parse(json)));
      }
    }),
    { numRuns: 300, seed: 1 },
  );
});

test.each([
  [
    'a.yaml',
    'a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x\n',
    /^a.yaml:2:1: .*merge conflict/,
  ],
  ['a.json', '{\n"a": 1,\n<<<<<<< HEAD\n"b": 1\n}', /^a.json:3:1: .*merge conflict/],
  [
    'a.yaml',
    'version https://git-lfs.github.com/spec/v1\noid sha256:4d\nsize 1\n',
    /Git LFS pointer/,
  ],
  ['a.yaml', '```yaml\na: 1\n```', /Markdown code fence/],
  ['a.yaml', 'a:\u00a01\nb: 2', /^a.yaml:1:3: .*no-break space/],
  ['a.yaml', 'a:\n\u00a0\u00a0b: 2', /^a.yaml:2:1: .*no-break space/],
  ['a.json', '{"a": -Infinity}', /^a.json:1:7: .*-Infinity is not a number/],
  ['a.yaml', '<!DOCTYPE html>\n<html>', /HTML or XML/],
  ['a.yaml', 'PK\x03\x04\0\0', /binary file/],
  ['a.json', '{\n  "a": [1 2]\n}', /^a.json:2:11: invalid JSON: a comma is expected/],
  ['a.json', '{\n  "a": {', /^a.json:2:9: invalid JSON: the file ends too soon/],
  ['a.json', '{"a": 1, 12345678901234567890: 2}', /^a.json:1:10: invalid JSON/],
  ['a.json', '{"a": 012345678901234567890}', /invalid JSON/],
  ['a.yaml', 'a:\n\tb: 1', /^a.yaml:2:1: invalid YAML: tab/],
  ['a.yaml', 'a:\n  b: [x, y\nc: 1', /^a.yaml:3:1: .*not closed/],
  ['a.yaml', 'a:\n  b: "x\n  c: "y"\n', /^a.yaml:3:3: .*not closed/],
  ['a.yaml', 'a: [\n]\nb: *nope', /^a.yaml:3:4: .*no anchor/],
  ['a.yaml', 'a: 1\nurl: {{ host }}', /^a.yaml:2:7: .*template/],
  ['a.yaml', 'a: 1\n---\nb: 2', /^a.yaml:3:1: a second YAML document/],
  ['a.yaml', 'a:\n  <<: 1', /^a.yaml:2:3: .*merges only mappings/],
])('%s holding %j is refused with its place and cause', (name, text, message) => {
  expect(() => parse(text, name)).toThrow(message);
  expect(() => parse(text, name)).toThrow(MalformedError);
});
