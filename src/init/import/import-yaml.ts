import { parseDocument } from 'yaml';
import { UserError } from '../../errors.js';
import { asObject, asString, valueAt } from '../../manifest/json-values.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../manifest/json.js';
import { add, leaveOut, unreadable, type Imported } from './importers.js';

export const SPLIT_ACTION = /\b(danharrin|symplify)\/monorepo-split-github-action@/;

function readYaml(text: string, file: string): JsonObject {
  // Every scalar stays text, so that the branch 3.10 does not become 3.1.
  const document = parseDocument(text, { schema: 'failsafe', merge: true });
  const [error] = document.errors;
  if (!error) return asObject(document.toJS() as JsonValue);
  // The parser's own message quotes the line, which may hold a token.
  throw new UserError(
    `${file} cannot be imported: line ${error.linePos?.[0].line ?? 1} is not valid YAML. Mend the file, or write split-targets by hand.`,
  );
}

function listOf(value: JsonValue | undefined): JsonValue[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** From jderusse/docker-gitsplit's `.gitsplit.yml`. */
export function importGitsplit(text: string): Imported {
  const file = '.gitsplit.yml';
  const { splits, origins } = readYaml(text, file);
  if (!Array.isArray(splits)) throw unreadable(file, 'it has no "splits" list');
  const imported: Imported = { targets: [], notCarriedOver: [] };
  for (const [index, split] of splits.entries()) {
    const place = `${file}, entry ${index + 1}`;
    const { prefix, target } = asObject(split);
    const [first, ...more] = listOf(prefix);
    const [folder, to] = asString(first).split(':');
    if (more.length > 0 || to) {
      imported.notCarriedOver.push(
        `${place}: it joins or moves folders, but a mirror holds exactly one folder, at its root.`,
      );
      continue;
    }
    const repositories = listOf(target);
    for (const repository of repositories.length > 0 ? repositories : [undefined])
      add(imported, place, { folder, repository });
  }
  if (origins) leaveOut(imported, file, { origins });
  return imported;
}

/** The jobs that a matrix stands for; undefined if only a run can tell. */
function expandMatrix(matrix: JsonValue | undefined): JsonObject[] | undefined {
  if (matrix === undefined) return [{}];
  if (!isJsonObject(matrix)) return undefined;
  const { include, exclude, ...axes } = matrix;
  if (!Object.values(matrix).every((each) => Array.isArray(each))) return undefined;
  const same = (a?: JsonValue, b?: JsonValue): boolean => JSON.stringify(a) === JSON.stringify(b);
  let rows: JsonObject[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [key, values] of Object.entries(axes))
    rows = rows.flatMap((row) => listOf(values).map((value) => ({ ...row, [key]: value })));
  for (const unwanted of listOf(exclude).map((each) => Object.entries(asObject(each))))
    rows = rows.filter((row) => !unwanted.every(([key, value]) => same(row[key], value)));
  const added: JsonObject[] = [];
  for (const extra of listOf(include).map((each) => asObject(each))) {
    const fitting = rows.filter((row) =>
      Object.keys(axes).every((key) => !(key in extra) || same(row[key], extra[key])),
    );
    for (const row of fitting) Object.assign(row, extra);
    if (fitting.length === 0) added.push(extra);
  }
  return [...rows, ...added];
}

/** Undefined if an expression is more than a lookup, or several joined by `||`. */
function fill(template: JsonValue | undefined, scope: JsonObject): string | undefined {
  const filled = asString(template).replace(/\$\{\{(.*?)\}\}/g, (whole, expression: string) => {
    const values = expression.split('||').map((each) => valueAt(scope, each.trim().split('.')));
    return values.map((value) => asString(value)).find(Boolean) ?? whole;
  });
  return filled === '' || filled.includes('$') ? undefined : filled;
}

/** From a workflow that uses danharrin/monorepo-split-github-action. `owner` is origin's. */
export function importSplitWorkflow(text: string, file: string, owner?: string): Imported {
  const workflow = readYaml(text, file);
  const imported: Imported = { targets: [], notCarriedOver: [] };
  for (const job of Object.values(asObject(workflow.jobs)).map((each) => asObject(each))) {
    const steps = listOf(job.steps)
      .map((each) => asObject(each))
      .filter(({ uses }) => SPLIT_ACTION.test(asString(uses)));
    if (steps.length === 0) continue;
    const rows = expandMatrix(valueAt(job, ['strategy', 'matrix']));
    if (!rows) {
      imported.notCarriedOver.push(
        `${file}: its matrix is computed when it runs, so the names of the mirrors cannot be read from it.`,
      );
    }
    const env = { ...asObject(workflow.env), ...asObject(job.env) };
    for (const [index, matrix] of (rows ?? []).entries()) {
      const scope = { matrix, env, github: { repository_owner: owner ?? '' } };
      // Branches and tags often have a step each, with the same target.
      const entries = steps.map((step) => {
        const inputs = asObject(step.with);
        const input = (name: string): string | undefined =>
          fill(inputs[name] ?? inputs[name.replaceAll('_', '-')], scope);
        const account = input('repository_organization') ?? input('split_repository_organization');
        const name = input('repository_name') ?? input('split_repository_name');
        const host = input('repository_host') ?? 'github.com';
        const repository = account && name && `https://${host}/${account}/${name}.git`;
        return { folder: input('package_directory'), repository, branch: input('branch') };
      });
      const distinct = new Map(entries.toReversed().map((each) => [each.folder, each]));
      for (const entry of [...distinct.values()].reverse())
        add(imported, `${file}, entry ${index + 1}`, entry);
    }
  }
  return imported;
}
