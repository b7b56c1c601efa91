/** The shape of the config. schemas/config.schema.json is generated from it. */
import * as z from 'zod/mini';
import { catalogue } from '../../rules/catalogue/index.js';
import { APPROVER_FORMS, parseApprover } from '../approvers.js';
import { type Config, PATH_PREFIX, PRESET_NAMES } from '../settings.js';

function key<T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

function oneOrMore<T extends z.ZodMiniType>(item: T): z.ZodMiniUnion<[T, z.ZodMiniArray<T>]> {
  return z.union([item, z.array(item).check(z.minLength(1, 'must not be empty'))]);
}

const text = z.string().check(z.regex(/\S/, 'must not be empty'));
const texts = oneOrMore(text);
const level = z.enum(['breaking', 'warning', 'info', 'off']);

const levelSetting = z
  .union([
    level,
    z.strictObject({
      major: key(level, 'After a major bump, a later date, or a pre-release.'),
      minor: key(level, 'After a minor bump.'),
      patch: key(level, 'After a patch bump.'),
      unchanged: key(level, 'When the version stayed or went backwards.'),
      other: key(level, 'When the versions cannot be ordered.'),
    }),
  ])
  .register(z.globalRegistry, { id: 'level' });

// Modules add rules, so ids are checked once they are loaded. Editors get the built-in ones.
const rules = z.record(z.string(), levelSetting).register(z.globalRegistry, {
  id: 'rules',
  propertyNames: { anyOf: [{ enum: Object.keys(catalogue).sort() }, { pattern: '/' }] },
});

