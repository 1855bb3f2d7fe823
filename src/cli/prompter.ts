import { spawn } from 'node:child_process';
import events from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { confirm, isCancel, multiselect, note, select, text } from '@clack/prompts';
import { Declined, type Prompter } from '../context/prompter.js';
import { decodeText, printable } from '../text.js';
import { requireVersion } from '../version/version.js';
import type { NextStep } from '../plan/request.js';
import { UserError, quote } from '../errors.js';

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

const EDITOR = process.env.VISUAL || process.env.EDITOR;

/** The text after a visit to the editor. That may have arguments, so a shell starts it, as git does. */
async function editIn(editor: string, title: string, markdown: string): Promise<string> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'composer-release-'));
  const file = path.join(folder, `${title.replace(/[^\w.-]/g, '-')}.md`);
  try {
    fs.writeFileSync(file, markdown);
    const child = spawn(`${editor} "${file}"`, { shell: true, stdio: [0, 2, 2] });
    const [exitCode] = (await events.once(child, 'close')) as [number | null];
    if (exitCode === 0) return decodeText(fs.readFileSync(file)).text;
    throw new UserError(
      `The editor ${quote(editor)} ended with exit code ${exitCode}, so nothing is released. Correct VISUAL or EDITOR, or keep the notes as they are.`,
    );
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

export const terminalPrompter: Prompter = {
  edit: EDITOR ? (title, markdown) => editIn(EDITOR, title, markdown) : undefined,

  show: (title, lines) => note(printable(lines.join('\n')), printable(title), { output }),
  async chooseVersion({ group, current, last, steps, suggested, objection }) {
    const versions = current.map(({ label, version }) => ({
      label,
      version: version ?? last?.text ?? 'unreleased',
    }));
    note(printable(listVersions(versions)), `Last release: ${last?.text ?? 'none'}`, { output });
    const isSuggested = ({ version }: NextStep): boolean => version.text === suggested?.text;
    const auto = suggested &&
      !steps.some(isSuggested) && { label: 'auto', version: suggested, request: {} };
    const offered = auto ? [auto, ...steps] : steps;
    const options = offered.map((step) => ({
      value: step,
      label: `${step.label}  ${step.version.text}${isSuggested(step) ? '  (what the changes ask for)' : ''}`,
    }));
    const chosen = await answerTo(
      select<NextStep | 'custom'>({
        message: printable(
          `Which version comes next${group === undefined ? '' : ` for ${group}`}?`,
        ),
        options: [...options, { value: 'custom', label: 'custom' }],
        initialValue: offered.find(isSuggested),
        output,
      }),
    );
    if (chosen !== 'custom') return chosen.request;
    const typed = await answerTo(
      text({ message: 'Version', validate: (value) => objection(value ?? ''), output }),
    );
    return { version: requireVersion(typed, 'your answer') };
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
