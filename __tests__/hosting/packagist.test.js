import { UserError } from '../../src/errors.js';
import { queuePackagistUpdate } from '../../src/hosting/packagist.js';
import { startGitHubApi } from '../support/github-api.js';

const account = { user: 'ada', token: 'made-up-token' };
const repository = 'https://github.test/acme/shop';

let api;
beforeEach(async () => {
  api = await startGitHubApi({ packagist: account });
});
afterEach(() => api.close());

const queue = (settings) =>
  queuePackagistUpdate({
    url: `${api.url}/`,
    ...account,
    repository,
    timing: { second: 1 },
    ...settings,
  });

test('queues an update, through passing trouble', async () => {
  api.fail('POST', { status: 502, times: 1 });
  api.fail('POST', { status: 429, times: 1 });
  await queue();
  expect(api.packagistUpdates).toEqual([{ user: 'ada', repository }]);
});

test.each([
  [{ status: 404 }, /404.*Submit the repository.*packagist-user "ada"/, 1],
  [{ status: 403, body: { message: `No: ${account.token}` } }, /"No: \*\*\*".*packagist-token/, 1],
  [{ status: 200, body: '<html>' }, /does not confirm.*packagist-url/, 1],
  [{ status: 202, body: { status: 'error' } }, /does not confirm/, 1],
  [{ status: 301, headers: { location: '/elsewhere' } }, /301.*packagist-url/, 1],
  [{ status: 429, headers: { 'retry-after': '3600' } }, /429.*later/, 1],
  [{ status: 500 }, /500.*later/, 3],
])('explains %j', async (reply, message, requests) => {
  api.fail('POST', reply);
  const update = queue();
  await expect(update).rejects.toThrow(UserError);
  await expect(update).rejects.toThrow(message);
  expect(api.requests).toHaveLength(requests);
});

test('gives up on a reply that stalls', async () => {
  api.fail('POST', { stall: true });
  await expect(queue({ timing: { second: 1, timeout: 100 } })).rejects.toThrow(/no reply within/);
});

test('names a wrong setting without showing a secret', async () => {
  await expect(queue({ token: 'wrong' })).rejects.toThrow(/403.*packagist-token/);
  await expect(queue({ user: '' })).rejects.toThrow(/packagist-user setting is empty/);
  await expect(queue({ url: api.url.replace('//', '//a:b@') })).rejects.toThrow(
    'packagist-url is "http://***@127',
  );
});
