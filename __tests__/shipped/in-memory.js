import { memoize } from '../../src/concurrency.js';
import { problemsIn } from '../../src/checks/gate.js';
import { objectId, parseTree, serializeTree, toRaw } from '../../src/git/objects/formats.js';
import { Tree } from '../../src/git/tree/tree.js';
import { applyRules, withoutRepeats } from '../../src/checks/shipped/apply-rules.js';
import { Outlines } from '../../src/checks/shipped/code/outlines.js';
import { openPackage } from '../../src/checks/shipped/shipped-package.js';
import { parseVersion } from '../../src/version/version.js';

/** A file's content that stands for a symbolic link. */
export const linkTo = (target) => new URL(`link:${target}`);

/** Trees and files in memory, with a record of the files that were read. */
class MemoryObjects {
  #stored = new Map();
  read = [];

  tree = memoize((id) => new Tree(this, id));

  write(type, content) {
    const id = objectId('sha1', type, content);
    this.#stored.set(id, content);
    return id;
  }

  #putFile(content) {
    if (content instanceof URL) return { ...this.#putFile(content.pathname), mode: '120000' };
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    const bytes = Buffer.from(isRaw ? content : JSON.stringify(content, null, 2));
    return { mode: '100644', id: this.write('blob', bytes) };
  }

  putTree(files) {
    const entries = new Map();
    const folders = {};
    for (const [path, content] of Object.entries(files).sort(([a], [b]) => a.localeCompare(b))) {
      const [name, ...rest] = path.split('/');
      if (content === null) continue;
      if (rest.length === 0) entries.set(name, this.#putFile(content));
      else folders[name] = { ...folders[name], [rest.join('/')]: content };
    }
    for (const [name, inner] of Object.entries(folders))
      entries.set(name, { mode: '40000', id: this.putTree(inner) });
    const named = [...entries].map(([name, entry]) => ({ ...entry, rawName: toRaw(name) }));
    return this.write('tree', serializeTree(named));
  }

  async entries(id) {
    return parseTree(this.#stored.get(id), 'sha1');
  }

  async blob(id) {
    this.read.push(this.#stored.get(id).toString());
    return this.#stored.get(id);
  }
}

/**
 * Judges a project whose every manifest is a package, mirrored unless it is the root. `releases` has
 * the changes of each release, the last one last, and `change` what has come since. `null` deletes a file.
 */
export async function judge(releases, change, { next, exclude = [], built = [], ...options } = {}) {
  const objects = new MemoryObjects();
  const outlines = new Outlines();
  let files = {};
  const commit = async (changes, excluded) => {
    files = { ...files, ...changes };
    const tree = objects.tree(objects.putTree(files));
    const opened = Object.keys(files).flatMap((file) => {
      const [, folder = '.', name] = /^(?:(.*)\/)?(composer|package)\.json$/.exec(file) ?? [];
      const type = name === 'package' ? 'npm' : name;
      const mirror = folder === '.' ? undefined : { exclude: excluded };
      return type ? openPackage({ tree, path: '.', folder, mirror }, type, { outlines }) : [];
    });
    return (await Promise.all(opened)).filter(Boolean);
  };
  const history = [];
  for (const [version, changes] of Object.entries(releases))
    history.push({ version: parseVersion(version), packages: await commit(changes, []) });
  const present = await commit(change, exclude);

  const last = history.at(-1);
  const named = (packages, { name }) => packages?.find((each) => each.name === name);
  const rootIn = (packages) => packages?.find(({ folder }) => folder === '.');
  const candidate = (now) => ({
    now,
    then: named(last?.packages, now),
    last: last?.version,
    next: next && parseVersion(next),
    lines: [],
    isInQuestion: () => true,
    siblings: present.filter((each) => each !== now),
    siblingThen: async (sibling) => named(last?.packages, sibling),
    root: rootIn(present),
    rootThen: async () => rootIn(last?.packages),
    releasesOf: async (sibling) => ({
      past: history.map(({ version, packages }) => ({
        version,
        tree: async () => undefined,
        open: async () => named(packages, sibling),
      })),
      next: next && parseVersion(next),
    }),
    isUnbuilt: (path) => built.some((each) => path.startsWith(each)),
    isOnDisk: () => false,
  });
  const rethrow = (error) => {
    throw error;
  };
  const results = present.map(async (now) => ({
    folder: now.folder,
    findings: await applyRules(candidate(now), options, rethrow),
  }));
  const problems = problemsIn(withoutRepeats(await Promise.all(results)), options);
  return {
    problems,
    places: problems.map(({ rule, file }) => `${rule} ${file}`),
    messages: problems.map(({ message }) => message),
    read: objects.read,
  };
}

/** The manifest of `acme/<name>`, whose classes are in `src/`. */
export function library(name, fields = {}) {
  const prefix = `Acme\\${name[0].toUpperCase()}${name.slice(1)}\\`;
  return { name: `acme/${name}`, autoload: { 'psr-4': { [prefix]: 'src/' } }, ...fields };
}

export const php = (namespace, code) => `<?php\nnamespace Acme\\${namespace};\n${code}\n`;

/** Each declaration in a file of its own, named after it. */
export function classes(code) {
  const files = code
    .split(' | ')
    .filter(Boolean)
    .map((each) => {
      const [, name] = /(?:class|interface|trait|enum) (\w+)/.exec(each);
      return [`src/${name}.php`, php('Lib', each)];
    });
  return Object.fromEntries(files);
}

/** Judges a library whose declarations have changed from one set to another. */
export function between(before, after, { last = '1.4.1', fields, ...options } = {}) {
  const old = classes(before);
  const deleted = Object.fromEntries(Object.keys(old).map((file) => [file, null]));
  const release = { [last]: { 'composer.json': library('lib', fields), ...old } };
  return judge(release, { ...deleted, ...classes(after) }, { next: '1.4.2', ...options });
}
