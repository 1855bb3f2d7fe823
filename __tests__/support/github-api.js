import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { replyProblems, requestProblems, skeletonOf } from './github-openapi.js';

const DOCUMENTATION = 'https://docs.github.test/rest';
const WEB = 'https://github.test';

/**
 * A stand-in for GitHub's REST API and Packagist's update call, on loopback. It runs in the test's
 * own process, so start whatever talks to it asynchronously.
 *
 * `token` is the one token it accepts, or several. Without `packagist: { user, token }`, any
 * well-formed Packagist credentials pass.
 */
export async function startGitHubApi({ token, packagist } = {}) {
  const failures = [];
  const server = http.createServer(async (incoming, outgoing) => {
    try {
      send(outgoing, answer(await readRequest(incoming)));
    } catch (error) {
      api.violations.push(`${incoming.method} ${incoming.url}: ${error.stack}`);
      outgoing.writeHead(400).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const api = {
    url: `http://127.0.0.1:${server.address().port}`,
    /** `{ method, path, query, headers, body }` */
    requests: [],
    violations: [],
    hasPullRequests: true,
    /** Whether a published Release takes no more files. */
    isImmutable: false,
    /** `{ release, name, content, state }`, where `release` is one of `releases`. */
    assets: [],
    /** Whether the list of pull requests ignores its query, and has the newest first. */
    isCareless: false,
    /** `{ repository, tag, name, body, prerelease, draft, makeLatest, url }` */
    releases: [],
    /** As `addPull` returns them. */
    pulls: [],
    /** Gives `{ sha, verified }` for a commit that is asked for. A person's token gets none signed. */
    makeCommit: () => ({ sha: 'c'.repeat(40), verified: false }),
    /** `{ user, repository }` */
    packagistUpdates: [],

    /** Merged if it has a `mergeCommit`, else open, unless `state` says otherwise. With `isUnlisted` the list lags behind it. */
    addPull(fields) {
      const numbers = api.pulls.map((pull) => pull.number);
      const given = Object.entries(fields).filter(([, value]) => value !== undefined);
      const pull = {
        number: Math.max(0, ...numbers) + 1,
        title: 'A change',
        body: null,
        labels: [],
        commits: [],
        head: 'topic',
        base: 'main',
        state: fields.mergeCommit ? 'closed' : 'open',
        updatedAt: new Date(),
        ...Object.fromEntries(given),
      };
      pull.url = `${WEB}/${pull.repository}/pull/${pull.number}`;
      api.pulls.push(pull);
      return pull;
    },

    /**
     * Gives this reply to matching requests, `times` times or else always. The matcher is a part
     * of "METHOD /path", a pattern for that, or a function of the request. A string body is sent
     * as it is. With `stall` the reply never ends.
     */
    fail(matcher, { times = Infinity, ...reply }) {
      failures.push({ matcher, times, reply });
    },

    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      if (api.violations.length > 0) {
        throw new Error(`GitHub's API description was violated:\n${api.violations.join('\n')}`);
      }
    },
  };

  function answer(request) {
    api.requests.push(request);
    const label = `${request.method} ${request.path}`;
    const report = (problems) => api.violations.push(...problems.map((one) => `${label}: ${one}`));
    const injected = takeFailure(failures, request, label);
    if (label === 'POST /api/update-package')
      return injected ?? updatePackage(api, request, packagist);

    const route = findRoute(request);
    if (!route) {
      report(['the stand-in has no such operation']);
      return refusal(404, 'Not Found');
    }
    report(requestProblems(route, request));
    const given = request.headers.authorization?.replace(/^(token|bearer) /i, '');
    const reply =
      injected ??
      (given && [token ?? given].flat().includes(given)
        ? route.handle(api, { ...request, ...route.parameters, repository: route.repository })
        : refusal(401, 'Bad credentials'));
    const brokenOnPurpose = injected && (reply.status < 400 || typeof reply.body === 'string');
    if (!brokenOnPurpose) report(replyProblems(route, reply));
    return reply;
  }

  return api;
}

async function readRequest(incoming) {
  const { pathname, searchParams } = new URL(incoming.url, 'http://127.0.0.1');
  const bytes = await buffer(incoming);
  const isFile = incoming.headers['content-type'] === 'application/octet-stream';
  return {
    method: incoming.method,
    path: pathname,
    query: Object.fromEntries(searchParams),
    headers: incoming.headers,
    body: bytes.length > 0 && !isFile ? JSON.parse(bytes) : undefined,
    ...(isFile && { bytes }),
  };
}

function send(outgoing, { status, headers, body, stall }) {
  outgoing.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
  if (stall) outgoing.write('[');
  else outgoing.end(typeof body === 'string' ? body : JSON.stringify(body));
}

function takeFailure(failures, request, label) {
  const failure = failures.find(({ matcher, times }) => {
    if (times <= 0) return false;
    if (typeof matcher === 'function') return matcher(request);
    return typeof matcher === 'string' ? label.includes(matcher) : matcher.test(label);
  });
  if (!failure) return undefined;
  failure.times--;
  const { status = 200, body } = failure.reply;
  if (status < 400 || typeof body === 'string') return { ...failure.reply, status };
  return {
    ...failure.reply,
    body: { ...refusal(status, http.STATUS_CODES[status]).body, ...body },
  };
}

const ROUTES = [
  [
    'GET',
    '',
    (api) => ({
      status: 200,
      body: { ...skeletonOf('full-repository'), has_pull_requests: api.hasPullRequests },
    }),
  ],
  ['GET', '/pulls', listPulls],
  ['POST', '/pulls', createPull],
  ['GET', '/pulls/{pull_number}', getPull],
  ['PATCH', '/pulls/{pull_number}', updatePull],
  ['GET', '/commits/{commit_sha}/pulls', listPullsOfCommit],
  ['POST', '/git/commits', createCommit],
  ['GET', '/releases/tags/{tag}', getRelease],
  ['GET', '/releases', listReleases],
  ['POST', '/releases', createRelease],
  ['PATCH', '/releases/{release_id}', updateRelease],
  ['GET', '/releases/{release_id}/assets', listAssets],
  ['POST', '/releases/{release_id}/assets', uploadAsset],
  ['DELETE', '/releases/assets/{asset_id}', deleteAsset],
];

function findRoute(request) {
  for (const [method, ending, handle] of ROUTES) {
    const template = `/repos/{owner}/{repo}${ending}`;
    const match = RegExp(`^${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(request.path);
    if (!match || method !== request.method) continue;
    const parameters = Object.fromEntries(
      Object.entries(match.groups).map(([name, value]) => [name, decodeURIComponent(value)]),
    );
    const repository = `${parameters.owner}/${parameters.repo}`;
    return { method, template, handle, parameters, repository };
  }
}

function refusal(status, message, errors) {
  return { status, body: { message, errors, documentation_url: DOCUMENTATION } };
}

function invalid(resource, error) {
  return refusal(422, 'Validation Failed', [{ resource, code: 'custom', ...error }]);
}

function pullsIn(api, { repository }) {
  return api.pulls.filter((pull) => pull.repository === repository);
}

function listPulls(api, request) {
  if (!api.hasPullRequests) return refusal(404, 'Not Found');
  if (api.isCareless) return page(api, request, pullsIn(api, request).reverse());
  const { state = 'open', head, base, sort, direction } = request.query;
  const pulls = pullsIn(api, request)
    .filter((pull) => !pull.isUnlisted)
    .filter((pull) => state === 'all' || pull.state === state)
    .filter((pull) => !base || pull.base === base)
    .filter((pull) => !head?.includes(':') || `${request.owner}:${pull.head}` === head)
    .sort((a, b) => (sort === 'updated' && a.updatedAt - b.updatedAt) || a.number - b.number);
  const descending = direction ? direction === 'desc' : sort !== 'updated';
  return page(api, request, descending ? pulls.reverse() : pulls);
}

function listPullsOfCommit(api, request) {
  const has = (pull) => [pull.mergeCommit, ...pull.commits].includes(request.commit_sha);
  return page(api, request, pullsIn(api, request).filter(has));
}

function page(api, { path, query }, items, show = (pull) => showPull(pull, 'pull-request-simple')) {
  const size = Math.min(Number(query.per_page ?? 30), 100);
  const number = Number(query.page ?? 1);
  const next = `${api.url}${path}?${new URLSearchParams({ ...query, page: number + 1 })}`;
  return {
    status: 200,
    headers: items.length > number * size ? { link: `<${next}>; rel="next"` } : {},
    body: items.slice((number - 1) * size, number * size).map(show),
  };
}

function createPull(api, request) {
  const { head, base, title, body } = request.body;
  const same = (pull) => pull.state === 'open' && pull.head === head && pull.base === base;
  if (pullsIn(api, request).some(same)) {
    const message = `A pull request already exists for ${request.owner}:${head}.`;
    return invalid('PullRequest', { message });
  }
  if (body?.length > 65_536) return invalid('Issue', { message: 'body is too long' });
  const pull = api.addPull({ repository: request.repository, head, base, title, body });
  return { status: 201, body: showPull(pull, 'pull-request') };
}

function getPull(api, request) {
  const pull = pullsIn(api, request).find(({ number }) => number === Number(request.pull_number));
  return pull ? { status: 200, body: showPull(pull, 'pull-request') } : refusal(404, 'Not Found');
}

function updatePull(api, request) {
  const pull = pullsIn(api, request).find(({ number }) => number === Number(request.pull_number));
  if (!pull) return refusal(404, 'Not Found');
  if (request.body.body?.length > 65_536) return invalid('Issue', { message: 'body is too long' });
  Object.assign(pull, request.body, { updatedAt: new Date() });
  return { status: 200, body: showPull(pull, 'pull-request') };
}

function showPull(pull, schema) {
  const skeleton = skeletonOf(schema);
  return {
    ...skeleton,
    number: pull.number,
    state: pull.state,
    title: pull.title,
    body: pull.body || null,
    html_url: pull.url,
    user: pull.author ? { ...skeletonOf('simple-user'), login: pull.author } : skeleton.user,
    labels: pull.labels.map((name) => ({ ...skeletonOf(schema, 'labels'), name })),
    head: {
      ...skeleton.head,
      ref: pull.head,
      repo: { ...skeleton.head.repo, id: pull.isFromFork ? 2 : 1 },
    },
    base: { ...skeleton.base, ref: pull.base, repo: { ...skeleton.base.repo, id: 1 } },
    updated_at: pull.updatedAt.toISOString(),
    merged_at: pull.mergeCommit ? pull.updatedAt.toISOString() : null,
    // GitHub names its trial merge here while a pull request is not merged.
    merge_commit_sha: pull.mergeCommit ?? 'f'.repeat(40),
  };
}

function createCommit(api, { body }) {
  const { sha, verified } = api.makeCommit(body);
  const commit = skeletonOf('git-commit');
  return {
    status: 201,
    body: { ...commit, sha, verification: { ...commit.verification, verified } },
  };
}

/** A draft is not found by its tag, and is no obstacle to another Release. */
function findRelease(api, repository, tag) {
  return api.releases.find(
    (each) => each.repository === repository && each.tag === tag && !each.draft,
  );
}

function listReleases(api, request) {
  const releases = api.releases.filter(({ repository }) => repository === request.repository);
  return page(api, request, releases.reverse(), (each) => showRelease(api, each));
}

function getRelease(api, { repository, tag }) {
  const release = findRelease(api, repository, tag);
  return release ? { status: 200, body: showRelease(api, release) } : refusal(404, 'Not Found');
}

function createRelease(api, { repository, body: fields }) {
  const {
    tag_name: tag,
    name,
    body,
    prerelease = false,
    draft = false,
    make_latest: makeLatest = 'true',
  } = fields;
  if (findRelease(api, repository, tag)) {
    return invalid('Release', { code: 'already_exists', field: 'tag_name' });
  }
  if (body?.length > 125_000) return invalid('Release', { message: 'body is too long' });
  const url = releaseUrl({ repository, tag: draft ? `untagged-${api.releases.length}` : tag });
  api.releases.push({ repository, tag, name, body, prerelease, draft, makeLatest, url });
  return { status: 201, body: showRelease(api, api.releases.at(-1)) };
}

function releaseUrl({ repository, tag }) {
  return `${WEB}/${repository}/releases/tag/${encodeURI(tag)}`;
}

function showRelease(api, release) {
  const { tag, name = null, body = null, prerelease = false, url = releaseUrl(release) } = release;
  const id = api.releases.indexOf(release) + 1;
  return {
    ...skeletonOf('release'),
    ...{ id, tag_name: tag, name, body, prerelease, draft: release.draft ?? false, html_url: url },
    upload_url: `${api.url}/repos/${release.repository}/releases/${id}/assets{?name,label}`,
  };
}

function updateRelease(api, { release_id: id, body: { draft, make_latest: makeLatest = 'true' } }) {
  const release = api.releases[id - 1];
  Object.assign(release, { draft, makeLatest, url: releaseUrl(release) });
  return { status: 200, body: showRelease(api, release) };
}

function showAsset(api, asset) {
  const { name, content, state } = asset;
  const id = api.assets.indexOf(asset) + 1;
  // The description lists neither "starter" nor anything else for an upload that broke off.
  const shown = state === 'uploaded' ? state : 'open';
  return { ...skeletonOf('release-asset'), id, name, size: content.length, state: shown };
}

const assetsOf = (api, id) => api.assets.filter(({ release }) => release === api.releases[id - 1]);

function listAssets(api, request) {
  return page(api, request, assetsOf(api, request.release_id), (each) => showAsset(api, each));
}

function uploadAsset(api, { release_id: id, query: { name }, bytes }) {
  const release = api.releases[id - 1];
  if (api.isImmutable && !release.draft)
    return refusal(422, 'Cannot upload assets to an immutable release.');
  if (assetsOf(api, id).some((each) => each.name === name))
    return invalid('ReleaseAsset', { code: 'already_exists', field: 'name' });
  api.assets.push({ release, name, content: bytes, state: 'uploaded' });
  return { status: 201, body: showAsset(api, api.assets.at(-1)) };
}

function deleteAsset(api, { asset_id: id }) {
  api.assets[id - 1].release = undefined;
  return { status: 204 };
}

function updatePackage(api, { headers, body }, account) {
  const error = (status, message) => ({ status, body: { status: 'error', message } });
  if (headers['content-type'] !== 'application/json' || typeof body?.repository !== 'string') {
    return error(406, 'Missing or invalid payload');
  }
  const [, user, token] = /^Bearer ([^:]+):(.+)$/.exec(headers.authorization ?? '') ?? [];
  if (!user || (account && (account.user !== user || account.token !== token))) {
    return error(403, 'Invalid credentials');
  }
  api.packagistUpdates.push({ user, repository: body.repository });
  return { status: 202, body: { status: 'success', jobs: [`job-${api.packagistUpdates.length}`] } };
}
