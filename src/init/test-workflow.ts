import picomatch from 'picomatch';
import { parse } from 'yaml';
import type { Files } from '../files.js';
import { isJsonObject, type JsonObject } from '../manifest/json.js';
import { asObject, asString, asStrings, type Loose } from '../manifest/json-values.js';
import { textOf } from './import/find-imports.js';

const RUNS_TESTS =
  /\b(phpunit|pest|paratest|phpspec|behat|codecept|vitest|jest|(composer|npm|yarn|pnpm|make)( run(-script)?)? test)/i;
const NAMED_FOR_TESTS = /\b(tests?|ci|phpunit|continuous integration)\b/i;

/** Whether a workflow's `on` has it run for every push to the branch. One that skips some paths would hold a release back. */
function runsOnEveryPush(on: Loose, branch: string): boolean {
  if (!isJsonObject(on)) return asStrings(on).includes('push');
  if (!('push' in on)) return false;
  const {
    branches,
    tags,
    paths,
    'branches-ignore': ignored,
    'paths-ignore': skipped,
  } = asObject(on.push);
  const matches = (patterns: Loose): boolean =>
    asStrings(patterns).reduce(
      (isIn, each) =>
        picomatch.isMatch(branch, each.replace(/^!/, '')) ? !each.startsWith('!') : isIn,
      false,
    );
  if (paths !== undefined || skipped !== undefined) return false;
  if (ignored !== undefined) return !matches(ignored);
  return branches === undefined ? tags === undefined : matches(branches);
}

function readWorkflow(text: string): JsonObject {
  try {
    return asObject(parse(text) as Loose);
  } catch {
    return {};
  }
}

/** The name of the workflow that tests every push to a branch, if there is one. */
export async function findTestWorkflow(
  files: Files,
  folder: string,
  branch: string,
): Promise<string | undefined> {
  const found: { name: string; score: number }[] = [];
  for (const file of files
    .list(folder)
    .filter((name) => /\.ya?ml$/.test(name))
    .sort()) {
    const text = textOf(await files.read(`${folder}/${file}`));
    const workflow = readWorkflow(text);
    // A workflow without a name goes by its path.
    const name = asString(workflow.name) || `${folder}/${file}`;
    const score = 2 * Number(RUNS_TESTS.test(text)) + Number(NAMED_FOR_TESTS.test(name));
    if (score > 0 && runsOnEveryPush(workflow.on, branch) && !text.includes('composer-release'))
      found.push({ name, score });
  }
  return found.sort((a, b) => b.score - a.score)[0]?.name;
}
