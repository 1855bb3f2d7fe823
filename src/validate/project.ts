import { posix } from 'node:path';
import { decodeManifest } from '../manifest/decode.js';
import { checkFolder } from './checks/folder.js';
import { checkNpmManifest } from './checks/npm.js';
import { siblingChecker, type SiblingManifest } from './checks/siblings.js';
import { parseDocument, type Document } from './document.js';
import {
  byPosition,
  FILE_START,
  finding,
  syntaxProblem,
  toProblems,
  type CheckOptions,
} from './finding.js';
import { composerProblems } from './manifest.js';
import type { FileProblem, Problem } from './problem.js';

/** Paths use `/` and are relative to the repository's root. */
export interface PackageFiles extends Omit<SiblingManifest, 'fields'> {
  folder: string;
  bytes: Uint8Array;
  lock?: { file: string; bytes: Uint8Array };
  split: boolean;
}

export interface ProjectInput {
  packages: readonly PackageFiles[];
  exists(path: string): boolean;
  /** Manifests in folders that have no mirror, although the folders next to them have one. */
  unmirroredNeighbours: readonly string[];
}

type ParsedPackage = PackageFiles & Document;

/** Checks each package on its own, and then the packages against each other. */
export function validateProject(input: ProjectInput, options: CheckOptions = {}): FileProblem[] {
  const results = input.packages.map(parsePackage);
  const checkSiblings = siblingChecker(results.filter((result) => 'fields' in result));
  const problems = results.flatMap((result) => {
    if ('rule' in result) return [result];
    const { file, lock } = result;
    return [
      ...ownProblems(result, input, options),
      ...toProblems(checkSiblings(result), result, options),
    ]
      .sort(byPosition)
      .map((problem) => ({
        ...problem,
        file: problem.source === 'lock' && lock ? lock.file : file,
      }));
  });
  return [...problems, ...input.unmirroredNeighbours.flatMap((file) => unmirrored(file, options))];
}

function parsePackage(input: PackageFiles): ParsedPackage | FileProblem {
  try {
    const text = decodeManifest(input.bytes);
    return { ...input, ...parseDocument(text, { allowBom: input.type === 'npm' }) };
  } catch (error) {
    return { ...syntaxProblem(error, 'manifest'), file: input.file };
  }
}

/** Whether a folder is in an afeefa project, whose tools need each manifest's `version`. */
function isAfeefa(folder: string, project: ProjectInput): boolean {
  const parts = folder.split('/').filter((part) => part !== '.');
  const above = ['.', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))];
  return above.some((each) => project.exists(posix.join(each, '.afeefa/package/release')));
}

function ownProblems(
  parsed: ParsedPackage,
  project: ProjectInput,
  options: CheckOptions,
): Problem[] {
  if (parsed.type === 'npm') return toProblems(checkNpmManifest(parsed.value), parsed, options);
  const { folder, split, lock } = parsed;
  const place = { folder, split, exists: (path: string) => project.exists(path) };
  const own = isAfeefa(folder, project) ? { ...options, checkVersion: false } : options;
  return [
    ...composerProblems(parsed, lock && (() => decodeManifest(lock.bytes)), own),
    ...toProblems(checkFolder(parsed.fields, place), parsed, options),
  ];
}

function unmirrored(file: string, options: CheckOptions): FileProblem[] {
  // Skips a hidden folder such as `.template`, as globs do.
  if (posix.basename(posix.dirname(file)).match(/^\.[^.]/)) return [];
  const missing = finding(
    'mirror-missing',
    [],
    'This package has no mirror, although the packages next to it have one.',
    'Add its folder to split-targets, or add mirror-missing to ignore-rules.',
  );
  const problems = toProblems(
    [missing],
    { source: 'manifest', locate: () => FILE_START, file },
    options,
  );
  return problems.map((problem) => ({ ...problem, file }));
}
