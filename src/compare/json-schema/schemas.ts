/**
 * Compares two stand-alone JSON Schemas. Backward compatibility means that readers on the new
 * schema accept old data, which is checked like a request. Forward is the reverse, and is checked
 * like a response.
 */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import { isLibrary } from '../../document/kind.js';
import type { Node } from '../../document/node.js';
import { readStandaloneSchema } from '../../model/json-schema/read-schema.js';
import { catalogue } from '../../rules/catalogue/index.js';
import type { Rule } from '../../rules/rule.js';
import type { Direction, OperationRef, Site } from '../../rules/site.js';
import type { Compatibility, Language } from '../core/language.js';
import { type ChangeDraft, Recorder } from '../core/recorder.js';
import { retirementOf } from '../core/retirement.js';
import { createSchemaChecks } from '../schemas/checks.js';

/** A schema has no operations; each guarantee that is checked stands in for one. */
const GUARANTEES = [
  { name: 'backward', direction: 'request', messages: 'accepted data' },
  { name: 'forward', direction: 'response', messages: 'produced data' },
] as const;

function sitesFor(
  compatibility: Compatibility,
  nodes: Partial<OldNew<Node>>,
  siteName = 'data',
): (Site & { readonly direction: Direction })[] {
  return GUARANTEES.filter(({ name }) => compatibility === name || compatibility === 'full').map(
    ({ name, direction, messages }) => {
      const operation: OperationRef = {
        kind: 'guarantee',
        name: `${name} compatibility`,
        tags: [],
        ...nodes,
      };
      return { operation, kind: 'body', in: siteName, direction, messages };
    },
  );
}

/**
 * Under `full`, most edits are found in both directions. This drops an edit's info-level drafts in
 * one direction when the other direction already reports that edit.
 */
class EditRecorder extends Recorder {
  private readonly edits = new Map<string, ChangeDraft[]>();

  override record(draft: ChangeDraft): void {
    const { subject, old, new: next, before = null, after = null } = draft;
    const key = canonical([subject, old?.pointer ?? '', next?.pointer ?? '', before, after]);
    if (!this.edits.get(key)?.push(draft)) this.edits.set(key, [draft]);
  }

  flushTo(recorder: Recorder): void {
    const isSafe = ({ rule }: ChangeDraft): boolean => {
      const { level, strictLevel = level }: Rule = catalogue[rule];
      return (this.model === 'strict' ? strictLevel : level) === 'info';
    };
    const directionOf = ({ uses }: ChangeDraft): unknown => uses[0]?.site.direction;
    for (const drafts of this.edits.values()) {
      const lead = drafts.find((one) => !isSafe(one)) ?? (drafts[0] as ChangeDraft);
      for (const one of drafts) {
        if (!isSafe(one) || directionOf(one) === directionOf(lead)) recorder.record(one);
      }
    }
  }
}

export const jsonSchema: Language = {
  summarize(document, compatibility) {
    const { name, version, node } = readStandaloneSchema(document);
    const operations = (side: string): OperationRef[] =>
      sitesFor(compatibility, { [side]: node }).map(({ operation }) => operation);
    return { name, version, node, operations };
  },

  compare(documents, recorder, { compatibility }) {
    const schemas = mapSides(documents, readStandaloneSchema);
    const roots = mapSides(schemas, ({ node }) => node);
    const edits = new EditRecorder(recorder.model);
    const checks = createSchemaChecks(
      mapSides(schemas, ({ context }) => context),
      edits,
    );
    const compare = (before: Node, after: Node, siteName?: string): void => {
      for (const site of sitesFor(compatibility, roots, siteName)) {
        checks.compare(
          { kind: 'schema', node: before },
          { kind: 'schema', node: after },
          site,
          'json',
        );
      }
    };
    compare(roots.old, roots.new);

    const definitions = mapSides(schemas, (schema) => schema.definitions);
    for (const [name, before, after] of isLibrary(roots.old) ? pairEntries(definitions) : []) {
      const siteName = `data of ${name}`;
      if (before && after) compare(before, after, siteName);
      else {
        recorder.record({
          rule: after ? 'definition-added' : 'definition-removed',
          subject: name,
          message: `The definition ${code(name)} was ${after ? 'added' : 'removed'}`,
          old: before ?? roots.old,
          new: after ?? roots.new,
          uses: sitesFor(compatibility, roots, siteName).map((site) => ({ site })),
          retirement: before && retirementOf({ node: before }),
        });
      }
    }
    checks.finish();
    edits.flushTo(recorder);
    return { removed: 0 };
  },
};
