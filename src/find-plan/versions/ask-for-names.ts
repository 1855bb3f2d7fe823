import type { Files, Edits } from '../../files.js';
import { decodeManifest } from '../../manifest/decode.js';
import { setJsonValue } from '../../manifest/json-edit.js';
import { isLockFresh, refreshLock } from '../../manifest/lock.js';
import { joinPath } from '../../paths.js';
import { type Project, needsName } from '../../project/project.js';
import type { Prompter } from '../../context/prompter.js';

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
