import { confirm, isCancel, multiselect, note, select, text } from '@clack/prompts';
import { Declined, type Prompter } from '../workspace/prompter.js';
import { printable } from '../text.js';
import type { Level } from '../version/next-version.js';
import { requireVersion } from '../version/version.js';

// Standard output may be carrying --json.
const output = process.stderr;

async function answerTo<T>(question: Promise<T>): Promise<Exclude<T, symbol>> {
  const answer = await question;
  if (isCancel(answer)) throw new Declined();
  return answer as Exclude<T, symbol>;
}

export const terminalPrompter: Prompter = {
  async chooseVersion({ group, current, last, levels, suggested, objection }) {
    const width = Math.max(...current.map(({ label }) => label.length));
    const lines = current.map(
      ({ label, version }) => `${label.padEnd(width)}  ${version ?? last?.text ?? 'unreleased'}`,
    );
    note(printable(lines.join('\n')), `Last release: ${last?.text ?? 'none'}`, { output });
    const options = levels.map(({ level, version }) => ({
      value: level,
      label: `${level}  ${version.text}${level === suggested ? '  (what the changes ask for)' : ''}`,
    }));
    const level = await answerTo(
      select<Level | 'custom' | 'none'>({
        message: printable(
          `Which version comes next${group === undefined ? '' : ` for ${group}`}?`,
        ),
        options: [
          ...options,
          { value: 'custom', label: 'custom' },
          ...(group === undefined ? [] : [{ value: 'none', label: 'not now' } as const]),
        ],
        initialValue: suggested,
        output,
      }),
    );
    if (level === 'none') return undefined;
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
        options: choices.map(({ value, hint }) => ({ value, hint, label: printable(value) })),
        required: false,
        output,
      }),
    ),

  confirm: (question) =>
    answerTo(confirm({ message: printable(question), initialValue: false, output })),
};
