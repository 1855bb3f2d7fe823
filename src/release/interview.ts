import { messageOf } from '../errors.js';
import type { Edits } from '../files.js';
import { decodeManifest } from '../manifest/decode.js';
import { setJsonValue } from '../manifest/json-edit.js';
import { asString } from '../manifest/json-values.js';
import { isLockFresh, refreshLock } from '../manifest/lock.js';
import { joinPath } from '../paths.js';
import { listSome } from '../text.js';
import { LEVELS, stepVersion } from '../version/next-version.js';
import { requireVersion } from '../version/version.js';
import { decideVersion } from './changes/decide.js';
import { needsName } from './checks/manifests.js';
import { objectionTo, versionRules } from './checks/version.js';
import { isAutomatic, stageOf, type ReleaseOptions } from './options.js';
import { versionedManifests, type Project } from './project.js';
import type { Session } from './session.js';
import type { Situation } from './situation.js';
import type { Prompter } from './surroundings.js';

/** Offers to name the packages that need it. The names become edits of the release commit. */
export async function askForNames(prompter: Prompter, project: Project): Promise<Edits> {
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
    const lock = Buffer.from((await project.files.read(lockFile)) ?? []).toString();
    if (manifest.type === 'composer' && isLockFresh(before, lock)) {
      edits.set(lockFile, Buffer.from(refreshLock(after, lock)));
    }
  }
  return edits;
}

async function askForVersion(
  prompter: Prompter,
  session: Session,
  situation: Situation,
): Promise<Partial<ReleaseOptions>> {
  const { standing, project } = situation;
  const rules = await versionRules(session, situation);
  const stage = stageOf(session.options);
  const answer = await prompter.chooseVersion({
    current: project.packages.map(({ name, path, manifest }) => ({
      label: name ?? path,
      version: asString(manifest?.data.version) || undefined,
    })),
    last: standing.last,
    levels: LEVELS.map((level) => ({ level, version: stepVersion(standing, level, stage) })),
    suggested: (await decideVersion(session, situation)).level,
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

/** The options with a person's answers filled in. */
export async function interview(
  prompter: Prompter,
  session: Session,
  situation: Situation,
): Promise<ReleaseOptions> {
  const { options } = session;
  const chosen = isAutomatic(options) ? await askForVersion(prompter, session, situation) : {};
  const lacking = versionedManifests(situation.project).filter(
    ({ data }) => data.version === undefined,
  );
  const question = `Add a "version" to ${listSome(
    lacking.map(({ file }) => file),
    3,
  )}? (Composer needs none.)`;
  const addVersion =
    options.addVersion || (lacking.length > 0 && (await prompter.confirm(question)));
  return { ...options, ...chosen, addVersion };
}
