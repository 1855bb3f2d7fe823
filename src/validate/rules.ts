/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
const RULES_BY_KIND = {
  invalid: {
    'json-syntax': 'The file is UTF-8 and JSON, without a BOM, comments or merge markers',
    'json-unsupported': 'PHP can represent every key, number and level of nesting',
    'field-type': 'A field has the type that Composer expects',
    'field-value': 'A field has one of its allowed values',
    'field-missing': 'An author, repository or other entry has its required keys',
    'field-unknown': 'An author, `autoload` or a policy has no unknown key',
    'field-conflict': 'Fields that exclude each other are not used together',
    'url-invalid': 'A URL is well-formed',
    'email-invalid': 'An email address is well-formed',
    'name-invalid': 'The package name is well-formed and not reserved',
    'name-duplicate': 'No two packages of one ecosystem share a name',
    'version-invalid': 'The version, and each one in `config.platform`, can be parsed',
    'time-invalid': '`time` is a date that PHP can read',
    'link-name': 'A linked package has a valid, lower-case name',
    'link-self': 'A package does not require, replace, provide or conflict with itself',
    'constraint-invalid': 'A constraint can be parsed',
    'alias-invalid': 'An inline alias has an exact version on both sides of `as`',
    'conflict-replaced': 'No package is in both `conflict` and `replace`',
    'psr4-prefix': 'A PSR-4 prefix ends in a backslash',
    'bin-parent': 'A `bin` path has no `..` segment',
    'source-option': 'A `source` or `dist` URL or reference does not start with `-`',
    'repository-unsupported': 'Composer can load the repository',
    'php-ext-type': 'Only an extension has `php-ext`',
  },
  publish: {
    'name-missing': 'The package has a name',
    'description-missing': 'The package has a description',
    'key-unknown': 'Every top-level key is one that Composer knows',
    'self-version-group': '`self.version` is not used across groups',
    uninstallable: 'Composer can install each new tag beside the tags of its siblings',
    'archive-missing': 'The archive holds every `bin` and `autoload` path',
  },
  lock: {
    'lock-syntax': 'The lock file is UTF-8 and JSON',
    'lock-invalid': 'Composer can load the locked packages',
    'lock-stale': 'The lock file was written for this manifest',
    'lock-unsatisfied': 'The lock file satisfies every requirement',
  },
  warning: {
    'key-duplicate': 'No key appears twice in one object',
    'license-missing': 'The package has a licence',
    'license-invalid': 'A licence is an SPDX expression or `proprietary`',
    'license-deprecated': 'A licence identifier is not deprecated',
    'version-present':
      'The manifest leaves the version to the tags, unless it is in an afeefa project',
    'type-deprecated': 'The type is not `composer-installer`',
    'keyword-characters': 'A keyword has only letters, digits, spaces and `._-`',
    'url-scheme': 'A link is `http` or `https`, and `support.irc` is `irc` or `ircs`',
    'email-non-ascii': 'An email address is ASCII',
    'constraint-unbound': 'A requirement has an upper limit',
    'constraint-exact': 'A requirement on 1.0 or later is not pinned to one version',
    'constraint-empty': 'A constraint can match some version',
    'constraint-commit': 'A requirement does not point to a commit',
    'require-twice': 'No package is in both `require` and `require-dev`',
    'require-provided': 'A required package is not also provided or replaced',
    'autoload-empty-prefix': 'A PSR-0 or PSR-4 prefix is not empty',
    'script-missing': 'A described or aliased script exists',
    'branch-alias': 'A branch alias is a numbered `-dev` version within its branch',
    'sibling-constraint':
      'A constraint on a sibling allows its declared version, or else its last release',
    'self-version-alone': '`self.version` names a package that is released along',
    'version-mismatch': 'Packages that are released together declare the same version',
    'split-path-repository':
      'A `project` that gets split has no `path` repository outside its folder',
    'mirror-missing': 'A package has a mirror when its neighbours have one',
    'path-missing': 'Autoload and `bin` paths exist, the namespace folders of `autoload-dev` aside',
    'path-outside': 'Autoload and `bin` paths stay inside a folder that gets split',
    'npm-name-legacy': 'npm would accept the name for a new package',
    'npm-version-missing': 'A `package.json` that is not private has a version',
    'symlink-dangling': 'The archive holds the target of every link',
    'class-path': 'The path of a PSR-4 class has the letter case of its name',
    'requires-branch': "A stable library requires no other vendor's package at a branch",
    'sibling-undeclared': 'A package requires the siblings whose classes it uses',
    'sibling-floor': 'The lowest allowed version of a sibling has the classes that are used',
    'root-mismatch': 'A root that replaces a package has its requirements',
    'npm-private-dependency': 'A public npm package needs no private sibling at run time',
    'api-removed': 'Only a version that may break callers does so',
    'php-raised': 'A patch release drops no PHP version',
  },
} as const;

export type ProblemKind = keyof typeof RULES_BY_KIND;
export type RuleId = { [Kind in ProblemKind]: keyof (typeof RULES_BY_KIND)[Kind] }[ProblemKind];

/** What each rule asks for, by id. */
export const RULES: Readonly<Record<RuleId, string>> = {
  ...RULES_BY_KIND.invalid,
  ...RULES_BY_KIND.publish,
  ...RULES_BY_KIND.lock,
  ...RULES_BY_KIND.warning,
};

export function kindOf(rule: RuleId): ProblemKind {
  const errorKinds = ['invalid', 'publish', 'lock'] as const;
  return errorKinds.find((kind) => rule in RULES_BY_KIND[kind]) ?? 'warning';
}
