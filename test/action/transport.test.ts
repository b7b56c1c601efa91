import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchStream, fetchWhole } from '../../src/action/transport.js';

async function listen(serve) {
  const server = createServer(serve).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** `/307?URL` redirects with that status. Any other path tells what it received. */
async function echo(request, response) {
  const { method, url, headers } = request;
  const body = await text(request);
  const [, status, location] = /^\/(\d+)\?(.*)/.exec(url) ?? [];
  if (status) response.writeHead(Number(status), { location }).end('Moved');
  else response.end(JSON.stringify({ method, url, body, token: headers.authorization }));
}

/** Sends to a server that stands for GitHub's API. */
function send(url, request = {}, transport = fetchWhole) {
  vi.stubEnv('GITHUB_API_URL', new URL(url).origin);
  onTestFinished(() => void vi.unstubAllEnvs());
  return transport(url, { method: 'GET', headers: { authorization: 'secret' }, ...request });
}
const received = async (response) => JSON.parse(await text((await response).body));

test.each([
  [301, 'POST', 'GET', ''],
  [302, 'POST', 'GET', ''],
  [301, 'PATCH', 'PATCH', 'größe'],
  [303, 'PATCH', 'GET', ''],
  [307, 'POST', 'POST', 'größe'],
  [308, 'POST', 'POST', 'größe'],
])('after status %d, a %s goes on as a %s', async (status, first, method, body) => {
  const url = `${await listen(echo)}/${status}?/moved`;
  const request = { method: first, body: 'größe', headers: { authorization: 'secret' } };
  const expected = { method, url: '/moved', body, token: 'secret' };
  expect(await received(send(url, request))).toEqual(expected);
});

test('the token goes to no other origin, and does not come back from there', async () => {
  const [home, other] = [await listen(echo), await listen(echo)];
  const away = await send(`${home}/302?${other}/file`);
  expect(away.url).toBe(`${other}/file`);
  expect(await received(away)).toEqual({ method: 'GET', url: '/file', body: '' });
  expect(await received(send(`${home}/302?${other}/302?${home}/back`))).toEqual({
    method: 'GET',
    url: '/back',
    body: '',
  });
});

test('a loop of redirects ends', async () => {
  const url = await listen((_, response) => response.writeHead(302, { location: '/' }).end());
  await expect(send(url)).rejects.toThrow('Maximum number of redirects exceeded');
});

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
])('a body in %s is unpacked', async (encoding, pack) => {
  const url = await listen(({ headers }, response) =>
    response
      .writeHead(200, { 'content-encoding': encoding })
      .end(pack(JSON.stringify(headers['accept-encoding']))),
  );
  expect(await received(send(url))).toContain('gzip');
});

test('an answer without a body may name an encoding', async () => {
  const url = await listen((_, response) =>
    response.writeHead(204, { 'content-encoding': 'gzip' }).end(),
  );
  expect(await (await send(url)).text()).toBe('');
});

test('requests share a connection', async () => {
  const url = await listen(({ socket }, response) => response.end(`${socket.remotePort}`));
  expect(await received(send(url))).toBe(await received(send(url)));
});

test.each([{}, { 'content-encoding': 'gzip' }])(
  'a body that is cut off throws: %j',
  async (more) => {
    const bytes = gzipSync('crate '.repeat(1000));
    const url = await listen((_, response) => {
      response.writeHead(200, { 'content-length': bytes.length, ...more });
      response.write(bytes.subarray(0, 20), () => response.destroy());
    });
    await expect(send(url)).rejects.toThrow('other side closed');
  },
);

test('the time limit ends a wait for the headers, and one for the body', async () => {
  const url = await listen((request, response) => request.url === '/' && response.write('half'));
  const hurried = (address, request) => fetchStream(address, request, 200);
  for (const path of ['/silent', '/']) {
    const body = send(url + path, {}, hurried).then((response) => response.text());
    await expect(body).rejects.toThrow('not complete after 0.2 s');
  }
});

test('a body that trickles ends too, and after minutes of that no request is sent', async () => {
  let requests = 0;
  const url = await listen((request, response) => {
    requests++;
    if (request.url === '/sound') return response.end('{}');
    const drip = setInterval(() => response.write(' '), 10);
    response.on('close', () => clearInterval(drip));
  });
  const hurried = (address, request) => fetchWhole(address, request, 200);
  await expect(send(url, {}, hurried)).rejects.toThrow('not complete after 0.2 s');
  const before = requests;
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 180_000);
  await expect(send(`${url}/sound`)).rejects.toThrow('has not answered for minutes');
  clock.mockRestore();
  expect(requests).toBe(before);
  expect((await send(`${url}/sound`)).status).toBe(200);
});
