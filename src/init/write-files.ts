import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '../context/context.js';
import { readFileIfPresent } from '../files.js';
import type { JsonObject } from '../manifest/json.js';
import { relativePath } from '../paths.js';
import { CONFIG_FILE } from '../settings/read-settings.js';
import { SETTINGS } from '../settings/settings.js';
import { decodeText } from '../text.js';
import { encodeConfig } from './configured.js';
import { fillInOwner, hasPlaceholder, WORKFLOWS, type CallerOptions } from './workflows.js';

type WorkflowName = keyof typeof WORKFLOWS;

/** This tool's workflows after a run, each by its path from the repository root. */
export interface WrittenWorkflows {
  /** Those that an earlier run wrote too. */
  all: Map<WorkflowName, string>;
  written: string[];
  /** Those that still say OWNER. */
  unfinished: string[];
}

function save(
  { root, settings, reporter }: Context,
  file: string,
  content: Uint8Array,
  note = '',
): string {
  const shown = relativePath(root, file);
  reporter.info(`${settings.dryRun ? 'Would write' : 'Wrote'} ${shown}${note}`);
  if (!settings.dryRun) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return shown;
}

/** Writes a file unless it exists, and returns its path if it did. */
function create(context: Context, file: string, content: Uint8Array): string[] {
  const { root, settings, reporter } = context;
  if (settings.reset || !fs.lstatSync(file, { throwIfNoEntry: false }))
    return [save(context, file, content)];
  reporter.info(`Kept ${relativePath(root, file)}, which exists; --reset overwrites it.`);
  return [];
}

export function configFileOf({ folder, settings }: Context): string {
  return path.resolve(folder, settings.config ?? CONFIG_FILE);
}

export function writeConfig(context: Context, config: JsonObject): string[] {
  const { action } = context.settings;
  const $schema = `https://raw.githubusercontent.com/${action.replace('@', '/')}/composer-release.schema.json`;
  const isPlaceholder = action === SETTINGS.action.default;
  return create(
    context,
    configFileOf(context),
    encodeConfig(isPlaceholder ? config : { $schema, ...config }),
  );
}

/** Gitea and Forgejo read `.github/workflows` only where they find no folder of their own. */
export function workflowFolder(root: string): string {
  const own = ['.forgejo/workflows', '.gitea/workflows'].find((each) =>
    fs.existsSync(path.join(root, each)),
  );
  return own ?? '.github/workflows';
}

/** Whether a workflow is one of this tool's, from wherever it takes the action. */
function isOurs(text: string, fresh: string, action: string): boolean {
  const withoutUses = (workflow: string): string => workflow.replace(/uses: .*|\s/g, '');
  const names = ['composer-release', action.replace(/@.*/, '')];
  return names.some((name) => text.includes(name)) || withoutUses(text) === withoutUses(fresh);
}

/** Writes the named workflows, beside any of the user's own, and fills in OWNER in those of an earlier run. */
export function writeWorkflows(
  context: Context,
  names: readonly WorkflowName[],
  project: Omit<CallerOptions, 'action' | 'inputs'>,
): WrittenWorkflows {
  const { root, folder, settings } = context;
  const { action } = settings;
  const inputs = {
    ...(folder !== root && { 'working-directory': relativePath(root, folder) }),
    ...(settings.config && { config: settings.config }),
  };
  const result: WrittenWorkflows = { all: new Map(), written: [], unfinished: [] };
  for (const name of Object.keys(WORKFLOWS) as WorkflowName[]) {
    let file = path.join(root, workflowFolder(root), `${name}.yml`);
    let fresh = WORKFLOWS[name]({ action, ...project, inputs });
    const beside = path.join(path.dirname(file), `${name}-composer.yml`);
    const present = readFileIfPresent(file);
    if (fs.existsSync(beside) || (present && !isOurs(decodeText(present).text, fresh, action))) {
      file = beside;
      fresh = fresh.replace(/^name: .*/, '$& (composer-release)');
    }
    const isWanted = names.includes(name);
    const bytes = isWanted && settings.reset ? undefined : readFileIfPresent(file);
    const kept = bytes && decodeText(bytes);
    const text = kept ? fillInOwner(kept.text, action) : fresh;
    if (kept && text !== kept.text)
      result.written.push(save(context, file, kept.encode(text), ', with OWNER filled in'));
    else if (isWanted) result.written.push(...create(context, file, Buffer.from(fresh)));
    else if (!kept) continue;

    result.all.set(name, relativePath(root, file));
    if (hasPlaceholder(text)) result.unfinished.push(relativePath(root, file));
  }
  return result;
}
