import { quote } from '../errors.js';
import { pathName } from '../manifest/json-values.js';
import { JsonSyntaxError, type JsonPath, type Position } from '../manifest/json.js';
import type { Problem } from './problem.js';
import { kindOf, type RuleId } from './rules.js';

/** What a check reports. Its severity and position follow from the options and the text. */
export interface Finding {
  rule: RuleId;
  at: JsonPath | Position;
  message: string;
  remedy: string;
}

export type Findings = Iterable<Finding>;

export interface CheckOptions {
  /** Warnings fail. Off by default; the `check` options are on by default. */
  strict?: boolean;
  checkPublish?: boolean;
  checkLock?: boolean;
  checkVersion?: boolean;
  checkConstraints?: boolean;
  ignoreRules?: readonly string[];
  /** Composer does not question the licence of a package whose `time` is over eight days ago. */
  now?: Date;
}

/** Where findings were made, to turn their paths into positions. */
export interface Origin {
  source: Problem['source'];
  locate: (path: JsonPath) => Position;
}

export const FILE_START: Position = { line: 1, column: 1 };

export function finding(rule: RuleId, at: Finding['at'], message: string, remedy: string): Finding {
  return { rule, at, message, remedy };
}

/** A path as the subject of a message. */
export function field(path: JsonPath): string {
  return path.length === 0 ? 'The manifest' : quote(pathName(path));
}

export function toProblems(findings: Findings, origin: Origin, options: CheckOptions): Problem[] {
  return [...findings]
    .filter(({ rule }) => isEnabled(rule, options))
    .map(({ rule, at, message, remedy }) => ({
      rule,
      severity: severityOf(rule, options),
      kind: kindOf(rule),
      message,
      remedy,
      ...('line' in at ? { line: at.line, column: at.column } : origin.locate(at)),
      source: origin.source,
    }))
    .sort(byPosition);
}

export function byPosition(a: Problem, b: Problem): number {
  const isLock = (problem: Problem): number => Number(problem.source === 'lock');
  return isLock(a) - isLock(b) || a.line - b.line || a.column - b.column;
}

/** The problem for a file that is not JSON. No option switches it off, since nothing else in the file could be checked. */
export function syntaxProblem(error: unknown, source: Problem['source']): Problem {
  if (!(error instanceof JsonSyntaxError)) throw error;
  const rule = source === 'lock' ? 'lock-syntax' : 'json-syntax';
  const { reason: message, remedy, line, column } = error;
  return { rule, severity: 'error', kind: kindOf(rule), message, remedy, line, column, source };
}

export function isEnabled(rule: RuleId, options: CheckOptions): boolean {
  if (options.ignoreRules?.includes(rule)) return false;
  if (kindOf(rule) === 'publish') return options.checkPublish ?? true;
  if (rule === 'version-present') return options.checkVersion ?? true;
  const isAboutRange = rule === 'constraint-unbound' || rule === 'constraint-exact';
  return !isAboutRange || (options.checkConstraints ?? true);
}

function severityOf(rule: RuleId, { checkLock = true }: CheckOptions): Problem['severity'] {
  const isOutOfDate = rule === 'lock-stale' || rule === 'lock-unsatisfied';
  return kindOf(rule) === 'warning' || (isOutOfDate && !checkLock) ? 'warning' : 'error';
}
