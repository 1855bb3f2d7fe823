import { discoverProject } from '../../src/project/discover.js';
import { readLayout } from '../../src/project/layout.js';
import { versionedManifests } from '../../src/project/project.js';
import { readSettings } from '../../src/settings/read-settings.js';
import { parseDeclaration } from '../../src/version/next-version.js';
import { PLAIN_TAGS } from '../../src/version/tag-names.js';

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
    kind: (path) => (path in contents ? 'file' : below(path).length > 0 ? 'folder' : undefined),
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

/** What the planner is given for a project in memory. The first of `tags` is the last release. */
export async function factsOf({ files, values, tags = ['v1.2.3'], linked = {}, ...rest }) {
  const tree = filesOf(files);
  const project = await discoverProject(tree, await layoutOf(values));
  const refs = refsOf(tags);
  const all = PLAIN_TAGS.versionTags(tags).map((tag) => ({ ...tag, ...refs.tags.get(tag.name) }));
  const last = all.find(({ name }) => name === tags[0]);
  const manifests = versionedManifests(project);
  const changelog = await tree.read('CHANGELOG.md');
  const others = Object.entries(linked).map(([path, own]) => ({
    path,
    commit: HEAD,
    branch: 'main',
    refs: refsOf(own),
  }));
  const facts = {
    project,
    commit: HEAD,
    tags: { all, last },
    versions: {
      last: last?.version,
      earlier: all.map(({ version }) => version),
      declarations: manifests.flatMap(
        ({ file, data }) => parseDeclaration(file, data.version ?? '') ?? [],
      ),
    },
    checkouts: [{ path: '.', commit: HEAD, branch: 'main', refs }, ...others],
    editable: { manifests, versionFiles: [], contents: new Map() },
    changelog: changelog && { file: 'CHANGELOG.md', bytes: changelog },
    history: {
      changes: [{ title: 'fix: a leak', kind: 'fix', commit: HEAD, pull: 7 }],
      previousTag: last?.name,
    },
    today: '2026-01-02',
    ...rest,
  };
  return { facts, settings: settingsOf(values).settings };
}