const NO_STATUS = 'must be a status such as 404, a range such as 5XX, default or "*"';
const status = z.union([
  z.int().check(z.gte(100, NO_STATUS), z.lte(599, NO_STATUS)),
  z.string().check(z.regex(/^(?:[1-5](?:\d\d|xx|XX)|default|\*)$/, NO_STATUS)),
]);
// A path without its leading slash would silently match nothing.
const operation = z
  .string()
  .check(
    z.regex(/^!?[/*]|\S \S|^[^/]+$/, 'must name operations as "GET /crates/*" or "/crates/**" do'),
  );
const extension = z.string().check(z.regex(/^x-/, 'must start with x-'));

const ignoreEntry = z
  .strictObject({
    operations: key(
      oneOrMore(operation),
      'Globs such as "GET /crates/*", "get,put /crates/**", "/internal/**" or "webhook *". One with a leading ! is an exception to the others.',
    ),
    tags: key(texts, 'Tags that the operation has in the old spec.'),
    extensions: key(
      oneOrMore(extension),
      'Marks such as x-internal or x-audience=partner, on the changed part or anything around it.',
    ),
    rules: key(texts, 'Rule ids, or globs of them.'),
    parameters: key(texts, 'Names of parameters and response headers.'),
    statuses: key(oneOrMore(status), 'Statuses such as 404, 5XX or default.'),
    'media-types': key(texts, 'Media types such as application/xml or text/*.'),
    properties: key(texts, 'Properties such as wood or Crate.wood, with all that is in them.'),
    in: key(texts, 'Parts of an operation as the report names them, such as "request body".'),
    scopes: key(
      z.record(z.string(), texts),
      'Scopes, by the name of their security scheme, as in { oauth: [read] }.',
    ),
    reason: key(text, 'Why, for whoever reads the config.'),
  })
  .check(
    z.refine(
      (entry) => Object.keys(entry).some((name) => name !== 'reason'),
      'names nothing to ignore',
    ),
  )
  .register(z.globalRegistry, { id: 'ignore' });

const acceptEntry = z
  .strictObject({
    id: z.string().check(z.regex(/^[0-9a-f]{12}$/, "must be a change's id of 12 hex digits")),
    api: key(
      text,
      "The API's name in this config, its root file or its title. Default: every API.",
    ),
    change: key(z.string(), 'The change in words, for whoever reviews the entry.'),
    reason: z.string().check(z.regex(/\S/, 'must not be empty: say why the change may be made')),
    until: key(z.iso.date('must be a day written as YYYY-MM-DD'), 'The last day that it counts.'),
    correction: key(
      z.boolean(),
      'Whether the server already behaved so, and only the spec changes.',
    ),
  })
  .register(z.globalRegistry, { id: 'accept' });

const prefix = z.string().check(z.regex(PATH_PREFIX, 'must be a literal path that starts with /'));

const consumerEntry = z
  .strictObject({
    name: key(text, "The consumer's name in the report. Default: the pact's, or the file's."),
    files: texts,
    prefix: key(prefix, "What its calls have before the spec's paths, as behind a gateway."),
  })
  .register(z.globalRegistry, { id: 'consumer' });

const DAYS = 'must be from 0 to 36500';
const lifecycle = z.strictObject({
  removal: key(z.enum(['after-deprecation', 'never']), 'Whether what is deprecated may go.'),
  'notice-days': key(
    z.int().check(z.gte(0, DAYS), z.lte(36_500, DAYS)),
    'The least time from a deprecation to its x-sunset date.',
  ),
});

const baseline = text.check(
  z.refine((value) => !/^[^/]*\/\/[^/]*@/.test(value), 'must hold no user or password; see hosts'),
);

const settings = {
  base: key(
    oneOrMore(baseline),
    'What to compare with: revisions, files, URLs or Maven artifacts.',
  ),
  generate: key(text, "The command that writes the spec, run in the repository's root."),
  model: key(z.enum(['practical', 'strict']), 'How schemas are read. Default: practical.'),
  compatibility: key(
    z.enum(['backward', 'forward', 'full']),
    'For a stand-alone JSON Schema: the direction in which it must stay compatible.',
  ),
  preset: key(
    oneOrMore(z.enum(PRESET_NAMES)),
    'Ready-made levels. The preset deprecate-first names the default.',
  ),
  versioning: key(
    z.enum(['semver', 'conventional-commits', 'none']),
    'What allows a break: a major version, or a ! or BREAKING CHANGE: in a commit or pull request.',
  ),
  rules: key(rules, 'A level for each rule, outright or by version bump.'),
  levels: key(
    z.strictObject({
      breaking: z.optional(levelSetting),
      undecided: z.optional(levelSetting),
      warning: z.optional(levelSetting),
      info: z.optional(levelSetting),
    }),
    'Another level for all changes of one level, outright or by version bump.',
  ),
  lifecycle: key(lifecycle, 'How things are retired.'),
  ignore: key(z.array(ignoreEntry), 'Places whose changes are counted, but not listed.'),
  accept: key(z.array(acceptEntry), 'Single changes that are listed, but do not block.'),
  consumers: key(
    z.array(consumerEntry),
    'Pacts, HAR recordings and GraphQL operations that show what is used.',
  ),
  'consumers-complete': key(
    z.boolean(),
    'Whether a break in operations that no consumer calls is only a warning.',
  ),
};

const service = z.strictObject({
  spec: z.string().check(z.regex(/^[^*]+$/, 'must be the path of one file')),
  prefix: key(prefix, "What the gateway puts before this service's paths."),
});

const apiEntry = z
  .strictObject({
    name: key(text, "The API's name in the report. Default: its title."),
    spec: key(text, 'A path, a folder or a glob.'),
    services: key(
      z.array(service).check(z.minLength(1, 'must not be empty')),
      'For a gateway: the specs that are compared as one API.',
    ),
    ...settings,
  })
  .check(
    z.refine(({ spec, services }) => !spec !== !services, 'needs either spec or services'),
    z.refine(({ name, services }) => !!name || !services, 'needs a name, since it has services'),
  )
  .register(z.globalRegistry, {
    oneOf: [{ required: ['spec'] }, { required: ['name', 'services'] }],
  });

const FROM_VARIABLE = 'must come from an environment variable, written as $NAME';
const secret = z.string().check(z.regex(/\$\{?[A-Za-z_]/, FROM_VARIABLE));
const variable = z.string().check(z.regex(/^\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})$/, FROM_VARIABLE));
const positive = (most: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gt(0, 'must be above 0'), z.lte(most, `must be at most ${most}`));

const host = z.strictObject({
  headers: key(z.record(z.string(), secret), 'Such as Authorization: Bearer $API_TOKEN.'),
  username: key(text, 'For basic authentication. May be a variable.'),
  password: key(variable, 'For basic authentication: a variable such as $REPO_PASSWORD.'),
  'timeout-seconds': key(positive(3600), 'For each download. Default: 60.'),
  'max-megabytes': key(positive(256), 'For each download. Default: 256.'),
});

const hosts = z
  .record(z.string(), host)
  .check(
    z.refine(
      (entries) => Object.keys(entries).every((name) => /^https?:\/\/[^/@?#\s]+\/?$/i.test(name)),
      'must have origins as its keys, such as https://api.example.com',
    ),
  );

const approver = z
  .string()
  .check(z.refine((entry) => !!parseApprover(entry), `must be ${APPROVER_FORMS}`));

export const configSchema: z.ZodMiniType<Config> = z.strictObject({
  $schema: z.optional(z.string()),
  version: key(z.literal(1), 'The version of this format.'),
  extends: key(texts, 'Files in the repository whose settings these override.'),
  modules: key(texts, 'JavaScript modules in the repository that export an extension.'),
  'fail-on': key(
    z.enum(['breaking', 'warning', 'never']),
    'The lowest level that blocks. Default: breaking.',
  ),
  validate: key(
    z.boolean(),
    'Whether to warn of new validation problems. Default: only in the Action.',
  ),
  approvers: key(
    oneOrMore(approver),
    'Whose label approves a break: logins, roles such as role:maintain, and teams. Read from the default branch.',
  ),
  apis: key(
    z.array(apiEntry) as z.ZodMiniType<Config['apis']>,
    'The specs to check, each with settings of its own.',
  ),
  exclude: key(texts, 'Paths, folders or globs whose specs are not checked, such as examples.'),
  hosts: key(hosts, 'Credentials and limits for the servers that baselines come from.'),
  ...settings,
});
