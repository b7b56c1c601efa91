/**
 * Compares the components of a document that has no operations. Nothing says who sends its schemas,
 * so each is compared in both directions. What would break in either is a warning, except for a
 * removal that breaks in both.
 */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairByKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { canonical, jsonEqual } from '../../document/json/equality.js';
import type { Node } from '../../document/node.js';
import { referencedNodes } from '../../document/reach.js';
import { componentsOf, type NamedComponent } from '../../model/components.js';
import type { ApiDescription } from '../../model/description.js';
import { catalogue } from '../../rules/catalogue/index.js';
import type { Rule } from '../../rules/rule.js';
import { contentsOf, withoutProseIn } from '../core/as-written.js';
import type { ChangeDraft, Recorder } from '../core/recorder.js';
import { retirementOf } from '../core/retirement.js';
import { DraftCollector, directionOf, valuesOf } from './both-directions.js';
import { createSchemaChecks } from './checks.js';

export function compareComponents(apis: OldNew<ApiDescription>, recorder: Recorder): void {
  const { kept, removed, added } = pairByKey(
    mapSides(apis, ({ node }) => componentsOf(node)),
    ({ section, name }) => `${section} ${name}`,
  );
  for (const one of removed) {
    const { node } = one;
    const retirement = retirementOf({ node });
    recorder.record({
      ...draftFor(one, 'was removed'),
      rule: 'component-removed',
      old: node,
      new: apis.new.node,
      retirement,
    });
  }
  for (const one of added) {
    recorder.record({
      ...draftFor(one, 'was added'),
      rule: 'component-added',
      old: apis.old.node,
      new: one.node,
    });
  }
  // AsyncAPI may wrap a schema in another language, such as Avro.
  const isSchema = (pair: OldNew<NamedComponent>): boolean =>
    [pair.old, pair.new].every(
      ({ section, node }) => section === 'schemas' && !node.follow()?.get('schemaFormat'),
    );
  const schemas = kept.filter(isSchema);
  compareSchemas(schemas, apis, recorder);
  const others = kept.filter((pair) => !isSchema(pair));
  if (others.length === 0) return;
  const isReportedElsewhere = coveredBy(kept, schemas);
  for (const pair of others) compareAsWritten(pair, recorder, isReportedElsewhere);
}

/** The test for a node that is in a component, or in what a schema component refers to. */
function coveredBy(
  all: readonly OldNew<NamedComponent>[],
  schemas: readonly OldNew<NamedComponent>[],
): (node: Node) => boolean {
  const nodesIn = (pairs: typeof all): Node[] =>
    pairs.flatMap((pair) => [pair.old.node, pair.new.node]);
  const reached = new Set<Node>();
  for (const node of nodesIn(schemas)) {
    for (const target of referencedNodes(node, (one) => reached.has(one))) reached.add(target);
  }
  const definitions = nodesIn(all).flatMap((node) => [node, node.follow() ?? node]);
  const covered = new Set([...definitions, ...reached].map(({ address }) => address));
  const isCovered = (node: Node | undefined): boolean =>
    !!node && (covered.has(node.address) || isCovered(node.parent));
  return isCovered;
}

function draftFor({ section, name }: NamedComponent, verb: string): Omit<ChangeDraft, 'rule'> {
  return {
    subject: name,
    scope: section,
    message: `${code(name)} of the document's ${code(section)} ${verb}`,
    uses: [],
  };
}

function compareAsWritten(
  pair: OldNew<NamedComponent>,
  recorder: Recorder,
  isReportedElsewhere: (target: Node) => boolean,
): void {
  const nodes = mapSides(pair, ({ node }) => node.follow() ?? node);
  const contents = contentsOf(nodes, isReportedElsewhere);
  if (jsonEqual(contents.old, contents.new)) return;
  const { old: before, new: after } = mapSides(contents, withoutProseIn);
  const isProse = jsonEqual(before, after) || pair.new.section === 'examples';
  recorder.record({
    ...draftFor(pair.new, 'changed'),
    rule: isProse ? 'documentation-changed' : 'component-changed',
    scope: `${pair.new.section} ${canonical([before, after])}`,
    detail: isProse ? undefined : 'It was compared only as written.',
    ...nodes,
  });
}

function compareSchemas(
  pairs: readonly OldNew<NamedComponent>[],
  apis: OldNew<ApiDescription>,
  recorder: Recorder,
): void {
  const collector = new DraftCollector(recorder.model);
  const checks = createSchemaChecks(
    mapSides(apis, ({ schemas }) => schemas),
    collector,
  );
  for (const pair of pairs) {
    const inputs = mapSides(pair, ({ node }) => ({ kind: 'schema', node }) as const);
    const operation = { kind: 'component', name: pair.new.name, tags: [] } as const;
    for (const direction of ['request', 'response'] as const) {
      const site = {
        operation,
        kind: 'body',
        in: 'schema',
        direction,
        messages: `${direction}s`,
      } as const;
      checks.compare(inputs.old, inputs.new, site, 'json');
    }
  }
  checks.finish();
  for (const drafts of collector.byKeyword()) {
    const removals = drafts.filter((one) => one.retirement && recorder.levelOf(one) === 'breaking');
    const isLost = new Set(removals.map(directionOf)).size > 1;
    for (const draft of oncePerEdit(drafts, recorder)) {
      const { uncompared }: Rule = catalogue[draft.rule];
      if (uncompared || recorder.levelOf(draft) === 'info') {
        recorder.record({ ...draft, uses: [] });
        continue;
      }
      recorder.record({
        ...draft,
        rule: isLost ? 'component-removed' : 'component-changed',
        scope: `${draft.scope} ${draft.rule}`,
        uses: [],
      });
    }
  }
}

/**
 * Of the drafts about one keyword, keeps those of the direction that fares worse. From the other
 * direction it keeps only what else would break there, such as a new enum value beside a lost one.
 */
function oncePerEdit(drafts: readonly ChangeDraft[], recorder: Recorder): ChangeDraft[] {
  const isLeading = (draft: ChangeDraft): boolean =>
    directionOf(draft) === directionOf(drafts[0] ?? draft);
  const isSafe = (draft: ChangeDraft): boolean => recorder.levelOf(draft) === 'info';
  const leading = drafts.filter(isLeading);
  const reported = new Set(leading.filter((one) => !isSafe(one)).map(valuesOf));
  const others = drafts.filter(
    (one) => !isLeading(one) && !isSafe(one) && !reported.has(valuesOf(one)),
  );
  const replaced = new Set(others.map(valuesOf));
  return [...leading.filter((one) => !replaced.has(valuesOf(one))), ...others];
}
