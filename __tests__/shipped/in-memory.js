import { createHash } from 'node:crypto';
import { applyRules, withoutRepeats } from '../../src/shipped/apply-rules.js';
import { Outlines } from '../../src/shipped/code/outlines.js';
import { openPackage } from '../../src/shipped/shipped-package.js';
import { parseVersion } from '../../src/version/version.js';

/** A file's content that stands for a symbolic link. */
export const linkTo = (target) => new URL(`link:${target}`);

/** Trees and files in memory, with a record of the files that were read. */
class MemoryObjects {
  #stored = new Map();
  read = [];

  #put(value, identity) {
    const id = createHash('sha1').update(identity).digest('hex');
    this.#stored.set(id, value);
    return id;
  }

  #putFile(content) {
    if (content instanceof URL) return { ...this.#putFile(content.pathname), mode: '120000' };
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    const bytes = Buffer.from(isRaw ? content : JSON.stringify(content, null, 2));
    return { mode: '100644', id: this.#put(bytes, bytes) };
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
    return this.#put(entries, `tree ${JSON.stringify([...entries])}`);
  }

  async tree(id) {
    return this.#stored.get(id);
  }

  async blob(id) {
    this.read.push(this.#stored.get(id).toString());
    return this.#stored.get(id);
  }

  async links(id) {
    const found = [...this.#stored.get(id)].map(async ([name, { mode, id }]) => {
      if (mode === '40000') return (await this.links(id)).map((path) => `${name}/${path}`);
      return mode === '120000' ? [name] : [];
    });
    return (await Promise.all(found)).flat();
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
    const snapshot = { objects, tree: objects.putTree(files), path: '.', outlines };
    const opened = Object.keys(files).flatMap((file) => {
      const [, folder = '.', name] = /^(?:(.*)\/)?(composer|package)\.json$/.exec(file) ?? [];
      const type = name === 'package' ? 'npm' : name;
      const mirror = folder === '.' ? undefined : { exclude: excluded };
      return type ? openPackage(snapshot, { type, folder, mirror }) : [];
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
    siblings: present.filter((each) => each !== now),
    siblingThen: async (sibling) => named(last?.packages, sibling),
    root: rootIn(present),
    rootThen: async () => rootIn(last?.packages),
    releasesOf: async (sibling) => ({
      past: history.map(({ version, packages }) => ({
        version,
        prefetch: async () => undefined,
        open: async () => named(packages, sibling),
      })),
      next: next && parseVersion(next),
    }),
    plannedConstraint: () => undefined,
    isUnbuilt: (path) => built.some((each) => path.startsWith(each)),
    isOnDisk: () => false,
  });
  const rethrow = (error) => {
    throw error;
  };
  const results = present.map(async (now) => ({
    folder: now.folder,
    problems: await applyRules(candidate(now), options, rethrow),
  }));
  const problems = withoutRepeats(await Promise.all(results));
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
