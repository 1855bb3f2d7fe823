export type * from './composer/json-output.js';
export { Composer } from './composer/runner.js';
export type {
  ComposerResult,
  ComposerSettings,
  ComposerStream,
  OutputLine,
  RunOptions,
} from './composer/types.js';
export { ComposerNotFoundError, ComposerStoppedError } from './composer/errors.js';
export type { CommandName, CommandOptions } from './composer/commands.js';
export { contentHash } from './manifest/content-hash.js';
export {
  JsonSyntaxError,
  type JsonObject,
  type JsonPath,
  type JsonValue,
} from './manifest/json.js';
export type { LinkType } from './manifest/links.js';
export type { Requirement } from './manifest/lock.js';
export { InvalidManifestError, UnreadableFileError } from './manifest/model/errors.js';
export type * from './manifest/model/fields.js';
export type * from './manifest/model/input.js';
export { ComposerLock } from './manifest/model/lock.js';
export { ComposerManifest, type ManifestContext } from './manifest/model/manifest.js';
export { ComposerPackage, type Autoload } from './manifest/model/package.js';
export {
  installedVersion,
  loadComposerFile,
  loadLock,
  loadManifest,
  saveComposerFile,
  type LoadOptions,
} from './library/load-manifest.js';
export type { GroupStatus, MirrorState, PackageResult, ReleaseResult, Result } from './result.js';
export { validateManifest, type ValidateOptions, type Validation } from './validate/manifest.js';
export type { Problem } from './validate/problem.js';
export { RULES, type RuleId } from './validate/rules.js';
export { normalizeVersion, parseStability, type Stability } from './version/composer-version.js';
export { satisfies } from './version/constraint.js';
export { CommandError, inspect, release, split, status, validate } from './library/commands.js';
export type { RunControls } from './library/controls.js';
export type { Reporter } from './reporter.js';
export type { WrittenSettings } from './settings/settings.js';
