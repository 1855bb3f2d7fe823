import { partOf } from './release-commits.js';

const SKIPPED = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true\s*$/im;
/** The names under which workflows commit. What their own token pushes starts no run. */
const WORKFLOW =
  /^github[- ]actions?(\[bot\])? <|<(\d+\+)?(github-actions(\[bot\])?|actions?)@(users\.noreply\.)?github\.com>/i;

/** Whether a commit's push starts no workflow run, going by its message and its `Name <email>` lines. */
export function startsNoRun(message: string, people: readonly string[]): boolean {
  return (
    SKIPPED.test(message) ||
    partOf(message) !== undefined ||
    people.some((each) => WORKFLOW.test(each))
  );
}
