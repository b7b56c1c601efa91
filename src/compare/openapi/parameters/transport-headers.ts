/** Headers that HTTP libraries write and read themselves, whether or not a spec lists them. */

import type { Parameter } from '../../../model/openapi/api.js';
import type { Site } from '../../../rules/site.js';

const FRAMING = ['content-length', 'transfer-encoding', 'connection', 'keep-alive', 'trailer'];
const IN_REQUESTS = new Set([...FRAMING, 'host', 'te', 'expect', 'accept-encoding', 'user-agent']);
const IN_RESPONSES = new Set([...FRAMING, 'date']);
const ALWAYS_SENT = new Set(['host', 'content-length']);

export function isTransportHeader({ location, name }: Parameter, site: Site | undefined): boolean {
  // The headers of a multipart body's parts are written by the application.
  if (location !== 'header' || site?.mediaType !== undefined) return false;
  return (site?.status === undefined ? IN_REQUESTS : IN_RESPONSES).has(name.toLowerCase());
}

/** Whether a receiver may demand the header of senders that do not know of the demand. */
export function isSentUnasked(parameter: Parameter, site: Site | undefined): boolean {
  return isTransportHeader(parameter, site) && ALWAYS_SENT.has(parameter.name.toLowerCase());
}
