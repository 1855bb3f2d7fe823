import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { queuePackagistUpdate } from '../../src/hosting/packagist.js';
import { proxyFor } from '../../src/hosting/proxy.js';
import { startGitHubApi } from '../support/github-api.js';

test.each([
  [{}, undefined],
  [{ http_proxy: 'http://proxy.test' }, undefined],
  [{ HTTPS_PROXY: 'proxy.test:3128' }, 'http://proxy.test:3128'],
  [{ https_proxy: 'http://a.test', HTTPS_PROXY: 'http://b.test' }, 'http://a.test'],
  [{ https_proxy: 'http://a.test', no_proxy: '*' }, undefined],
  [{ https_proxy: 'http://a.test', NO_PROXY: 'other.test, .Acme.test' }, undefined],
  [{ https_proxy: 'http://a.test', no_proxy: 'repo.acme.test:443' }, undefined],
  [{ https_proxy: 'http://a.test', no_proxy: 'me.test,acme.test:80' }, 'http://a.test'],
])('with %j the proxy is %s', (env, proxy) => {
  expect(proxyFor('https://repo.acme.test', env)?.origin).toBe(proxy);
});

test('a proxy that cannot be used is named, and its password is not', () => {
  expect(() => proxyFor('https://acme.test', { https_proxy: 'socks5://a:secret@b' })).toThrow(
    /^(?!.*secret)https_proxy is not the address of an HTTP proxy/,
  );
});

test('the Packagist call goes through the proxy, with its login', async () => {
  const api = await startGitHubApi();
  const { host, port } = new URL(api.url);
  const tunnels = [];
  const proxy = http.createServer().on('connect', ({ url, headers }, client) => {
    tunnels.push([url, headers['proxy-authorization']]);
    const server = net.connect(port, '127.0.0.1').on('error', () => client.destroy());
    client.on('error', () => server.destroy()).write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(server).pipe(client);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  try {
    const env = { http_proxy: `http://me:p%40ss@127.0.0.1:${proxy.address().port}` };
    await queuePackagistUpdate({ url: api.url, user: 'ada', token: 't', repository: 'r', env });
    expect(tunnels).toEqual([[host, `Basic ${btoa('me:p@ss')}`]]);
    expect(api.packagistUpdates).toEqual([{ user: 'ada', repository: 'r' }]);
  } finally {
    proxy.close();
    await api.close();
  }
});
