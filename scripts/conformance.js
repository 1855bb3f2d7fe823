// Compares the built library with recorded answers of Composer.
// Usage: node scripts/conformance.js [corpus folder]
import fs from 'node:fs';
import path from 'node:path';
import * as library from '../dist/lib/index.js';

const REQUIRED_AGREEMENT = 0.995;
const MODES = [
  ['validate', 'exit', {}],
  ['validate --strict', 'exitStrict', { strict: true }],
  ['validate --no-check-publish', 'exitNoPublish', { checkPublish: false }],
];

const corpus = path.resolve(process.argv[2] ?? '../shared/corpus');

function readRecords(name) {
  const lines = fs.readFileSync(path.join(corpus, name), 'utf8').split('\n');
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line));
}

/** The corpus has a marker where Composer refused. Only a deliberate refusal counts as ours. */
function answerOr(refusal, ask) {
  try {
    return ask();
  } catch (error) {
    return error.name === 'UserError' ? refusal : `${error.name}: ${error.message}`;
  }
}

function verdictCases(manifests, exitKey, options) {
  return manifests.map(({ id, json, lock, [exitKey]: exit }) => {
    const { valid, problems } = library.validateManifest(json, { ...options, lock });
    const rules = problems.map(({ rule }) => rule).join(', ') || 'no problems';
    return { name: `${id} (${rules})`, expected: exit === 0, actual: valid };
  });
}

function hashCases(manifests) {
  return manifests
    .filter(({ contentHash }) => contentHash)
    .map(({ id, json, contentHash }) => ({
      name: id,
      expected: contentHash,
      actual: answerOr(null, () => library.contentHash(json)),
    }));
}

function versionCases(answers) {
  return answers
    .filter(({ kind }) => kind === 'version')
    .map(({ input, normalized, stability }) => ({
      name: JSON.stringify(input),
      expected: `${normalized} ${stability}`,
      actual: `${answerOr(null, () => library.normalizeVersion(input))} ${library.parseStability(input)}`,
    }));
}

function constraintCases(answers) {
  return answers
    .filter(({ kind }) => kind === 'satisfies')
    .map(({ version, constraint, result }) => ({
      name: `${JSON.stringify(version)} in ${JSON.stringify(constraint)}`,
      expected: result ?? 'invalid',
      actual: answerOr('invalid', () => library.satisfies(version, constraint)),
    }));
}

function report(title, cases) {
  const exceptions = cases.filter(({ expected, actual }) => expected !== actual);
  const agreed = cases.length - exceptions.length;
  const share = cases.length > 0 ? agreed / cases.length : 0;
  console.log(`${title.padEnd(28)} ${agreed}/${cases.length}  ${(share * 100).toFixed(2)}%`);
  for (const { name, expected, actual } of exceptions) {
    console.log(`  ${name}: Composer says ${expected}, we say ${actual}`);
  }
  if (share < REQUIRED_AGREEMENT) process.exitCode = 1;
}

if (fs.existsSync(corpus)) {
  const manifests = readRecords('manifests.jsonl');
  const answers = readRecords('versions.jsonl');
  for (const [title, exitKey, options] of MODES)
    report(title, verdictCases(manifests, exitKey, options));
  report('content-hash', hashCases(manifests));
  report('versions', versionCases(answers));
  report('constraints', constraintCases(answers));
} else {
  console.log(`Conformance not checked: there is no corpus at ${corpus}.`);
}
