import { AnsweredNo, type Prompter, type VersionOffer } from '../context/prompter.js';
import { messageOf } from '../errors.js';
import type { Edits, Files } from '../files.js';
import { decodeManifest } from '../manifest/decode.js';
import { setJsonValue } from '../manifest/json-edit.js';
import { asString } from '../manifest/json-values.js';
import { isLockFresh, refreshLock } from '../manifest/lock.js';
import { joinPath } from '../paths.js';
import { withoutReleaseCommits } from '../plan/changes/changes.js';
import type { Facts, GroupFacts } from '../plan/facts.js';
import { notesAsPlain } from '../plan/notes/plain-notes.js';
import type { OwnWords } from '../plan/notes/write-notes.js';
import type { Release } from '../plan/plan.js';
import { isAutomatic, nextSteps } from '../plan/request.js';
import { chooseWithoutChanges } from '../plan/versions/choose-version.js';
import { objectionTo, objectionToBranch } from '../plan/versions/version-rules.js';
import { hasGroups, needsName, type GroupName, type Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { cleanMarkdown, oneLine } from '../text.js';
import { skipsMajor } from '../version/next-version.js';
import { requireVersion, type Version } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';
import { decide, type Choices } from './forecast.js';
import { readVersionRules } from './refusals/check-version.js';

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

const MOST_CHANGES_SHOWN = 30;

/** What a person's answers make of the choices and the settings. */
export interface Answers {
  choices: Choices;
  settings: Settings;
}

function nameOf({ group }: GroupFacts): string {
  return group.name ?? 'the main group';
}

/** Shows the changes since the last releases, where they are known. */
function showChanges(prompter: Prompter, { project }: Facts, { byGroup, history }: Choices): void {
  const lines = [...byGroup.keys()].flatMap((each) => {
    const changes = withoutReleaseCommits(history?.changesOf(each.group.name) ?? [], each.tags.all);
    const titles = changes.map(({ title }) => `- ${oneLine(title)}`);
    return hasGroups(project) && titles.length > 0 ? [nameOf(each), ...titles] : titles;
  });
  const rest = lines.length - MOST_CHANGES_SHOWN;
  if (lines.length > 0)
    prompter.show('Changes', [
      ...lines.slice(0, MOST_CHANGES_SHOWN),
      ...(rest > 0 ? [`… and ${rest} more`] : []),
    ]);
}

/** Asks again about a typed version that skips a major, as 12.4.0 does for 1.2.4. */
async function isMeant(
  prompter: Prompter,
  typed: Version | undefined,
  { versions: { last } }: GroupFacts,
): Promise<boolean> {
  if (!typed || !last || !skipsMajor(typed, last)) return true;
  return prompter.confirm(
    `${typed.text} skips a major version after ${last.text}, and a tag stays for good. Is it meant?`,
  );
}

/** Asks for one group's version, and gives the request that the answer stands for. */
async function askForVersion(
  prompter: Prompter,
  workspace: Workspace,
  facts: GroupFacts,
  offer: Pick<VersionOffer, 'group' | 'suggested'>,
): Promise<Settings> {
  const { group, versions } = facts;
  const { settings } = workspace;
  const rules = await readVersionRules(workspace, facts);
  const answer = await prompter.chooseVersion({
    ...offer,
    current: group.packages.map(({ name, path, manifest }) => ({
      label: name ?? path,
      version: asString(manifest?.data.version) || undefined,
    })),
    last: versions.last,
    steps: nextSteps(versions, settings).filter(({ version }) => !objectionTo(version, rules)),
    objection(typed) {
      try {
        const version = requireVersion(typed, 'your answer');
        return objectionTo(version, rules) ?? objectionToBranch(version, rules);
      } catch (error) {
        return messageOf(error);
      }
    },
  });
  if (await isMeant(prompter, answer.version, facts)) return { ...settings, ...answer };
  return askForVersion(prompter, workspace, facts, offer);
}

async function askAboutProject(
  prompter: Prompter,
  workspace: Workspace,
  { groups: [main] }: Facts,
  computed: Choices,
): Promise<Answers> {
  const suggested = computed.byGroup.get(main)?.version;
  const settings = await askForVersion(prompter, workspace, main, { group: undefined, suggested });
  const choice = chooseWithoutChanges(main.versions, settings);
  return {
    choices: choice ? { ...computed, byGroup: new Map([[main, choice]]) } : computed,
    settings,
  };
}

/** Offers one list of the groups, with those ticked that `bump: auto` would release. */
async function askAboutGroups(
  prompter: Prompter,
  workspace: Workspace,
  facts: Facts,
  computed: Choices,
): Promise<Answers> {
  const dueIn = async (choices: Choices): Promise<Map<GroupFacts, Version>> =>
    new Map(
      (await decide(workspace, facts, choices)).decided.map((each) => [each.facts, each.version]),
    );
  const due = await dueIn(computed);
  const offered = facts.groups.filter((each) => computed.byGroup.has(each) || due.has(each));
  const width = Math.max(...offered.map((each) => nameOf(each).length));
  const answer = await prompter.pick(
    'Which groups should be released? Space ticks, Enter goes on.',
    offered.map((each) => {
      const steps = [each.versions.last?.text ?? 'unreleased', due.get(each)?.text].filter(Boolean);
      return {
        value: nameOf(each),
        label: `${nameOf(each).padEnd(width)}  ${steps.join(' → ')}`,
        isTicked: due.has(each),
      };
    }),
  );
  const picked = offered.filter((each) => answer.includes(nameOf(each)));

  const byGroup = new Map([...computed.byGroup].filter(([each]) => picked.includes(each)));
  const choices = { ...computed, byGroup };
  const stillDue = await dueIn(choices);
  for (const each of picked.filter((other) => !stillDue.has(other))) {
    const request = await askForVersion(prompter, workspace, each, {
      group: nameOf(each),
      suggested: undefined,
    });
    const choice = chooseWithoutChanges(each.versions, request);
    if (choice) byGroup.set(each, choice);
  }
  if (picked.length === 0) throw new AnsweredNo();
  // Where a group was left out, the tags must not say that every group was seen to.
  const isAnyLeftOut = [...due.keys()].some((each) => !picked.includes(each));
  const only = picked.map(({ group }) => group.name ?? group.packages[0]?.path ?? '.');
  return { choices, settings: isAnyLeftOut ? { ...workspace.settings, only } : workspace.settings };
}

/** Shows a person the changes, and then asks for the versions, unless the request names them. */
export async function askForVersions(
  prompter: Prompter,
  workspace: Workspace,
  facts: Facts,
  computed: Choices,
): Promise<Answers> {
  const { settings } = workspace;
  for (const each of computed.byGroup.keys())
    if (!(await isMeant(prompter, settings.version, each))) throw new AnsweredNo();
  if (!isAutomatic(settings) || computed.byGroup.size === 0) return { choices: computed, settings };
  showChanges(prompter, facts, computed);
  const ask = hasGroups(facts.project) ? askAboutGroups : askAboutProject;
  return ask(prompter, workspace, facts, computed);
}

/** Offers each release's notes for editing, and returns those that were changed. */
export async function askForNotes(
  prompter: Prompter,
  releases: readonly Release[],
): Promise<Map<GroupName, OwnWords>> {
  const words = new Map<GroupName, OwnWords>();
  if (!prompter.edit) return words;
  for (const { tag, notes } of releases)
    prompter.show(`Notes for ${tag}`, notesAsPlain(notes).split('\n'));
  if (!(await prompter.confirm('Edit the notes?'))) return words;
  for (const { group, tag, notes } of releases) {
    const edited = cleanMarkdown(await prompter.edit(tag, `${notes}\n`));
    if (edited !== notes) words.set(group.name, { edited });
  }
  return words;
}
