import { confirm, isCancel, multiselect, note, select, text } from '@clack/prompts';
import { Declined, type Prompter } from '../context/prompter.js';
import { printable } from '../text.js';
import type { Level } from '../version/next-version.js';
import { requireVersion } from '../version/version.js';

// Standard output may be carrying --json.
const output = process.stderr;
const MOST_LISTED = 10;

async function answerTo<T>(question: Promise<T>): Promise<Exclude<T, symbol>> {
  const answer = await question;
  if (isCancel(answer)) throw new Declined();
  return answer as Exclude<T, symbol>;
}

/** A line for each package, or one for all where many have the same version. */
function listVersions(packages: readonly { label: string; version: string }[]): string {
  const [first, other] = new Set(packages.map(({ version }) => version));
  if (packages.length > MOST_LISTED && other === undefined)
    return `${packages.length} packages  ${first}`;
  const width = Math.max(...packages.map(({ label }) => label.length));
  return packages.map(({ label, version }) => `${label.padEnd(width)}  ${version}`).join('\n');
}

export const terminalPrompter: Prompter = {
  show: (title, lines) => note(printable(lines.join('\n')), printable(title), { output }),
  async chooseVersion({ group, current, last, levels, suggested, objection }) {
    const versions = current.map(({ label, version }) => ({
      label,
      version: version ?? last?.text ?? 'unreleased',
    }));
    note(printable(listVersions(versions)), `Last release: ${last?.text ?? 'none'}`, { output });
    const due = levels.find(({ version }) => version.text === suggested?.text);
    // A prerelease that goes on is what none of the levels gives.
    const auto = suggested && !due ? [{ level: 'auto' as const, version: suggested }] : [];
    const initialValue = (due ?? auto[0])?.level;
    const options = [...auto, ...levels].map(({ level, version }) => ({
      value: level,
      label: `${level}  ${version.text}${level === initialValue ? '  (what the changes ask for)' : ''}`,
    }));
    const level = await answerTo(
      select<Level | 'auto' | 'custom'>({
        message: printable(
          `Which version comes next${group === undefined ? '' : ` for ${group}`}?`,
        ),
        options: [...options, { value: 'custom', label: 'custom' }],
        initialValue,
        output,
      }),
    );
    if (level !== 'custom') return level;
    const typed = await answerTo(
      text({ message: 'Version', validate: (value) => objection(value ?? ''), output }),
    );
    return requireVersion(typed, 'your answer');
  },

  async askName(file) {
    const message = `${printable(file)} has no name. Name to add (leave empty to stop)`;
    return (await answerTo(text({ message, output }))).trim() || undefined;
  },

  pick: (question, choices) =>
    answerTo(
      multiselect({
        message: printable(question),
        options: choices.map(({ value, hint, label = value }) => ({
          value,
          hint,
          label: printable(label),
        })),
        initialValues: choices.filter(({ isTicked }) => isTicked).map(({ value }) => value),
        required: false,
        output,
      }),
    ),

  confirm: (question) =>
    answerTo(confirm({ message: printable(question), initialValue: false, output })),
};
