import { trustedUploadUrl } from '../../src/hosting/upload.js';
import { UserError } from '../../src/errors.js';
import { HostedRepository } from '../../src/hosting/hosted-repository.js';
import { GITHUB } from '../../src/hosting/github.js';
import { startGitHubApi } from '../support/github-api.js';

const token = 'made-up-token';
const repository = 'acme/shop';
const EVER = new Date(0);
const release = {
  tag: 'core/v1.0.0',
  body: 'Notes',
  prerelease: false,
  latest: true,
  moreUrl: 'https://github.test/more',
};
const draft = { head: 'release/main', base: 'main', title: 'Release 1.0.0', body: 'a\nb' };

let api, waits;
beforeEach(async () => {
  api = await startGitHubApi({ token });
  waits = [];
});
afterEach(() => api.close());

const github = (settings) =>
  new HostedRepository({
    host: GITHUB,
    apiUrl: api.url,
    token,
    tokenSetting: 'token',
    repository,
    onWait: (message) => waits.push(message),
    timing: { second: 0.1 },
    ...settings,
  });
const methods = () => api.requests.map(({ method }) => method).join(' ');

async function failureOf(promise) {
  await expect(promise).rejects.toThrow(UserError);
  const { message } = await promise.catch((error) => error);
  expect(message).not.toContain(token);
  return message;
}

describe('reading pull requests', () => {
  test('gives only the merged ones of this repository', async () => {
    const merged = {
      number: 7,
      title: 'feat: carts',
      labels: ['release:minor'],
      mergeCommit: 'a1',
    };
    api.addPull({ repository, ...merged, commits: ['c1'] });
    api.addPull({ repository, state: 'closed', commits: ['c1'] });
    api.addPull({ repository, commits: ['c1'] });
    api.addPull({ repository: 'acme/other', mergeCommit: 'c1' });
    expect(await github().mergedPullRequests(EVER)).toEqual([{ ...merged, branch: 'topic' }]);
    expect(await github().countRebased(7, [{ id: 'c1' }, { id: 'c2' }])).toBe(1);
    expect(await github().countRebased(8, [{ id: 'c1' }])).toBe(0);
  });

  test('pages only as far back as it must', async () => {
    for (let day = 1; day <= 320; day++) {
      api.addPull({ repository, mergeCommit: `c${day}`, updatedAt: new Date(2020, 0, day) });
    }
    const pulls = await github().mergedPullRequests(new Date(2020, 0, 171));
    expect([pulls.length, pulls[0].number, pulls.at(-1).number]).toEqual([150, 320, 171]);
    expect(methods()).toBe('GET GET');
  });

  test('finds an old one that was merged late, in a list that ignores the order', async () => {
    api.isCareless = true;
    for (let day = 1; day <= 120; day++) {
      const updatedAt = new Date(day % 100 === 1 ? 2021 : 2020, 0, day);
      api.addPull({ repository, mergeCommit: `c${day}`, updatedAt });
    }
    const pulls = await github().mergedPullRequests(new Date(2021, 0, 1));
    expect(pulls.map(({ number }) => number)).toEqual([101, 1]);
  });

  test('takes none but its own for the release pull request, in a list that ignores the filters', async () => {
    api.isCareless = true;
    const { head, base } = draft;
    const own = api.addPull({ repository, head, base });
    for (const other of [
      { isFromFork: true },
      { head: 'topic' },
      { base: '1.x' },
      { state: 'closed' },
    ])
      api.addPull({ repository, head, base, ...other });
    expect(await github().openPullRequest(head, base)).toEqual({ number: 1, url: own.url });
    own.state = 'closed';
    expect(await github().openPullRequest(head, base)).toBeUndefined();
  });

  test('keeps the token on its own host whatever a link says, and stops at a loop', async () => {
    const elsewhere = await startGitHubApi({ token });
    const link = `<${elsewhere.url}/repos/acme/shop/pulls?page=2>; rel="next"`;
    api.fail('GET', { body: [], headers: { link } });
    const message = await failureOf(github().mergedPullRequests(EVER));
    await elsewhere.close();
    expect(message).toMatch(/malformed/);
    expect([api.requests.length, elsewhere.requests.length]).toEqual([2, 0]);
  });
});

