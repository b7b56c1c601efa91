import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { networkOf } from '../../src/source/http/hosts.js';
import { proxyFor } from '../../src/source/http/proxy.js';
import { urlSpec, withRemoteReferences } from '../../src/source/http/url.js';
import { fileServer } from '../support/file-server.js';
import { withoutMachineProxy } from '../support/no-proxy.js';

withoutMachineProxy();

const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const status = (code) => (response) => response.writeHead(code).end();
const UNTIL_CLOSED = 'HTTP/1.1 200 OK\r\nConnection: close\r\n\r\nopenapi';
const textOf = async ({ source, entry }, name = entry) =>
  new TextDecoder().decode(await source.read(name));
const credentialsSeen = (server) => server.headers.map((headers) => headers['x-key']);

function withKey(server, more = {}) {
  vi.stubEnv('DEPOT_KEY', 'sesame\n');
  return networkOf({ hosts: { [server.url]: { headers: { 'X-Key': 'k $DEPOT_KEY' } } }, ...more });
}

describe('credentials', () => {
  test('come from the environment, and go with the references of the same origin', async () => {
    const server = await fileServer({ '/api': redirect('/v2/api'), '/v2/api': 'a', '/v2/b': 'b' });
    const spec = await urlSpec(`${server.url}/api`, withKey(server));
    expect(spec.entry).toBe(`${server.url}/v2/api`);
    expect(await textOf(spec, `${server.url}/v2/b`)).toBe('b');
    expect(credentialsSeen(server)).toEqual(['k sesame', 'k sesame', 'k sesame']);
  });

  test('follow no redirect to another origin, nor the way back', async () => {
    const routes = { '/back': 'a' };
    const server = await fileServer(routes);
    const other = await fileServer({ '/hop': redirect(`${server.url}/back`) });
    routes['/api'] = redirect(`${other.url}/hop`);
    expect(await textOf(await urlSpec(`${server.url}/api`, withKey(server)))).toBe('a');
    expect(credentialsSeen(other)).toEqual([undefined]);
    expect(credentialsSeen(server)).toEqual(['k sesame', undefined]);
  });

  test('go with no reference to another origin, and with none of a local spec', async () => {
    const [server, other] = [await fileServer({ '/api': 'a' }), await fileServer({ '/b': 'b' })];
    const network = withKey(server, { allowedHosts: [server.host, other.host] });
    expect(await textOf(await urlSpec(`${server.url}/api`, network), `${other.url}/b`)).toBe('b');
    const local = withRemoteReferences({ entry: 'openapi.yaml', source: undefined }, network);
    expect(await textOf(local, `${server.url}/api`)).toBe('a');
    expect(credentialsSeen(other)).toEqual([undefined]);
    expect(credentialsSeen(server)).toEqual(['k sesame', undefined]);
  });

  test('that are missing or malformed are named, but never shown', async () => {
    const server = await fileServer({ '/api': 'a' });
    const network = withKey(server);
    vi.stubEnv('DEPOT_KEY', '');
    await expect(urlSpec(`${server.url}/api`, network)).rejects.toThrow(/DEPOT_KEY.* is not set/);
    vi.stubEnv('DEPOT_KEY', 'open\nsesame');
    await expect(urlSpec(`${server.url}/api`, network)).rejects.toMatchObject({
      message: `the header X-Key for ${server.url} holds a line break or is not ASCII`,
    });
    expect(server.requests).toEqual([]);
  });

  test('in a query are sent, and left out of names and errors', async () => {
    const server = await fileServer({ '/api?key=sesame': 'a' });
    expect((await urlSpec(`${server.url}/api?key=sesame`)).entry).toBe(`${server.url}/api`);
    const error = await urlSpec(`${server.url}/gone?key=sesame`).catch((error) => error);
    expect(error.message).toMatch(/\/gone: the file does not exist \(HTTP status 404/);
  });

  test('given as headers need exactly one server to go to', () => {
    const headers = ['X-Key: $KEY'];
    expect(() => networkOf({ headers, named: ['main'] })).toThrow('no URL is named');
    const named = ['https://a.example/x', 'maven+https://b.example/g:a'];
    expect(() => networkOf({ headers, named })).toThrow('several servers');
    expect(() => networkOf({ headers: ['sesame'], named })).toThrow(/^a header must be written/);
  });
});

describe('a failure names its cause', () => {
  test('401, with and without credentials', async () => {
    const server = await fileServer({ '/api': status(401) });
    const url = `${server.url}/api`;
    await expect(urlSpec(url)).rejects.toThrow('status 401: no credentials were sent');
    await expect(urlSpec(url, withKey(server))).rejects.toThrow('401: it refused the credentials');
  });

  test.each([
    ['no answer', () => {}],
    ['a body that stalls', (response) => response.writeHead(200).write('openapi')],
    ['a body of no stated length that stalls', ({ socket }) => socket.write(UNTIL_CLOSED)],
  ])('%s', async (_, route) => {
    const { url } = await fileServer({ '/api': route });
    const network = networkOf({ hosts: { [url]: { 'timeout-seconds': 0.2 } } });
    await expect(urlSpec(`${url}/api`, network)).rejects.toThrow('timed out after 0.2 s');
  });

  test('a body that is cut short', async () => {
    const { url } = await fileServer({
      '/api': (response) =>
        response.writeHead(200, { 'content-length': 99 }).write('a', () => response.destroy()),
    });
    await expect(urlSpec(`${url}/api`, networkOf({}))).rejects.toThrow(
      'the download failed: the other side closed the connection',
    );
  });

  test('a body of no stated length whose connection is reset', async () => {
    const { url } = await fileServer({
      '/api': ({ socket }) =>
        socket.write(UNTIL_CLOSED, () => setTimeout(() => socket.resetAndDestroy(), 100)),
      '/whole': ({ socket }) => socket.end(UNTIL_CLOSED),
    });
    await expect(urlSpec(`${url}/api`, networkOf({}))).rejects.toThrow('the download failed');
    expect(await textOf(await urlSpec(`${url}/whole`, networkOf({})))).toBe('openapi');
  });

  test('a body that is too large once it is unpacked', async () => {
    const body = gzipSync(Buffer.alloc(2 * 1024 * 1024));
    const { url } = await fileServer({
      '/api': (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(body),
    });
    const network = networkOf({ hosts: { [url]: { 'max-megabytes': 1 } } });
    await expect(urlSpec(`${url}/api`, network)).rejects.toThrow('the limit of 1 MB');
  });
});

describe('proxies', () => {
  const PROXY = 'http://127.0.0.1:3128';

  test.each([
    [{ https_proxy: PROXY }, PROXY],
    [{ HTTPS_PROXY: '127.0.0.1:3128' }, PROXY],
    [{ ALL_PROXY: PROXY }, PROXY],
    [{ HTTP_PROXY: PROXY }, undefined],
    [{ HTTPS_PROXY: PROXY, NO_PROXY: 'other.example, depot.example' }, undefined],
    [{ HTTPS_PROXY: PROXY, no_proxy: '.depot.example' }, undefined],
    [{ HTTPS_PROXY: PROXY, NO_PROXY: 'api.depot.example:443' }, undefined],
    [{ HTTPS_PROXY: PROXY, NO_PROXY: '*' }, undefined],
    [{ HTTPS_PROXY: PROXY, NO_PROXY: 'pot.example,api.depot.example:8443' }, PROXY],
  ])('%j', (variables, proxy) => {
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    expect(proxyFor(new URL('https://api.depot.example/'))).toBe(proxy);
  });

  test('one of another kind is an error that does not show its password', () => {
    vi.stubEnv('ALL_PROXY', 'socks5://me:sesame@127.0.0.1:1080');
    expect(() => proxyFor(new URL('https://depot.example/'))).toThrow(
      /^the proxy variable that applies to depot.example is no http or https URL$/,
    );
  });

  test('plain HTTP is forwarded, with the password of the proxy', async () => {
    const server = await fileServer({ '/api': 'direct' });
    const proxy = await fileServer({ [`${server.url}/api`]: 'proxied' });
    vi.stubEnv('HTTP_PROXY', `http://me:pw@${proxy.host}`);
    expect(await textOf(await urlSpec(`${server.url}/api`, networkOf({})))).toBe('proxied');
    expect(proxy.headers[0]['proxy-authorization']).toBe(`Basic ${btoa('me:pw')}`);
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(await textOf(await urlSpec(`${server.url}/api`, networkOf({})))).toBe('direct');
  });

  test('HTTPS asks for a tunnel, which sees no credentials', async () => {
    const [server, proxy] = [await fileServer({}), await fileServer({})];
    const tunnels = [];
    proxy.server.on('connect', ({ url, headers }, socket) => {
      tunnels.push([url, headers['x-key']]);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    vi.stubEnv('HTTPS_PROXY', proxy.url);
    const url = `https://${server.host}`;
    await expect(urlSpec(`${url}/api`, withKey({ url }))).rejects.toThrow(
      'the proxy refused the connection with HTTP status 403',
    );
    expect(tunnels).toEqual([[server.host, undefined]]);
  });

  test('one that never opens the tunnel runs into the time limit', async () => {
    const [server, proxy] = [await fileServer({}), await fileServer({})];
    proxy.server.on('connect', (_, socket) => onTestFinished(() => void socket.destroy()));
    vi.stubEnv('HTTPS_PROXY', proxy.url);
    const url = `https://${server.host}`;
    const network = networkOf({ hosts: { [url]: { 'timeout-seconds': 0.2 } } });
    await expect(urlSpec(`${url}/api`, network)).rejects.toThrow('timed out after 0.2 s');
  });
});
