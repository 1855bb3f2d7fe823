import { quote } from '../errors.js';
import { JsonSyntaxError, type JsonPath, type Position } from '../manifest/json.js';
import { pathName } from '../manifest/json-values.js';
import type { Problem } from './problem.js';
import { ruleOf, type RuleId } from './rules.js';

/** What a check reports. Its severity and position follow from the options and the text. */
export interface Finding {
  rule: RuleId;
  at: JsonPath | Position;
  message: string;
  remedy: string;
  /** It is only a warning, which `strict` passes too. */
  isExcused?: boolean;
  /** What it is about, such as `Acme\Core\Clock::UTC`. Without any, the key that it points to. */
  names?: readonly string[];
  /** The same finding, less some of its names. */
  without?: (isDropped: (name: string) => boolean) => Omit<Finding, 'rule'>[];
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
export interface Located {
  source: Problem['source'];
  locate: (path: JsonPath) => Position;
  file?: string;
}

export const FILE_START: Position = { line: 1, column: 1 };

export function finding(rule: RuleId, at: Finding['at'], message: string, remedy: string): Finding {
  return { rule, at, message, remedy };
}

/** A path as the subject of a message. */
export function field(path: JsonPath): string {
  return path.length === 0 ? 'The manifest' : quote(pathName(path));
}

export function namesOf({ names, at }: Finding): readonly string[] {
  return names ?? ('line' in at ? [] : at.slice(-1).map(String));
}

/** A finding less the names that are dropped, and nothing if none is left. */
export function lessNames<Found extends Finding>(
  found: Found,
  isDropped: (name: string) => boolean,
): Found[] {
  if (!namesOf(found).some(isDropped)) return [found];
  return (found.without?.(isDropped) ?? []).map((rest) => ({ ...found, ...rest }));
}

/** Whether an entry of `ignore-rules` accepts what a rule finds about a file or a name. */
function isAccepted(rule: RuleId, subject: string, { ignoreRules = [] }: CheckOptions): boolean {
  return ignoreRules.some((entry) => {
    const [, id, pattern = ''] = /^(.*?)\s*=>\s*\\?(.*?)(?:\(\))?$/.exec(entry) ?? [];
    const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
    return id === rule && new RegExp(`^${parts.join('.*')}$`).test(subject);
  });
}

export function toProblems(findings: Findings, origin: Located, options: CheckOptions): Problem[] {
  return [...findings]
    .filter(({ rule }) => isEnabled(rule, options))
    .filter(({ rule }) => origin.file === undefined || !isAccepted(rule, origin.file, options))
    .flatMap((each) => lessNames(each, (name) => isAccepted(each.rule, name, options)))
    .map(({ rule, at, message, remedy, isExcused, names }) => ({
      rule,
      severity: isExcused ? 'warning' : severityOf(rule, options),
      kind: ruleOf(rule).kind,
      message,
      remedy,
      ...('line' in at ? { line: at.line, column: at.column } : origin.locate(at)),
      source: origin.source,
      ...(names && { names: [...names] }),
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
  return {
    rule,
    severity: 'error',
    kind: ruleOf(rule).kind,
    message,
    remedy,
    line,
    column,
    source,
  };
}

export function isEnabled(rule: RuleId, options: CheckOptions): boolean {
  const { switch: name } = ruleOf(rule);
  return !options.ignoreRules?.includes(rule) && (name === undefined || options[name] !== false);
}

function severityOf(rule: RuleId, { checkLock = true }: CheckOptions): Problem['severity'] {
  const { kind, isOutdatedLock } = ruleOf(rule);
  return kind === 'warning' || (isOutdatedLock && !checkLock) ? 'warning' : 'error';
}
