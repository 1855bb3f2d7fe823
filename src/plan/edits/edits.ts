import semverValid from 'semver/functions/valid.js';
import { quote, UserError } from '../../errors.js';
import { versionedManifests, type Group } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import type { KnownVersions } from '../../version/next-version.js';
import type { Version } from '../../version/version.js';
import {
  aliasEdits,
  editedConstraint,
  ValueEdits,
  versionEdits,
  type Bump,
  type EditedLink,
} from './manifest-edits.js';
import { applyRewrite, filesAbove, type Editable, type Rewrite } from './apply-edits.js';
import { linksIn } from '../sibling-constraints.js';
import { type VersionFileEdit } from './version-files.js';
import { type EditFacts, versionFilesOf } from './edit-facts.js';
import { planNextCommit } from './next-commit.js';
import { warningsOfEdits } from './edit-warnings.js';
import { decodeText } from '../../encoding.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { oneLine } from '../../text.js';
import { memoize } from '../../concurrency.js';

export interface PlannedEdits {
  /** The new content of each file that must change in the tagged commit. */
  edits: Map<string, Uint8Array>;
  /** For the commit after it, where one is due. */
  next: Rewrite | undefined;
  links: readonly EditedLink[];
  warnings: string[];
}

function refuseForNpm(group: Group, version: Version): void {
  const npm = versionedManifests(group).find(({ type }) => type === 'npm');
  if (!npm || semverValid(version.text) !== null) return;
  throw new UserError(
    `${quote(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`,
  );
}

/** The places where bun.lock repeats a package's version. `bun publish` reads it there, and no command of Bun's is sure to refresh it. */
function bunLocksOf(group: Group, { contents }: Editable): VersionFile[] {
  const textOf = memoize((file: string) =>
    oneLine(decodeText(contents.get(file) ?? new Uint8Array()).text),
  );
  return versionedManifests(group).flatMap((manifest) => {
    const { name, version } = manifest.data;
    if (manifest.type !== 'npm' || version === undefined) return [];
    const start = `"name": ${JSON.stringify(name)}, "version": "`;
    return filesAbove(manifest, ['bun.lock'])
      .filter((file) => textOf(file).includes(start))
      .map((file) => ({ file, pattern: `${start}{version}"` }));
  });
}

/** The versions by which a file's own is told from others in it. */
function oursIn(known: KnownVersions | undefined): string[] {
  const { last, declarations = [], earlier = [] } = known ?? {};
  const stable = last?.stage ? earlier.find(({ stage }) => !stage) : undefined;
  return [last, stable, ...declarations.map(({ version }) => version)].flatMap(
    (each) => each?.text ?? [],
  );
}

export function bumpOf(
  { branch, releases, known, published }: Omit<EditFacts, 'project' | 'editable'>,
  settings: Settings,
): Bump {
  const released = new Map(releases.map(({ group, version }) => [group.name, version]));
  const last = [...known].flatMap(([name, each]) =>
    each.last ? [[name, each.last] as const] : [],
  );
  return { ...settings, branch, released, published, current: new Map([...last, ...released]) };
}

/** Plans every edit of versions and constraints. */
export function planEdits(facts: EditFacts, settings: Settings): PlannedEdits {
  const { project, editable, branch, releases, known } = facts;
  const bump = bumpOf(facts, settings);

  const values = new ValueEdits();
  const versionFiles: VersionFileEdit[] = [];
  for (const { group, version } of releases) {
    refuseForNpm(group, version);
    for (const manifest of versionedManifests(group)) {
      values.add(manifest.file, versionEdits(manifest, version.text, settings.addVersion));
      values.add(manifest.file, aliasEdits(manifest, version, branch));
    }
    const ours = oursIn(known.get(group.name));
    versionFiles.push(
      ...[...versionFilesOf(facts, group, settings), ...bunLocksOf(group, editable)].map(
        (each) => ({
          ...each,
          version: version.text,
          ours,
        }),
      ),
    );
  }
  const links = linksIn(project).map((link) => ({ ...link, edited: editedConstraint(link, bump) }));
  for (const link of links) if (link.edited !== link.constraint) values.addLink(link, link.edited);
  return {
    links,
    warnings: warningsOfEdits(links, bump, editable),
    edits: applyRewrite(editable, { values, versionFiles }),
    next: planNextCommit(facts, links, bump, settings),
  };
}
