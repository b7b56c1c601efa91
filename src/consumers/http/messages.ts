/** Finds the part of a call that a site names: a parameter, a header or a body. */

import { placeholdersOf } from '../../base/path-template.js';
import { coverOf } from '../../compare/openapi/statuses.js';
import { isObject, own } from '../../document/json/value.js';
import { bestCover, covers, isJson } from '../../model/media-type.js';
import type { Content, Parameter } from '../../model/openapi/api.js';
import type { MessageValue } from '../../rules/change.js';
import type { Site } from '../../rules/site.js';
import type { MessageBody, RecordedMessage } from '../interaction.js';
import type { Call } from './router.js';
import { bodyValue, objectOf, parameterValue, textsAt } from './values.js';

/** One call. It parses each of its parts once, however many changes ask. */
export class CallMessages {
  private readonly values = new Map<string, MessageValue | undefined>();

  constructor(readonly call: Call) {}

  /** The request, or the response that a pact expects, if the site is in it. */
  messageAt({ status }: Site): RecordedMessage | undefined {
    const { interaction, operation } = this.call;
    if (status === undefined) return interaction.request;
    const own = String(interaction.status);
    const described = operation.responses.byStatus.has(own)
      ? own
      : coverOf(own, operation.responses);
    return status === own || status === described ? interaction.expected : undefined;
  }

  /** The body, if it is of the site's media type. */
  bodyAt(site: Site): MessageBody | undefined {
    const body = this.messageAt(site)?.body;
    if (!body || site.mediaType === undefined) return body;
    const listed = this.contentAt(site)?.types ?? [];
    const described = body.mediaType === undefined ? undefined : bestCover(listed, body.mediaType);
    if (described && body.mediaType) {
      return covers(site.mediaType, body.mediaType) && covers(described.name, site.mediaType)
        ? body
        : undefined;
    }
    // Pacts often lack the header, or give it loosely. Then the content decides.
    const assumed =
      listed.find(({ name }) => isJson(name)) ?? (listed.length === 1 ? listed[0] : undefined);
    return assumed && covers(assumed.name, site.mediaType) ? body : undefined;
  }

  private contentAt({ status }: Site): Content | undefined {
    const { body, responses } = this.call.operation;
    if (status === undefined) return body?.content;
    const entry =
      responses.byStatus.get(status) ?? responses.byStatus.get(coverOf(status, responses) ?? '');
    return entry?.response?.content;
  }

  valueAt(site: Site): MessageValue | undefined {
    if (!this.values.has(site.in)) this.values.set(site.in, this.readValue(site));
    return this.values.get(site.in);
  }

  private readValue(site: Site): MessageValue | undefined {
    const { parameter: name, mediaType, status } = site;
    // The headers of a multipart body's parts are not read.
    if (name !== undefined && mediaType !== undefined) return undefined;
    if (mediaType !== undefined) {
      const body = this.bodyAt(site);
      return body && bodyValue(body);
    }
    if (status !== undefined) {
      const text =
        name === undefined ? undefined : this.messageAt(site)?.headers.get(name.toLowerCase());
      return text === undefined ? undefined : { value: text, delimiter: ',' };
    }
    const { location = '', kind } = site;
    if (kind === 'parameters') return { value: objectOf(textsAt(this.call, location)) };
    return name === undefined ? undefined : this.parameterAt(location, name, site);
  }

  parameterAt(location: string, written: string, site: Site): MessageValue | undefined {
    if (location === 'formData') return this.formField(written);
    const texts = textsAt(this.call, location);
    if (location === 'querystring')
      return texts.length > 0 ? { value: objectOf(texts) } : undefined;
    const name = location === 'path' ? this.oldPlaceholder(written, site) : written;
    const key = location === 'header' ? name.toLowerCase() : name;
    const parameter = this.call.operation.parameters.all.find(
      (one) => one.key === `${location} ${key}`,
    );
    return (
      parameterValue(texts, key, parameter?.serialization) ??
      (parameter && this.spreadObject(parameter))
    );
  }

  private formField(name: string): MessageValue | undefined {
    const { body } = this.call.interaction.request;
    const form = body && bodyValue(body)?.value;
    const value = isObject(form) ? own(form, name) : undefined;
    return value === undefined ? undefined : { value };
  }

  /** A site has the new name of a renamed placeholder. */
  private oldPlaceholder(name: string, { operation }: Site): string {
    const position = placeholdersOf(operation.path ?? '').indexOf(name);
    return placeholdersOf(this.call.operation.urlPath ?? '')[position] ?? name;
  }

  /** An exploded object is sent as its properties, which are the names that no other parameter has. */
  private spreadObject({ location, serialization, schema }: Parameter): MessageValue | undefined {
    const written = schema.node.follow();
    const isObject = written?.get('type')?.value === 'object' || written?.get('properties');
    if (!isObject || !serialization.explode || serialization.style !== 'form') return undefined;
    const taken = new Set(this.call.operation.parameters.all.map(({ name }) => name));
    const texts = textsAt(this.call, location).filter(
      ([name]) => !taken.has(name.replace(/\[.*/, '')),
    );
    return texts.length > 0 ? { value: objectOf(texts) } : undefined;
  }
}
