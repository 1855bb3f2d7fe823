import semverValid from 'semver/functions/valid.js';
import { quote, UserError } from '../../errors.js';
import { asString } from '../../manifest/json-values.js';
import { versionedManifests, type Group, type Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import type { KnownVersions } from '../../version/next-version.js';
import type { Version } from '../../version/version.js';
import { lineFor } from '../groups.js';
import { checkInstallable } from './check-installable.js';
import { aliasEdits, editedConstraint, pinOf, versionEdits, type Bump } from './manifest-edits.js';
import { applyRewrite, type Editable, type Rewrite, type ValueEdit } from './apply-edits.js';
import { linksIn, type Link } from '../sibling-constraints.js';
import {
  AFEEFA_VERSION_FILE,
  devSpellingIn,
  listVersionFiles,
  type VersionFileEdit,
} from './version-files.js';
import { devSuffixOf } from '../../version/dev-version.js';

/** What the edits of one release are planned from. */
export interface EditFacts {
  project: Project;
  editable: Editable;
  branch: string | undefined;
  releases: readonly { group: Group; version: Version }[];
  /** For each group, by its name. */
  known: ReadonlyMap<string | undefined, KnownVersions>;
}

export interface PlannedEdits {
  /** The new content of each file that must change in the tagged commit. */
  edits: Map<string, Uint8Array>;
  /** For the commit after it, where one is due. */
  next: Rewrite | undefined;
  warnings: string[];
}

class Values extends Map<string, ValueEdit[]> {
  add(file: string, edits: readonly ValueEdit[]): void {
    this.set(file, [...(this.get(file) ?? []), ...edits]);
  }

  addLink({ from, map, name }: Link, value: string): void {
    this.add(from.manifest.file, [{ path: [map, name], value }]);
  }
}

function refuseForNpm(group: Group, version: Version): void {
  const npm = versionedManifests(group).find(({ type }) => type === 'npm');
  if (!npm || semverValid(version.text) !== null) return;
  throw new UserError(
    `${quote(version.text)} is not a version that npm accepts for ${npm.file}. Set version to three numbers, as in 1.2.3 or 1.2.3-rc.1.`,
  );
}

function versionFilesOf(
  { project, editable }: EditFacts,
  group: Group,
  settings: Settings,
): ReturnType<typeof listVersionFiles> {
  const files = {
    kind: (file: string) => (editable.contents.has(file) ? ('file' as const) : undefined),
  };
  return listVersionFiles(files, project, group, settings.versionFiles);
}

/** The versions by which a file's own is told from others in it. */
function oursIn(known: KnownVersions | undefined): string[] {
  const { last, declarations = [], earlier = [] } = known ?? {};
  const stable = last?.stage ? earlier.find(({ stage }) => !stage) : undefined;
  return [last, stable, ...declarations.map(({ version }) => version)].flatMap(
    (each) => each?.text ?? [],
  );
}

/** The numbers of the `-dev` version that follows a release. */
export function nextDevNumbers(
  { core, stage }: Version,
  level: 'patch' | 'minor',
  line: readonly number[] = [],
): string {
  const [major, minor, patch] = core;
  if (stage) return core.join('.');
  return (
    level === 'patch' || line.length > 1 ? [major, minor, patch + 1] : [major, minor + 1, 0]
  ).join('.');
}

/** The commit after the tagged one: it moves the versions on, and puts pinned constraints back. */
function planNext(
  facts: EditFacts,
  pinned: readonly Link[],
  settings: Settings,
): Rewrite | undefined {
  const { nextDev, addVersion } = settings;
  const values = new Values();
  const versionFiles: VersionFileEdit[] = [];
  for (const link of pinned) values.addLink(link, link.constraint);
  for (const { group, version } of facts.releases) {
    if (nextDev === 'none') break;
    const numbers = nextDevNumbers(version, nextDev, lineFor(group, facts.branch, settings));
    for (const manifest of versionedManifests(group)) {
      const dev = devSuffixOf(asString(manifest.data.version)) ?? '-dev';
      values.add(manifest.file, versionEdits(manifest, numbers + dev, addVersion));
    }
    // version.txt says what was released last.
    const listed = versionFilesOf(facts, group, settings).filter(
      ({ file }) => !file.endsWith(AFEEFA_VERSION_FILE),
    );
    for (const each of listed) {
      const patterns = listed
        .filter(({ file }) => file === each.file)
        .map(({ pattern }) => pattern);
      const dev = devSpellingIn(
        facts.editable.contents.get(each.file) ?? new Uint8Array(),
        patterns,
      );
      versionFiles.push({ ...each, version: numbers + (dev ?? '-dev'), ours: [version.text] });
    }
  }
  const isDue = versionFiles.length > 0 || [...values.values()].some((edits) => edits.length > 0);
  return isDue ? { values: new Map(values), versionFiles } : undefined;
}

/** Plans every edit of versions and constraints, and refuses those after which nothing would install. */
export function planEdits(facts: EditFacts, settings: Settings): PlannedEdits {
  const { project, editable, branch, releases, known } = facts;
  const released = new Map(releases.map(({ group, version }) => [group.name, version]));
  const last = [...known].flatMap(([name, each]) =>
    each.last ? [[name, each.last] as const] : [],
  );
  const bump: Bump = { ...settings, branch, released, current: new Map([...last, ...released]) };

  const values = new Values();
  const versionFiles: VersionFileEdit[] = [];
  for (const { group, version } of releases) {
    refuseForNpm(group, version);
    for (const manifest of versionedManifests(group)) {
      values.add(manifest.file, versionEdits(manifest, version.text, settings.addVersion));
      values.add(manifest.file, aliasEdits(manifest, version, branch));
    }
    const ours = oursIn(known.get(group.name));
    versionFiles.push(
      ...versionFilesOf(facts, group, settings).map((each) => ({
        ...each,
        version: version.text,
        ours,
      })),
    );
  }
  const links = linksIn(project).map((link) => ({ ...link, edited: editedConstraint(link, bump) }));
  for (const link of links) if (link.edited !== link.constraint) values.addLink(link, link.edited);
  return {
    warnings: checkInstallable(links, bump, editable, (group) => known.get(group)?.earlier ?? []),
    edits: applyRewrite(editable, { values, versionFiles }),
    next: planNext(
      facts,
      links.filter((link) => pinOf(link, bump) !== undefined),
      settings,
    ),
  };
}