describe('the release pull request', () => {
  test('is opened, left alone, updated and closed', async () => {
    api.addPull({ repository, head: 'other' });
    expect(await github().openPullRequest(draft.head, 'main')).toBeUndefined();
    const link = await github().savePullRequest(draft);
    expect(link).toEqual({ number: 2, url: 'https://github.test/acme/shop/pull/2' });
    expect(await github().openPullRequest(draft.head, 'main')).toEqual(link);

    api.pulls[1].body = 'a\r\nb\r\n';
    await github().savePullRequest(draft);
    expect(methods()).not.toContain('PATCH');

    expect(await github().savePullRequest({ ...draft, title: 'Release 2.0.0' })).toEqual(link);
    await github().closePullRequest(2);
    expect(api.pulls).toMatchObject([
      { state: 'open' },
      { title: 'Release 2.0.0', state: 'closed' },
    ]);
  });

  test('is updated when another run opened it first', async () => {
    api.addPull({ repository, head: draft.head });
    api.fail('GET', { body: [], times: 1 });
    expect((await github().savePullRequest(draft)).number).toBe(1);
    expect(methods()).toBe('GET POST GET PATCH');
    expect(api.pulls).toMatchObject([draft]);
  });

  test.each(['', 'x'])('has a long body cut between characters, after %j', async (start) => {
    await github().savePullRequest({ ...draft, body: start + '😀'.repeat(40_000) });
    expect(api.pulls[0].body).toMatch(/😀\n\n… The rest/u);
    expect(api.pulls[0].body.length).toBeGreaterThan(65_000);
  });

  test('names the setting that forbids it', async () => {
    const message = 'GitHub Actions is not permitted to create or approve pull requests.';
    api.fail('POST', { status: 403, body: { message } });
    expect(await failureOf(github().savePullRequest(draft))).toContain(
      '"Allow GitHub Actions to create and approve pull requests"',
    );
  });
});

