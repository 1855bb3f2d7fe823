import { releasableGroups, tagNamesOf } from '../../src/plan/groups.js';
import { discoverProject } from '../../src/project/discover.js';
import { readLayout } from '../../src/project/layout.js';
import { versionedManifests } from '../../src/project/project.js';
import { readChangelog } from '../../src/find-plan/release-facts.js';
import { readSettings } from '../../src/settings/read-settings.js';
import { parseDeclaration } from '../../src/version/next-version.js';
import { parseVersion } from '../../src/version/version.js';

export const HEAD = 'a'.repeat(40);

/** Files in memory. Objects are written as JSON. */
export function filesOf(contents) {
  const below = (folder) =>
    Object.keys(contents)
      .filter((file) => folder === '.' || file.startsWith(`${folder}/`))
      .map((file) => (folder === '.' ? file : file.slice(folder.length + 1)).split('/')[0]);
  const bytesOf = (content) =>
    Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 4));
  return {
    kind(path) {
      if (path in contents) return 'file';
      return below(path).length > 0 ? 'folder' : undefined;
    },
    list: (folder) => [...new Set(below(folder))],
    read: async (file) => (file in contents ? bytesOf(contents[file]) : undefined),
  };
}

/** Each tag sits on a commit that is named after it. */
export function refsOf(tags = [], branches = { main: HEAD }) {
  return {
    defaultBranch: 'main',
    branches: new Map(Object.entries(branches)),
    tags: new Map(tags.map((name) => [name, { object: name, commit: name }])),
  };
}

function settingsOf(values = {}) {
  return readSettings({ values, describe: String }, undefined);
}

export function layoutOf(values) {
  return readLayout(settingsOf(values), {
    root: '/project',
    folder: '/project',
    serverUrl: 'https://github.com',
  });
}

/** A group's last release is the first of its tags. */
function groupFactsOf(group, refs, settings, proposed) {
  const names = [...refs.tags.keys()];
  const all = tagNamesOf(group, settings)
    .versionTags(names)
    .map((tag) => ({ ...tag, ...refs.tags.get(tag.name) }));
  const last = names.map((name) => all.find((tag) => tag.name === name)).find(Boolean);
  const versions = {
    last: last?.version,
    earlier: all.map(({ version }) => version),
    declarations: versionedManifests(group).flatMap(
      ({ file, data }) => parseDeclaration(file, data.version ?? '') ?? [],
    ),
  };
  return { group, tags: { all, last, lines: [] }, versions, proposed, devVersions: [] };
}

/** What the planner is given for a project in memory. */
export async function factsOf(scene) {
  const { files, values, tags = ['v1.2.3'], linked = {}, branch = 'main', proposed, runId } = scene;
  const { settings } = settingsOf(values);
  const tree = filesOf(files);
  const project = await discoverProject(tree, await layoutOf(values));
  const refs = refsOf(tags);
  const groups = releasableGroups(project, settings).map((group) =>
    groupFactsOf(group, refs, settings, proposed),
  );
  const changelog = await readChangelog(tree, '.', 'CHANGELOG.md');
  const changes = [{ title: 'fix: a leak', kind: 'fix', commit: HEAD, pull: 7 }];
  const others = Object.entries(linked).map(([path, own]) => ({
    path,
    commit: HEAD,
    branch: 'main',
    refs: refsOf(own),
  }));
  const contents = await Promise.all(
    Object.keys(files).map(async (file) => [file, await tree.read(file)]),
  );
  const facts = {
    project,
    commit: HEAD,
    groups,
    checkouts: [{ path: '.', commit: HEAD, branch, refs }, ...others],
    editable: { manifests: versionedManifests(project), contents: new Map(contents) },
    notes: new Map(
      groups.map(({ group, tags: { last } }) => [
        group.name,
        { changelog, history: { changes, previousTag: last?.name } },
      ]),
    ),
    today: '2026-01-02',
    runId,
  };
  return { facts, settings };
}

/** A decision for a version, or for one per group by its name, as in `{ core: '2.0.0' }`. */
export function decisionFor({ groups }, versions) {
  return groups.flatMap((facts) => {
    const { group } = facts;
    const text = typeof versions === 'string' ? versions : versions[group.name ?? 'main'];
    return text ? [{ group, facts, version: parseVersion(text), reason: 'Asked for.' }] : [];
  });
}
