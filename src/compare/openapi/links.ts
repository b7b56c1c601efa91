import type { OldNew } from '../../base/old-new.js';
import { mapSides } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { pairEntries } from '../../base/pairing.js';
import { shapeOf } from '../../base/path-template.js';
import { code } from '../../base/text.js';
import type { ApiDescription } from '../../model/description.js';
import type { Element } from '../../model/element.js';
import type { Api, Response } from '../../model/openapi/api.js';
import { readApi } from '../../model/openapi/read-api.js';
import { textOf } from '../../model/reader-context.js';
import { phrase, within } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';

const ARGUMENTS = ['parameters', 'requestBody', 'server'];
const LINK_FIELDS = fields('operationId', 'operationRef', ...ARGUMENTS);

export function compareLinks(outer: ComparisonContext, responses: OldNew<Response>): void {
  if (responses.old.links.size + responses.new.links.size === 0) return;
  const links = mapSides(responses, (response) => response.links);
  const differing = outer.differencesOf(links, () =>
    pairEntries(links).filter(
      ([, old, next]) => !old || !next || !outer.equality.isUnchanged(old.node, next.node),
    ),
  );
  const context = outer.enterList(differing, differing.length, responses.new.subject);
  if (!context) return;
  for (const [name, old, next] of differing) {
    const inner = context.enter(`link ${name}`, { kind: 'link' });
    if (old && next) {
      compareLink(inner, { old, new: next });
      continue;
    }
    const { subject } = responses.new;
    inner.report(old ? 'link-removed' : 'link-added', within(subject, 'link', name), {
      message: `link ${code(name)} was ${old ? 'removed from' : 'added to'} ${phrase(subject)}`,
      detail: old && 'Clients that follow it lose their way to the next operation.',
      old: (old ?? responses.old).node,
      new: (next ?? responses.new).node,
    });
  }
}

function compareLink(context: ComparisonContext, links: OldNew<Element>): void {
  const { equality } = context;
  const { apis } = context.state;
  const differs = (field: string): boolean =>
    !equality.areEqual(links.old.node.get(field), links.new.node.get(field));
  const { subject } = links.new;
  if (links.old.node.reference !== undefined || links.new.node.reference !== undefined) return;
  compareAnnotations(context, links, LINK_FIELDS);
  if (differs('operationId') || differs('operationRef')) {
    const [before, after] = [targetOf(links.old, apis.old), targetOf(links.new, apis.new)];
    if (shapeOf(before) !== shapeOf(after)) {
      context.report('link-changed', subject, {
        message: `${phrase(subject)} now leads to ${code(after)}`,
        detail: `Old clients follow it to ${code(before)}.`,
        before,
        after,
        ...nodesOf(links),
      });
      return;
    }
  }
  for (const field of ARGUMENTS.filter(differs)) {
    context.report('link-changed', within(subject, '', field), {
      message: `${code(field)} changed in ${phrase(subject)}`,
      detail: 'Old clients build the next request in the old way.',
      before: links.old.node.get(field)?.value,
      after: links.new.node.get(field)?.value,
      ...nodesOf(links, field),
    });
  }
}

const operationNames = oncePer(
  (api: Api) =>
    new Map(
      api.operations.flatMap((one): [unknown, string][] => [
        [one.node.value, one.name],
        [one.operationId ?? one, one.name],
      ]),
    ),
);

/** The name of the link's target, whether it is given by `operationId` or `operationRef`. */
function targetOf({ node }: Element, api: ApiDescription): string {
  const [id, reference] = [textOf(node.get('operationId')), textOf(node.get('operationRef'))];
  const target = reference?.startsWith('#') ? api.node.resolve(reference)?.follow()?.value : id;
  return operationNames(readApi(api.schemas.document)).get(target) ?? id ?? reference ?? '';
}
