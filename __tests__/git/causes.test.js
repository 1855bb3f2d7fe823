import { nameInTheWay } from '../../src/git/refs.js';
import { pauseAfter } from '../../src/git/remote/connection.js';
import { RemoteError } from '../../src/git/remote/remote-error.js';
import { BY_SETTING_NAME } from '../../src/reporter.js';

const refused = (ref, reason) => `!\t1a2b:refs/${ref}\t[remote rejected] (${reason})\n`;
const branch = (reason) => refused('heads/main', reason);
const tag = (reason) => refused('tags/v1.0.0', reason);
const rule = (ref, text) =>
  `remote: error: GH013: Repository rule violations found for refs/${ref}.\nremote: - ${text}\n`;
const ATOMIC = 'atomic transaction failed';
const WORKFLOW = 'refusing to allow a GitHub App to create or update workflow `a.yml`';
const failure = (output, role = 'origin') =>
  new RemoteError(
    { label: 'It', role, source: 'token', isSsh: false, wording: BY_SETTING_NAME },
    output,
  );

// prettier-ignore
test.each([
  ['unexplained', false, branch(ATOMIC) + tag(ATOMIC), /without naming a rule/],
  ['unexplained', false, branch('failed to update ref'), /without naming a rule/],
  ['declined', false, branch(ATOMIC) + tag('hook declined'), /a rule of its own/],
  ['transient', true, branch('failure') + tag(ATOMIC), /could not be reached/],
  ['overtaken', false, branch("cannot lock ref 'refs/heads/main': is at 1a but expected 2b"), /other commits/],
  ['locked', true, branch("cannot lock ref 'a': Unable to create 'a.lock': File exists."), /stale lock/],
  ['name-clash', false, branch("cannot lock ref 'a/b': 'a' exists; cannot create 'a/b'"), /Rename/],
  ['workflow-check', true, tag('Unable to determine if workflow can be created or updated due to timeout'), /ran out of time/],
  ['workflows', false, branch(WORKFLOW) + tag(ATOMIC), /in token\. Set token .* Workflows: write/],
  ['workflows', false, tag(WORKFLOW), /version set to a higher one.*Or set token/],
  ['signatures', false, rule('heads/main', 'Commits must have verified signatures.'), /Set signing-key/],
  ['private-email', false, 'remote: error: GH007: Your push would publish a private email address.', /Set author/],
  ['burnt-tag', false, rule('tags/v1.0.0', 'tag_name was used by an immutable release'), /version to a higher/],
  ['tag-rule', false, rule('tags/v1.0.0', 'Cannot create ref due to creations being restricted.'), /bypass list.*immutable release.*higher/],
  ['archived', false, 'remote: This repository was archived so it is read-only.\nerror: 403', /Unarchive/],
])('%s (retried: %s) is told from %j', (kind, mayPass, output, remedy) => {
  const error = failure(output);
  expect([error.kind, error.mayPass]).toEqual([kind, mayPass]);
  expect(error.message.split('\n')[0]).toMatch(remedy);
});

test.each([
  ['error: 403', []],
  ['error: 502', [0.5, 1, 2, 4, 8]],
  ['error: 503', [0.5, 1, 2, 4, 8, 16, 32, 56.5]],
  ['error: 429', [10, 20, 40, 50]],
  ['error: 429\nRetry-After: soon', [10, 20, 40, 50]],
  ['error: 429\nRetry-After: 60', [60, 60]],
  ['error: 503\nRetry-After: 50', [50, 50]],
  ['error: 429\nRetry-After: 121', []],
])('within 120 s, a lasting %j is tried again after %j', (output, expected) => {
  const pauses = [];
  for (let left = 120; ; left -= pauses.at(-1)) {
    const pause = pauseAfter(failure(output), {
      retries: pauses.length,
      left,
      timeoutSeconds: 120,
    });
    if (pause === undefined) break;
    pauses.push(pause);
  }
  expect(pauses).toEqual(expected);
});

test('a mirror that wants signatures is told that history has none', () => {
  const output = rule('heads/main', 'Commits must have verified signatures.');
  expect(failure(output, 'mirror').message).toContain('split-mode to snapshot');
});

test.each([
  ['next/2.0', ['main', 'next'], 'next'],
  ['next', ['next/2.0'], 'next/2.0'],
  ['next/2.0', ['next/2.0', 'next/2', 'nex'], undefined],
])('%s beside %j is blocked by %s', (name, existing, other) => {
  expect(nameInTheWay(name, existing)).toBe(other);
});
