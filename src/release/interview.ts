import { messageOf } from '../errors.js';
import type { Edits, Files } from '../files.js';
import { decodeManifest } from '../manifest/decode.js';
import { setJsonValue } from '../manifest/json-edit.js';
import { asString } from '../manifest/json-values.js';
import { isLockFresh, refreshLock } from '../manifest/lock.js';
import { joinPath } from '../paths.js';
import type { Facts } from '../plan/facts.js';
import { isAutomatic, stageOf, type Request } from '../plan/request.js';
import { objectionTo } from '../plan/version-rules.js';
import { needsName, versionedManifests, type Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { listSome } from '../text.js';
import { LEVELS, stepVersion } from '../version/next-version.js';
import { requireVersion } from '../version/version.js';
import type { Prompter } from '../workspace/prompter.js';
import type { Workspace } from '../workspace/workspace.js';
import { readVersionRules } from './check-version.js';
import { decideVersion } from './decide.js';

/** Offers to name the packages that need it. The names become edits of the release commit. */
export async function askForNames(
  prompter: Prompter,
  project: Project,
  files: Files,
): Promise<Edits> {
  const edits = new Map<string, Uint8Array>();
  for (const each of project.packages) {
    const { manifest, name, versioned, folder } = each;
    if (name || !versioned || !manifest || manifest.isBroken) continue;
    const answer = needsName(each, project) ? await prompter.askName(manifest.file) : undefined;
    if (answer === undefined) continue;
    const before = decodeManifest(manifest.bytes);
    const after = setJsonValue(before, ['name'], answer);
    edits.set(manifest.file, Buffer.from(after));
    const lockFile = joinPath(folder, 'composer.lock');
    const lock = Buffer.from((await files.read(lockFile)) ?? []).toString();
    if (manifest.type === 'composer' && isLockFresh(before, lock)) {
      edits.set(lockFile, Buffer.from(refreshLock(after, lock)));
    }
  }
  return edits;
}

async function askForVersion(
  prompter: Prompter,
  workspace: Workspace,
  facts: Facts,
): Promise<Partial<Request>> {
  const { versions, project } = facts;
  const rules = await readVersionRules(workspace, facts);
  const stage = stageOf(workspace.settings);
  const answer = await prompter.chooseVersion({
    current: project.packages.map(({ name, path, manifest }) => ({
      label: name ?? path,
      version: asString(manifest?.data.version) || undefined,
    })),
    last: versions.last,
    levels: LEVELS.map((level) => ({ level, version: stepVersion(versions, level, stage) })),
    suggested: (await decideVersion(workspace, facts)).level,
    objection(typed) {
      try {
        return objectionTo(requireVersion(typed, 'your answer'), rules);
      } catch (error) {
        return messageOf(error);
      }
    },
  });
  return typeof answer === 'string' ? { bump: answer } : { version: answer };
}

/** The settings with a person's answers filled in. */
export async function interview(
  prompter: Prompter,
  workspace: Workspace,
  facts: Facts,
): Promise<Settings> {
  const { settings } = workspace;
  const chosen = isAutomatic(settings) ? await askForVersion(prompter, workspace, facts) : {};
  const lacking = versionedManifests(facts.project).filter(
    ({ data }) => data.version === undefined,
  );
  const question = `Add a "version" to ${listSome(
    lacking.map(({ file }) => file),
    3,
  )}? (Composer needs none.)`;
  const addVersion =
    settings.addVersion || (lacking.length > 0 && (await prompter.confirm(question)));
  return { ...settings, ...chosen, addVersion };
}
