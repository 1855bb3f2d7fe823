import { nameInTheWay } from '../../src/git/refs.js';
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
