/**
 * Loads the two sides of an API. A flaw is an error in the new spec, and a reported change in the
 * old one.
 */

import { ForbiddenError, InputError, ignoreInputError, MalformedError } from '../base/errors.js';
import { plural } from '../base/prose.js';
import { code, visible } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import { describeDocument } from '../compare/documents.js';
import { loadLanguage } from '../compare/languages.js';
import type { FileSet } from '../document/file-set.js';
import { canonical } from '../document/json/equality.js';
import { loadDocument } from '../document/load.js';
import { jsonFromObject } from '../document/parse/from-object.js';
import type { ParseCache } from '../document/parse/parse.js';
import { locationOf } from '../document/positions.js';
import { type Dangling, usedDanglingReferences } from '../document/refs/dangling.js';
import type { Source, Spec } from '../source/source.js';

interface OldSide {
  /** Undefined when the spec is malformed. */
  readonly document?: FileSet;
  /** The files of a malformed spec, as far as they were read. */
  readonly bytes?: readonly Uint8Array[];
  readonly faults: readonly ChangeDraft[];
}

const CAUSES = {
  'no-target': 'points at nothing',
  'no-file': 'names a file that does not exist',
  loop: 'leads round in a circle of references',
} as const;

async function loadDescription(spec: Spec, cache: ParseCache): Promise<FileSet> {
  const document = await loadDocument(spec, { cache });
  await loadLanguage(document);
  try {
    describeDocument(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new MalformedError(error.reason, error.place);
  }
  return document;
}

function errorFor({ node, reference, cause }: Dangling, whose: string, others = 0): InputError {
  if (cause instanceof MalformedError) return cause;
  const what = typeof cause === 'string' ? CAUSES[cause] : `cannot be followed: ${cause.reason}`;
  const more = others > 0 ? ` (${plural(others, 'more reference')} cannot be followed either)` : '';
  return new InputError(`${whose} $ref ${code(reference)} ${what}${more}`, locationOf(node));
}

/** The author of a change can fix the new spec, so any flaw in it is an error. */
export async function loadNewSide(spec: Spec, cache: ParseCache): Promise<FileSet> {
  const document = await loadDescription(spec, cache);
  const [first, ...others] = usedDanglingReferences(document);
  if (first) throw errorFor(first, 'the', others.length);
  return document;
}

/**
 * The old spec cannot be fixed, so its flaws are reported as changes. A failure to fetch it is an
 * error.
 */
export async function loadOldSide(spec: Spec, cache: ParseCache): Promise<OldSide> {
  const reads: ReturnType<Source['read']>[] = [];
  const read: Source['read'] = (name) => {
    const content = spec.source.read(name);
    reads.push(content);
    return content;
  };
  try {
    const document = await loadDescription({ ...spec, source: { ...spec.source, read } }, cache);
    return { document, faults: usedDanglingReferences(document).map(danglingChange) };
  } catch (error) {
    if (!(error instanceof MalformedError)) throw error;
    const fault: ChangeDraft = {
      rule: 'old-spec-unreadable',
      subject: 'old spec',
      message: 'The old spec is malformed, so nothing was compared',
      detail: `${code([error.place?.file, error.place?.line].filter(Boolean).join(':'))}: ${asSentence(error.reason)}`,
      uses: [],
    };
    const files = await Promise.all(reads.map((content) => content.catch(() => undefined)));
    const bytes = [...files, bytesOfParsed(spec)].filter((file) => file !== undefined);
    return { faults: [fault], bytes };
  }
}

/** Undefined too for an object that JSON cannot hold. */
function bytesOfParsed({ parsed, entry }: Spec): Uint8Array | undefined {
  try {
    return parsed && new TextEncoder().encode(canonical(jsonFromObject(parsed, entry)));
  } catch (error) {
    return ignoreInputError(error);
  }
}

/** A parser's reason may quote the spec, and then it has to stand in a code span. */
function asSentence(reason: string): string {
  return `${/^[\w ,;:.()"/-]*$/.test(reason) ? visible(reason) : code(reason)}.`;
}

function danglingChange(dangling: Dangling): ChangeDraft {
  const { node, reference, cause } = dangling;
  if (typeof cause !== 'string' && !(cause instanceof ForbiddenError))
    throw errorFor(dangling, "the old spec's");
  const what = typeof cause === 'string' ? CAUSES[cause] : 'names a file that may not be read';
  return {
    rule: 'old-reference-dangling',
    subject: reference,
    message: `The old spec's reference ${code(reference)} ${what}`,
    detail: 'What it stood for was not compared.',
    old: node,
    uses: [],
  };
}
