type Switch = 'checkPublish' | 'checkVersion' | 'checkConstraints';

interface RuleRecord {
  /** What it asks for. */
  asks: string;
  kind: ProblemKind;
  /** The setting that turns it off, besides `ignore-rules`. */
  switch?: Switch;
  /** `check-lock: false` makes it a warning. */
  isOutdatedLock?: boolean;
  /** Breaking it refuses a release, even without `strict`. */
  stopsRelease?: boolean;
  /** What it finds depends on the next version. */
  dependsOnVersion?: boolean;
}

/** What a rule has unless it says otherwise. */
const DEFAULTS = {
  invalid: { stopsRelease: true },
  publish: { switch: 'checkPublish' },
  lock: {},
  warning: {},
} as const;

/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
const RULES_BY_KIND = {
  invalid: {
    'json-syntax': 'The file is UTF-8 and JSON, without a BOM, comments or merge markers',
    'json-unsupported': 'PHP can represent every key, number and level of nesting',
    'field-type': 'A field has the expected type',
    'field-value': 'A field has an allowed value',
    'field-missing': 'An author, repository or other entry has its required keys',
    'field-unknown': 'An author, `autoload` or a policy has no unknown key',
    'field-conflict': 'Mutually exclusive fields are not combined',
    'url-invalid': 'A URL is well-formed',
    'email-invalid': 'An email address is well-formed',
    'name-invalid': 'The package name is well-formed and not reserved',
    'name-duplicate': 'No two packages of one ecosystem share a name',
    'version-invalid': 'The version and those in `config.platform` parse',
    'time-invalid': 'PHP can read `time`',
    'link-name': 'A linked package has a valid, lower-case name',
    'link-self': 'No package requires, replaces, provides or conflicts with itself',
    'constraint-invalid': 'A constraint parses',
    'alias-invalid': 'An inline alias has an exact version on both sides of `as`',
    'conflict-replaced': 'No package is in both `conflict` and `replace`',
    'psr4-prefix': 'A PSR-4 prefix ends in a backslash',
    'bin-parent': 'A `bin` path has no `..` segment',
    'source-option': 'No `source` or `dist` URL or reference starts with `-`',
    'repository-unsupported': 'Composer can load the repository',
    'php-ext-type': 'Only an extension has `php-ext`',
  },
  publish: {
    'name-missing': 'The package has a name',
    'description-missing': 'The package has a description',
    'key-unknown': 'Composer knows every top-level key',
    'self-version-group': '`self.version` is not used across groups',
    uninstallable: {
      asks: 'Composer can install each new tag beside the tags of its siblings',
      stopsRelease: true,
      dependsOnVersion: true,
    },
    'archive-missing': {
      asks: 'The archive holds every `bin` and `autoload` path',
      stopsRelease: true,
    },
  },
  lock: {
    'lock-syntax': { asks: 'The lock file is UTF-8 and JSON', stopsRelease: true },
    'lock-invalid': { asks: 'Composer can load the locked packages', stopsRelease: true },
    'lock-stale': { asks: 'The lock file was written for this manifest', isOutdatedLock: true },
    'lock-unsatisfied': { asks: 'The lock file satisfies every requirement', isOutdatedLock: true },
  },
  warning: {
    'key-duplicate': 'No key appears twice in one object',
    'license-missing': 'The package has a licence',
    'license-invalid': 'A licence is an SPDX expression or `proprietary`',
    'license-deprecated': 'No licence identifier is deprecated',
    'version-present': {
      asks: 'The version is left to the tags, except in afeefa projects',
      switch: 'checkVersion',
    },
    'type-deprecated': 'The type is not `composer-installer`',
    'keyword-characters': 'A keyword has only letters, digits, spaces and `._-`',
    'url-scheme': 'A link is `http` or `https`, and `support.irc` is `irc` or `ircs`',
    'email-non-ascii': 'An email address is ASCII',
    'constraint-unbound': { asks: 'A requirement has an upper limit', switch: 'checkConstraints' },
    'constraint-exact': {
      asks: 'No requirement on 1.0 or later pins one version',
      switch: 'checkConstraints',
    },
    'constraint-empty': 'A constraint can match some version',
    'constraint-commit': 'No requirement points to a commit',
    'require-twice': 'No package is in both `require` and `require-dev`',
    'require-provided': 'No required package is also provided or replaced',
    'autoload-empty-prefix': 'No PSR-0 or PSR-4 prefix is empty',
    'script-missing': 'A described or aliased script exists',
    'branch-alias': 'A branch alias is a numbered `-dev` version within its branch',
    'sibling-constraint':
      'A constraint on a sibling allows its declared version, or else its last release',
    'self-version-alone': '`self.version` names a package released along',
    'version-mismatch': 'Packages released together declare the same version',
    'split-path-repository': 'A split `project` has no `path` repository outside its folder',
    'mirror-missing': 'A package has a mirror if its neighbours do',
    'path-missing': 'Autoload and `bin` paths exist, the namespace folders of `autoload-dev` aside',
    'path-outside': 'Autoload and `bin` paths stay inside a split folder',
    'npm-name-legacy': 'npm would accept the name for a new package',
    'npm-version-missing': 'A non-private `package.json` has a version',
    'symlink-dangling': 'The archive holds the target of every link',
    'class-path': 'A PSR-4 class has the namespace of its folder, and the letter case of its path',
    'class-missing': "A class under the package's own prefix that the code loads is shipped",
    'class-incomplete': "A concrete class has every method of its own package's interfaces",
    'conflict-markers': 'No shipped PHP file has merge markers',
    'requires-branch': {
      asks: "A stable library requires no other vendor's package at a branch",
      dependsOnVersion: true,
    },
    'sibling-undeclared': 'A package requires the siblings whose classes it uses',
    'sibling-floor': {
      asks: 'The lowest allowed version of a sibling has the classes that are used',
      dependsOnVersion: true,
    },
    'root-mismatch': 'A root that replaces a package has its requirements',
    'npm-private-dependency': 'A public npm package needs no private sibling at run time',
    'api-removed': {
      asks: 'Only a version that may break callers does so',
      dependsOnVersion: true,
    },
    'api-changed': {
      asks: 'Only a version that may break callers narrows a type, or makes a class final or abstract',
      dependsOnVersion: true,
    },
    'interface-changed': {
      asks: 'Only a version that may break implementers demands more of them',
      dependsOnVersion: true,
    },
    'php-raised': { asks: 'A patch release drops no PHP version', dependsOnVersion: true },
    'php-too-new': 'The code runs on the lowest PHP that the manifest allows',
    'build-missing': 'A tag has the built files that the last one had',
    'changelog-released': 'A pull request adds no entry to the section of a version that is out',
    'outside-line': "A pull request asks for no version outside its branch's line",
  },
} as const;

export type ProblemKind = keyof typeof RULES_BY_KIND;
export type RuleId = { [Kind in ProblemKind]: keyof (typeof RULES_BY_KIND)[Kind] }[ProblemKind];

const RECORDS = new Map(
  Object.entries(RULES_BY_KIND).flatMap(([name, rules]) =>
    Object.entries<string | Omit<RuleRecord, 'kind'>>(rules).map(
      ([id, rule]): [string, RuleRecord] => {
        const kind = name as ProblemKind;
        return [
          id,
          { kind, ...DEFAULTS[kind], ...(typeof rule === 'string' ? { asks: rule } : rule) },
        ];
      },
    ),
  ),
);

/** What each rule asks for, by id. */
export const RULES = Object.fromEntries(
  [...RECORDS].map(([id, { asks }]) => [id, asks]),
) as Readonly<Record<RuleId, string>>;

export function ruleOf(id: RuleId): RuleRecord {
  return RECORDS.get(id) as RuleRecord;
}
