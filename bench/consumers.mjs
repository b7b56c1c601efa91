/** A small API with one break and one removal, and a pact of any size that they touch. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OPERATIONS = 200;

function spec(isNew) {
  const ref = { $ref: '#/components/schemas/Crate' };
  const content = { 'application/json': { schema: ref } };
  const put = {
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
    requestBody: { content },
    responses: { 200: { description: 'Stored', content } },
  };
  const paths = Array.from({ length: OPERATIONS }, (_, at) => [`/crates${at}/{id}`, { put }]);
  const properties = {
    name: { type: 'string', maxLength: isNew ? 10 : 40 },
    ...(!isNew && { note: { type: 'string' } }),
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Depot', version: '1' },
    paths: Object.fromEntries(paths),
    components: { schemas: { Crate: { type: 'object', properties } } },
  };
}

export function pairWithPact(folder, count) {
  const headers = { 'Content-Type': 'application/json' };
  const interactions = Array.from({ length: count }, (_, at) => {
    const body = { name: `crate ${at}`, note: 'dry' };
    return {
      description: `stores crate ${at}`,
      request: { method: 'PUT', path: `/crates${at % OPERATIONS}/${at}`, headers, body },
      response: { status: 200, headers, body },
    };
  });
  const pact = { consumer: { name: 'web' }, provider: { name: 'depot' }, interactions };
  mkdirSync(folder, { recursive: true });
  const written = (name, value) => {
    writeFileSync(join(folder, name), JSON.stringify(value, null, 1));
    return join(folder, name);
  };
  return {
    old: written('old.json', spec(false)),
    new: written('new.json', spec(true)),
    flags: ['--consumers', written('pact.json', pact)],
  };
}
