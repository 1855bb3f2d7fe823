import { messageOf } from '../../errors.js';
import type { Edits, Files } from '../../files.js';
import { decodeManifest } from '../../manifest/decode.js';
import { setJsonValue } from '../../manifest/json-edit.js';
import { asString } from '../../manifest/json-values.js';
import { isLockFresh, refreshLock } from '../../manifest/lock.js';
import { joinPath } from '../../paths.js';
import { chooseWithoutChanges } from '../../plan/versions/choose-version.js';
import type { Facts, GroupFacts } from '../../plan/facts.js';
import { isAutomatic, stageOf, type Request } from '../../plan/request.js';
import { objectionTo, objectionToBranch } from '../../plan/versions/version-rules.js';
import { hasGroups, needsName, type Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { LEVELS, stepVersion, type Level } from '../../version/next-version.js';
import { requireVersion } from '../../version/version.js';
import type { Prompter } from '../../workspace/prompter.js';
import type { Workspace } from '../../workspace/workspace.js';
import { readVersionRules } from '../checks/check-version.js';
import type { Choices } from './choose-versions.js';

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

/** Asks for one group's version. Where there are several groups, it may be left out. */
async function askForVersion(
  prompter: Prompter,
  workspace: Workspace,
  facts: GroupFacts,
  { suggested, mayBeLeftOut }: { suggested: Level | undefined; mayBeLeftOut: boolean },
): Promise<Request | undefined> {
  const { group, versions } = facts;
  const { settings } = workspace;
  const rules = await readVersionRules(workspace, facts);
  const answer = await prompter.chooseVersion({
    group: mayBeLeftOut ? (group.name ?? 'the main group') : undefined,
    current: group.packages.map(({ name, path, manifest }) => ({
      label: name ?? path,
      version: asString(manifest?.data.version) || undefined,
    })),
    last: versions.last,
    levels: LEVELS.map((level) => ({
      level,
      version: stepVersion(versions, level, stageOf(settings)),
    })),
    suggested,
    objection(typed) {
      try {
        const version = requireVersion(typed, 'your answer');
        return objectionTo(version, rules) ?? objectionToBranch(version, rules);
      } catch (error) {
        return messageOf(error);
      }
    },
  });
  return (
    answer && {
      ...settings,
      ...(typeof answer === 'string' ? { bump: answer } : { version: answer }),
    }
  );
}

/** The choices and the settings with a person's answers in them. Each group with changes is asked about. */
export async function interview(
  prompter: Prompter,
  workspace: Workspace,
  { project }: Facts,
  computed: Choices,
): Promise<{ choices: Choices; settings: Settings }> {
  const mayBeLeftOut = hasGroups(project);
  const byGroup = new Map(computed.byGroup);
  let { settings } = workspace;
  let isAnyLeftOut = false;
  for (const [facts, { version, level }] of isAutomatic(settings) ? computed.byGroup : []) {
    const hasChanges = version ?? computed.history?.changesOf(facts.group.name)[0];
    if (mayBeLeftOut && !hasChanges && settings.only.length === 0) continue;
    const request = await askForVersion(prompter, workspace, facts, {
      suggested: level,
      mayBeLeftOut,
    });
    const choice = request && chooseWithoutChanges(facts.versions, request);
    byGroup.set(facts, choice ?? { version: undefined, reason: 'It was left out.' });
    isAnyLeftOut ||= !request;
    if (!mayBeLeftOut) settings = { ...settings, ...request };
  }
  // Where a group was left out, the tags must not say that every group was seen to.
  const chosen = [...byGroup]
    .filter(([, { version }]) => version)
    .map(([{ group }]) => group.name ?? group.packages[0]?.path ?? '.');
  if (isAnyLeftOut) settings = { ...settings, only: chosen };
  return { choices: { ...computed, byGroup }, settings };
}
