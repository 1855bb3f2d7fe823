import path from 'node:path';
import { quote, UserError } from '../../errors.js';
import { asObject } from '../../manifest/json-values.js';
import {
  isJsonObject,
  JsonSyntaxError,
  readJson,
  type JsonObject,
  type JsonValue,
} from '../../manifest/json.js';
import type { UnchangedPolicy } from '../../settings/choices.js';

export interface ImportedTarget {
  folder: string;
  /** `owner/name` on github.com, otherwise the URL. */
  repository: string;
  branch?: string;
  exclude?: string[];
}

export interface Imported {
  targets: ImportedTarget[];
  unchanged?: UnchangedPolicy;
  /** One sentence for each thing that was left behind. */
  notCarriedOver: string[];
}

/** Another tool's entry, with its values not yet checked. */
type ImportedEntry = Partial<Record<keyof ImportedTarget, JsonValue>>;

const GITHUB_ADDRESS =
  /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?github\.com(?::22\/|[:/])([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/i;

const TAG_SKIP = new Map<string, UnchangedPolicy>([
  ['patch', 'skip-patch'],
  ['minor', 'skip'],
  ['major', 'skip'],
]);

const INSTEAD = new Map([
  ['dependencies-must-satisfy', 'a release checks the constraints between its packages itself'],
  ['git_constraint', 'try the first split with dry-run, to see that each mirror can be continued'],
  ['origins', 'the workflow that runs split chooses the branches and tags'],
  ['tag_skip', 'the setting unchanged skips tags, for all packages alike'],
]);

/** From frankdejonge/use-subsplit-publish's `config.subsplit-publish.json`. */
export function importSubsplitPublish(text: string): Imported {
  const file = 'config.subsplit-publish.json';
  const { 'sub-splits': splits, ...rest } = readConfig(text, file);
  if (!Array.isArray(splits)) throw unreadable(file, 'it has no "sub-splits" list');

  // That tool gives an unchanged package no tag.
  const imported: Imported = { targets: [], unchanged: 'skip', notCarriedOver: [] };
  for (const [index, split] of splits.entries()) {
    const { name, directory, target, 'target-branch': branch, ...others } = asObject(split);
    const place = `${file}, ${typeof name === 'string' ? quote(name) : `entry ${index + 1}`}`;
    add(imported, place, { folder: directory, repository: target, branch });
    leaveOut(imported, place, others);
  }
  leaveOut(imported, file, rest);
  return imported;
}

/** From `splitsh.json`, which usually names its mirrors without their `owner`. */
export function importSplitsh(text: string, options: { owner?: string } = {}): Imported {
  const file = 'splitsh.json';
  const { subtrees, targets, organization, defaults, ...rest } = readConfig(text, file);
  if (!isJsonObject(subtrees)) throw unreadable(file, 'it has no "subtrees" object');
  const owner = typeof organization === 'string' ? organization : options.owner;
  const addresses = new Map(Object.entries(asObject(targets)));
  const { branch: defaultBranch, tag_skip: skip, ...otherDefaults } = asObject(defaults);
  const unchanged = typeof skip === 'string' ? TAG_SKIP.get(skip) : undefined;

  const imported: Imported = { targets: [], ...(unchanged && { unchanged }), notCarriedOver: [] };
  if (skip && !unchanged) leaveOut(imported, file, { tag_skip: skip });
  for (const [name, subtree] of Object.entries(subtrees)) {
    const place = `${file}, ${quote(name)}`;
    const long: JsonObject = isJsonObject(subtree) ? subtree : { prefixes: [{ from: subtree }] };
    const { prefixes, target_branch: branch = defaultBranch, ...others } = long;
    const [prefix, ...more] = Array.isArray(prefixes) ? prefixes : [];
    const { from, to, excludes, ...otherParts } = asObject(prefix);
    if (more.length > 0 || to) {
      imported.notCarriedOver.push(
        `${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`,
      );
      continue;
    }
    const repository = addresses.get(name) ?? (owner && `${owner}/${name}`);
    add(imported, place, { folder: from, repository, branch, exclude: excludes });
    leaveOut(imported, place, { ...others, ...otherParts });
  }
  leaveOut(imported, file, { ...otherDefaults, ...rest });
  return imported;
}

export function add(imported: Imported, place: string, entry: ImportedEntry): void {
  const target = targetOf(entry);
  if (typeof target === 'string') {
    imported.notCarriedOver.push(`${place}: ${target}. Add it to split-targets by hand.`);
  } else if (imported.targets.some(({ folder }) => folder === target.folder)) {
    imported.notCarriedOver.push(`${place}: ${quote(target.folder)} already has a mirror.`);
  } else {
    imported.targets.push(target);
  }
}

/** Any user of an HTTP address may be a token, and so may its query. SSH needs its user. */
function withoutLogin(address: string): string {
  if (!/^\s*https?:/i.test(address)) return address.replace(/(\/\/[^:@/]*):.*@/, '$1@');
  return address.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
}

/** The target, or what is wrong with the entry. */
function targetOf({ folder, repository, branch, exclude }: ImportedEntry): ImportedTarget | string {
  if (!isText(folder)) return 'it names no folder';
  if (!isText(repository)) return `the repository of ${quote(folder)}, or its owner, is not known`;
  const address = withoutLogin(repository);
  if (address.includes('$')) return `the address of ${quote(folder)} holds a variable`;
  if (branch && !isText(branch)) return 'its branch is not a string';
  const excluded = exclude ?? [];
  if (!Array.isArray(excluded) || !excluded.every(isText))
    return 'its excludes are not a list of paths';
  return {
    folder: tidy(folder),
    repository: GITHUB_ADDRESS.exec(address)?.[1] ?? address,
    ...(isText(branch) && { branch }),
    ...(excluded.length > 0 && { exclude: excluded.map(tidy) }),
  };
}

export function leaveOut(imported: Imported, place: string, settings: JsonObject): void {
  // Keys such as "$schema" and "$comment" are no settings.
  for (const key of Object.keys(settings).filter((name) => !name.startsWith('$'))) {
    const advice = INSTEAD.has(key) ? `; ${INSTEAD.get(key)}` : '';
    imported.notCarriedOver.push(`${place}: ${quote(key)} is not imported${advice}.`);
  }
}

function readConfig(text: string, file: string): JsonObject {
  try {
    return asObject(readJson(text, { allowBom: true }));
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    throw new UserError(`${file} cannot be imported, at line ${error.line}: ${error.message}`);
  }
}

export function unreadable(file: string, reason: string): UserError {
  return new UserError(
    `${file} cannot be imported: ${reason}. Mend the file, or write split-targets by hand.`,
  );
}

function isText(value: JsonValue | undefined): value is string {
  return typeof value === 'string' && value !== '';
}

function tidy(folder: string): string {
  return path.posix.normalize(folder).replace(/^\/|\/$/g, '') || '.';
}