describe('a Release', () => {
  const url = 'https://github.test/acme/shop/releases/tag/core/v1.0.0';

  test('is created once', async () => {
    expect(await github().ensureRelease(release)).toEqual({ url, created: true });
    expect(await github().ensureRelease(release)).toEqual({ url, created: false });
    expect(methods()).toBe('GET POST GET');
    const { tag, body } = release;
    expect(api.requests[1].body).toEqual({
      tag_name: tag,
      name: tag,
      body,
      prerelease: false,
      make_latest: 'true',
    });
  });

  test.each([{ latest: false }, { prerelease: true }])(
    'is not the latest with %j',
    async (kind) => {
      await github().ensureRelease({ ...release, ...kind });
      expect(api.releases).toMatchObject([{ makeLatest: 'false', prerelease: !!kind.prerelease }]);
    },
  );

  test('is accepted when it appears between the look and the request', async () => {
    api.releases.push({ repository, tag: release.tag });
    api.fail('GET', { status: 404, times: 1 });
    expect(await github().ensureRelease(release)).toEqual({ url, created: false });
  });

  describe('as a draft', () => {
    const ensureDraft = () => github().ensureRelease({ ...release, draft: true });
    const add = (count, fields) => {
      for (let index = 0; index < count; index++)
        api.releases.push({ repository, tag: `v0.0.${index}`, ...fields });
    };

    test('is made once, and found behind other drafts and after it is published', async () => {
      const { url: address } = await ensureDraft();
      expect(api.requests.at(-1).body).toEqual({
        tag_name: release.tag,
        name: release.tag,
        body: 'Notes',
        prerelease: false,
        draft: true,
      });
      add(100, { draft: true });
      expect(await ensureDraft()).toEqual({ url: address, created: false });
      api.releases[0].draft = false;
      expect((await ensureDraft()).created).toBe(false);
    });

    test('costs one page of a long list where the tag is new', async () => {
      add(101);
      await github().ensureRelease({ ...release, draft: true, isTagNew: true });
      expect(methods()).toBe('GET GET POST');
    });

    test('is not made twice when the reply is lost', async () => {
      const isCarriedOut = ({ method }) =>
        method === 'POST' && api.releases.push({ repository, tag: release.tag, draft: true });
      api.fail(isCarriedOut, { status: 502, times: 1 });
      expect((await ensureDraft()).created).toBe(true);
      expect(api.releases).toHaveLength(1);
    });

    test('is tried three times', async () => {
      api.fail('POST', { status: 502 });
      await expect(ensureDraft()).rejects.toThrow(/502.*Retrying did not help/);
      expect(methods()).toBe('GET GET POST GET POST GET POST');
    });
  });

  test('has a long body cut after a line, with a link', async () => {
    await github().ensureRelease({ ...release, body: '- a change\n'.repeat(20_000) });
    expect(api.releases[0].body).toMatch(
      /- a change\n\n… \[Read the rest\]\(https:\/\/github.test\/more\)$/,
    );
  });

  test.each([
    [401, {}, /401.*split-token is wrong or has expired/],
    [
      403,
      { message: `Not for ${token}` },
      /403 "Not for \*\*\*".*split-token the permission "contents: write"/,
    ],
    [403, { message: 'Repository was archived so is read-only.' }, /Unarchive the repository/],
    [404, {}, /"acme\/shop".*404.*repository's name/],
    [422, { errors: [{ code: 'invalid', field: 'tag_name' }] }, /422.*tag_name invalid/],
    [422, { message: 'tag_name was used by an immutable release' }, /higher version/],
  ])('explains %i %j without retrying', async (status, body, message) => {
    api.fail('POST', { status, body });
    expect(await failureOf(github({ tokenSetting: 'split-token' }).ensureRelease(release))).toMatch(
      message,
    );
    expect(methods()).toBe('GET POST');
  });
});

describe('trouble', () => {
  const reading = (settings) => github(settings).mergedPullRequests(EVER);
  const quota = (reset) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) });

  test('server errors are retried, but not for ever', async () => {
    api.fail('GET', { status: 502, body: '<html>', times: 2 });
    expect(await reading()).toEqual([]);
    api.fail('GET', { status: 503 });
    expect(await failureOf(reading())).toMatch(/503.*Run again/);
    expect(api.requests).toHaveLength(3 + 4);
  });

  test.each([
    [{ status: 429, headers: { 'retry-after': '7' } }, [7, 7]],
    [{ status: 403, headers: { 'retry-after': '9', ...quota(4e9) } }, [9, 9]],
    [{ status: 403, body: { message: 'You have exceeded a secondary rate limit.' } }, [60, 120]],
    [{ status: 429 }, [60, 120]],
    [{ status: 403, headers: quota(1) }, [0, 0]],
  ])('waits out %j', async (reply, seconds) => {
    api.fail('GET', { ...reply, times: 2 });
    expect(await reading()).toEqual([]);
    expect(waits).toEqual(seconds.map((wait) => expect.stringContaining(`waiting ${wait} s`)));
  });

  test('gives the reset time instead of waiting long', async () => {
    api.fail('GET', { status: 403, headers: quota(2_100_000_000) });
    expect(await failureOf(reading())).toMatch(/rate limit.*after 2036-07-18T13:20:00Z/);
    expect(waits).toEqual([]);
  });

  test.each([
    [{ 'retry-after': '120' }, 2],
    [quota(1), 4],
  ])('gives up on a limit that stays: %j', async (headers, times) => {
    api.fail('GET', { status: 429, headers });
    expect(await failureOf(reading())).toMatch(/rate limit/);
    expect(waits).toHaveLength(times);
  });

  test.each([
    { body: '' },
    { status: 204 },
    { body: '[{"num' },
    { body: {} },
    { body: [{ number: 1 }] },
  ])('does not take %j for an answer', async (reply) => {
    api.fail('GET', reply);
    expect(await failureOf(reading())).toMatch(/empty or malformed/);
    expect(await failureOf(github().ensureRelease(release))).toMatch(/empty or malformed/);
  });

  test('a reply that stalls is given up', async () => {
    api.fail('GET', { stall: true });
    const message = await failureOf(reading({ timing: { second: 0.1, timeout: 100 } }));
    expect(message).toMatch(/no reply within 0.1 s.*GITHUB_API_URL/);
  });

  test('wrong settings are named', async () => {
    expect(await failureOf(reading({ token: 'other' }))).toMatch(/401 "Bad credentials"/);
    expect(() => github({ token: 'a\nb' })).toThrow(/^The token setting is empty or/);
    expect(() => github({ repository: 'shop' })).toThrow(/owner\/name/);
    expect(() => github({ apiUrl: 'api' })).toThrow(/GITHUB_API_URL is "api"/);
  });
});

test("the stand-in objects to requests that GitHub's description does not allow", async () => {
  const strict = await startGitHubApi({ token });
  const body = JSON.stringify({ tag_name: 'v1', make_latest: true, colour: 'red' });
  await fetch(`${strict.url}/repos/a/b/releases?x=1`, { method: 'POST', body });
  await expect(strict.close()).rejects.toThrow(
    /not pinned[^]*parameter x[^]*make_latest must be string[^]*field colour/,
  );
});

test.each([
  ['https://uploads.github.com/r/assets{?name}', 'https://api.github.com', true],
  ['https://uploads.acme.ghe.com/r/assets', 'https://api.acme.ghe.com', true],
  ['https://git.example.com/api/uploads/r', 'https://git.example.com/api/v3', true],
  ['http://uploads.github.com/r/assets', 'https://api.github.com', false],
  ['https://uploads.example.com/r/assets', 'https://api.github.com', false],
])('%s gets the token of %s: %s', (named, apiUrl, isTrusted) => {
  expect(trustedUploadUrl(named, apiUrl) !== undefined).toBe(isTrusted);
});
