import { checkOptions, checkValue, DATE, FLAG, LIST, TEXT } from '../check-input.js';
import { isJsonObject } from '../manifest/json.js';
import { checkIdentity } from './checks/identity.js';
import { checkInstallation } from './checks/installation.js';
import { checkJson, parseDocument, type Document } from './document.js';
import { checkLinks } from './checks/links.js';
import { checkMetadata } from './checks/metadata.js';
import {
  byPosition,
  syntaxProblem,
  toProblems,
  type CheckOptions,
  type Findings,
} from './finding.js';
import { lockProblems } from './lock.js';
import { passes, type Problem } from './problem.js';
import { checkSchema } from './schema/manifest.js';

export interface ValidateOptions extends CheckOptions {
  /** The text of composer.lock, if there is one. */
  lock?: string | null;
}

export interface Validation {
  /** Whether `composer validate` would succeed with the same switches. */
  valid: boolean;
  problems: Problem[];
}

const OPTIONS = {
  lock: TEXT,
  strict: FLAG,
  checkPublish: FLAG,
  checkLock: FLAG,
  checkVersion: FLAG,
  checkConstraints: FLAG,
  ignoreRules: LIST,
  now: DATE,
};

/** Checks the text of a composer.json as `composer validate` does, and reports every problem. */
export function validateManifest(text: string, options: ValidateOptions = {}): Validation {
  checkValue('The text of validateManifest()', text, TEXT);
  checkOptions('validateManifest()', options, OPTIONS);
  let document: Document;
  try {
    document = parseDocument(text);
  } catch (error) {
    return { valid: false, problems: [syntaxProblem(error, 'manifest')] };
  }
  const { lock } = options;
  const problems = composerProblems(
    document,
    typeof lock === 'string' ? () => lock : undefined,
    options,
  );
  return { valid: passes(problems, options), problems };
}

export function composerProblems(
  document: Document,
  readLock: (() => string) | undefined,
  options: CheckOptions,
): Problem[] {
  return [
    ...toProblems(checkManifest(document, options.now ?? new Date()), document, options),
    ...(readLock ? lockProblems(document, readLock, options) : []),
  ].sort(byPosition);
}

function* checkManifest(document: Document, now: Date): Findings {
  const { value } = document;
  yield* checkJson(document);
  yield* checkSchema(value);
  if (!isJsonObject(value)) return;
  yield* checkIdentity(value);
  yield* checkMetadata(value, now);
  yield* checkLinks(value);
  yield* checkInstallation(value);
}
