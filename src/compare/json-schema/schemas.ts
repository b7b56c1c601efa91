/**
 * Compares two stand-alone JSON Schemas. Backward compatibility means that readers on the new
 * schema accept old data, which is checked like a request. Forward is the reverse, and is checked
 * like a response.
 */

import { groupBy } from '../../base/group-by.js';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { isLibrary } from '../../document/kind.js';
import type { Node } from '../../document/node.js';
import { readStandaloneSchema } from '../../model/json-schema/read-schema.js';
import type { Direction, OperationRef, Site } from '../../rules/site.js';
import type { Compatibility, Language } from '../core/language.js';
import type { Recorder } from '../core/recorder.js';
import { retirementOf } from '../core/retirement.js';
import { DraftCollector, directionOf, valuesOf } from '../schemas/both-directions.js';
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

/** Under `full`, drops an edit's safe drafts in one direction when the other already reports it. */
function recordOnce(edits: DraftCollector, recorder: Recorder): void {
  for (const drafts of edits.byKeyword().flatMap((all) => [...groupBy(all, valuesOf).values()])) {
    for (const one of drafts) {
      const isLeading = directionOf(one) === directionOf(drafts[0] ?? one);
      if (isLeading || recorder.levelOf(one) !== 'info') recorder.record(one);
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
    const edits = new DraftCollector(recorder.model);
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
    recordOnce(edits, recorder);
    return { removed: 0 };
  },
};
