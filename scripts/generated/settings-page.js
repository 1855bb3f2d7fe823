import { OUTPUTS } from '../../src/action/outputs.js';
import { PACKAGE_KEYS } from '../../src/settings/setting-types.js';
import { COMMANDS, DECLARATIONS, secretVariable } from '../../src/settings/settings.js';
import { taskOf, TASKS } from '../../src/settings/tasks.js';
import { NOTICE } from './yaml.js';

const code = (text) => (text ? `\`${text}\`` : '');

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '-'), ...rows].map(line).join('\n');
}

const [unlisted] = DECLARATIONS.find(([name]) => taskOf(name) === undefined) ?? [];
if (unlisted) throw new Error(`Add the setting "${unlisted}" to src/settings/tasks.ts.`);

function settingsTable(task) {
  const order = TASKS[task];
  const rows = DECLARATIONS.filter(([name]) => taskOf(name) === task)
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([name, { type, description, scope, default: fallback }]) => {
      const values = type.hint?.includes('|')
        ? ` One of ${type.hint.split('|').map(code).join(', ')}.`
        : '';
      return [
        code(name),
        code(scope === 'secret' ? secretVariable(name) : fallback),
        description + values + (scope === 'run' ? ' Not a config key.' : ''),
      ];
    });
  return table(['Name', task === 'Secrets' ? 'CLI variable' : 'Default', 'Meaning'], rows);
}

const taskSections = Object.keys(TASKS)
  .filter((task) => task !== 'Secrets')
  .map((task) => `## ${task}\n\n${settingsTable(task)}`)
  .join('\n\n');

const page = `<!-- ${NOTICE} -->

# Settings

A setting has one name everywhere: the input \`dry-run\`, the flag \`--dry-run\`, the key \`"dry-run"\`
in \`composer-release.json\`. An input or flag wins over the config file, and that over the default.
An empty input counts as not given.

A list is one item per line in an input, a repeated flag, or an array in the config file. Lines of
\`left => right\` may also be a JSON object. Keywords are read in any letter case, and the config file
in UTF-8 or UTF-16. For completion in editors, point \`"$schema"\` at
[composer-release.schema.json](../composer-release.schema.json).

## Commands

The Action's input \`command\` defaults to \`release\`. \`init\` exists only in the CLI.

${table(
  ['Command', 'Does'],
  Object.entries(COMMANDS).map(([name, text]) => [code(name), text]),
)}

The CLI also takes [\`--json\` and \`--yes\`](terminal.md).

${taskSections}

## Package entries

In the config file, an entry of \`packages\` may be an object with these keys. If several entries
match a folder, all their excludes apply. For the other keys, \`packages/core\` overrides \`packages/*\`.

${table(
  ['Key', 'Meaning'],
  Object.entries(PACKAGE_KEYS).map(([key, { description }]) => [code(key), description]),
)}

## Secrets

Secrets are never flags or config keys. See [tokens and permissions](tokens.md).

${settingsTable('Secrets')}

## Outputs

Outputs are set on failure too.

${table(
  ['Name', 'Set by', 'Meaning'],
  Object.entries(OUTPUTS).map(([name, { commands, description }]) => [
    code(name),
    commands?.map(code).join(', ') ?? 'all',
    description,
  ]),
)}

\`result\` looks like this. A value that is not known is \`null\`.

\`\`\`json
{
  "released": true, "version": "1.3.0", "previousVersion": "1.2.3", "tag": "v1.3.0", "sha": "…",
  "reason": "A minor release was asked for.",
  "packages": [
    { "name": "acme/core", "path": "packages/core", "type": "composer", "version": "1.3.0",
      "split": { "repository": "acme/core", "mode": "history", "commit": "…", "status": "pushed" } }
  ]
}
\`\`\`

A mirror's \`status\` is \`pushed\`, \`up-to-date\`, \`planned\` (a dry run or \`local\`), \`skipped\` or \`failed\`. A dry
run reports the version that it would release, with \`released\` false. A failure adds \`error\`, and
validation adds \`problems\`. The library's type \`Result\` lists every field.
`;

export const files = { 'docs/settings.md': page };
