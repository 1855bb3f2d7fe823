import { quote, UserError } from '../errors.js';
import { setJsonValue } from '../manifest/json-edit.js';
import { asString, stringEntries, valueAt } from '../manifest/json-values.js';
import { locate, readJson, type JsonPath } from '../manifest/json.js';
import { isExactVersion, raiseBranchAlias, raiseConstraint } from '../version/raise-constraint.js';
import { lineOfBranch, type Version } from '../version/version.js';
import type { Settings } from '../settings/settings.js';
import type { Ecosystem, Manifest } from '../project/project.js';

export interface Bump extends Pick<Settings, 'constraints' | 'addVersion'> {
  version: Version;
  branch: string | undefined;
  /** The names of the packages that get this version, in lower case. */
  siblings: Record<Ecosystem, ReadonlySet<string>>;
}

export interface ValueEdit {
  path: JsonPath;
  value: string;
}

const DEPENDENCY_MAPS = {
  composer: ['require', 'require-dev', 'replace'],
  npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};

function versionEdits({ data }: Manifest, { version, addVersion }: Bump): ValueEdit[] {
  if (data.version === undefined && !addVersion) return [];
  const prefix = /^v/i.exec(asString(data.version))?.[0] ?? '';
  return [{ path: ['version'], value: prefix + version.text }];
}

function constraintEdits(manifest: Manifest, bump: Bump): ValueEdit[] {
  const { type, data, file, bytes } = manifest;
  const { version, constraints, siblings } = bump;
  if (constraints === 'off') return [];
  return DEPENDENCY_MAPS[type].flatMap((map) =>
    stringEntries(data[map])
      .filter(([name]) => siblings[type].has(name.toLowerCase()))
      .filter(([, constraint]) => map !== 'replace' || isExactVersion(constraint))
      .map(([name, constraint]) => {
        const value = raiseConstraint(type, constraint, version, constraints);
        if (value !== undefined) return { path: [map, name], value };
        const { line } = locate(Buffer.from(bytes).toString(), [map, name]);
        throw new UserError(
          `${file}, line ${line}: the constraint ${quote(constraint)} on ${name} excludes ${version.text}, and has a form that is not rewritten automatically. Edit it by hand and commit, or set "constraints: off".`,
        );
      }),
  );
}

/** Composer calls the branch `main` "dev-main", and the branch `1.2` "1.2.x-dev". */
function isAliasOf(key: string, branch: string): boolean {
  const line = lineOfBranch(branch)?.join('.');
  const numbered = lineOfBranch(key.replace(/-dev$/, ''))?.join('.');
  return key === `dev-${branch}` || (line !== undefined && line === numbered);
}

function aliasEdits({ type, data }: Manifest, { version, branch }: Bump): ValueEdit[] {
  if (type !== 'composer' || branch === undefined) return [];
  const aliases = ['extra', 'branch-alias'];
  return stringEntries(valueAt(data, aliases))
    .filter(([key]) => isAliasOf(key, branch))
    .map(([key, alias]) => ({ path: [...aliases, key], value: raiseBranchAlias(alias, version) }));
}

/** The values that a release sets in a manifest, whether or not they differ from what is there. */
export function planManifestEdits(manifest: Manifest, bump: Bump): ValueEdit[] {
  return [versionEdits, constraintEdits, aliasEdits].flatMap((plan) => plan(manifest, bump));
}

export function applyEdits(text: string, edits: readonly ValueEdit[]): string {
  return edits.reduce(
    (edited, { path, value }) => setJsonValue(edited, path, value, { after: 'name' }),
    text,
  );
}

/** Repeats a package's edits in an npm lock, where `entry` is its folder as the lock spells it. */
export function editNpmLock(text: string, entry: string, edits: readonly ValueEdit[]): string {
  const lock = readJson(text, { allowBom: true });
  const prefixes = entry === '' ? [[], ['packages', '']] : [['packages', entry]];
  const present = prefixes
    .flatMap((prefix) => edits.map(({ path, value }) => ({ path: [...prefix, ...path], value })))
    .filter(({ path }) => typeof valueAt(lock, path) === 'string');
  return applyEdits(text, present);
}
