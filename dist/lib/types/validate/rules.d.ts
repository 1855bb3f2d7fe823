/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
declare const RULES_BY_KIND: {
    readonly invalid: {
        readonly 'json-syntax': "The file is UTF-8 and JSON, without a BOM, comments or merge markers";
        readonly 'json-unsupported': "PHP can represent every key, number and level of nesting";
        readonly 'field-type': "A field has the type that Composer expects";
        readonly 'field-value': "A field has one of its allowed values";
        readonly 'field-missing': "An author, repository or other entry has its required keys";
        readonly 'field-unknown': "An author, `autoload` or a policy has no unknown key";
        readonly 'field-conflict': "Fields that exclude each other are not used together";
        readonly 'url-invalid': "A URL is well-formed";
        readonly 'email-invalid': "An email address is well-formed";
        readonly 'name-invalid': "The package name is well-formed and not reserved";
        readonly 'name-duplicate': "No two packages of one ecosystem share a name";
        readonly 'version-invalid': "The version, and each one in `config.platform`, can be parsed";
        readonly 'time-invalid': "`time` is a date that PHP can read";
        readonly 'link-name': "A linked package has a valid, lower-case name";
        readonly 'link-self': "A package does not require, replace, provide or conflict with itself";
        readonly 'constraint-invalid': "A constraint can be parsed";
        readonly 'alias-invalid': "An inline alias has an exact version on both sides of `as`";
        readonly 'conflict-replaced': "No package is in both `conflict` and `replace`";
        readonly 'psr4-prefix': "A PSR-4 prefix ends in a backslash";
        readonly 'bin-parent': "A `bin` path has no `..` segment";
        readonly 'source-option': "A `source` or `dist` URL or reference does not start with `-`";
        readonly 'repository-unsupported': "Composer can load the repository";
        readonly 'php-ext-type': "Only an extension has `php-ext`";
    };
    readonly publish: {
        readonly 'name-missing': "The package has a name";
        readonly 'description-missing': "The package has a description";
        readonly 'key-unknown': "Every top-level key is one that Composer knows";
        readonly 'self-version-group': "`self.version` is not used across groups";
    };
    readonly lock: {
        readonly 'lock-syntax': "The lock file is UTF-8 and JSON";
        readonly 'lock-invalid': "Composer can load the locked packages";
        readonly 'lock-stale': "The lock file was written for this manifest";
        readonly 'lock-unsatisfied': "The lock file satisfies every requirement";
    };
    readonly warning: {
        readonly 'key-duplicate': "No key appears twice in one object";
        readonly 'license-missing': "The package has a licence";
        readonly 'license-invalid': "A licence is an SPDX expression or `proprietary`";
        readonly 'license-deprecated': "A licence identifier is not deprecated";
        readonly 'version-present': "The manifest leaves the version to the tags, unless it is in an afeefa project";
        readonly 'type-deprecated': "The type is not `composer-installer`";
        readonly 'keyword-characters': "A keyword has only letters, digits, spaces and `._-`";
        readonly 'url-scheme': "A link is `http` or `https`, and `support.irc` is `irc` or `ircs`";
        readonly 'email-non-ascii': "An email address is ASCII";
        readonly 'constraint-unbound': "A requirement has an upper limit";
        readonly 'constraint-exact': "A requirement on 1.0 or later is not pinned to one version";
        readonly 'constraint-empty': "A constraint can match some version";
        readonly 'constraint-commit': "A requirement does not point to a commit";
        readonly 'require-twice': "No package is in both `require` and `require-dev`";
        readonly 'require-provided': "A required package is not also provided or replaced";
        readonly 'autoload-empty-prefix': "A PSR-0 or PSR-4 prefix is not empty";
        readonly 'script-missing': "A described or aliased script exists";
        readonly 'branch-alias': "A branch alias is a numbered `-dev` version within its branch";
        readonly 'sibling-constraint': "A constraint on a sibling allows its declared version, or else its last release";
        readonly 'self-version-alone': "`self.version` names a package that is released along";
        readonly 'version-mismatch': "Packages that are released together declare the same version";
        readonly 'split-path-repository': "A `project` that gets split has no `path` repository outside its folder";
        readonly 'mirror-missing': "A package has a mirror when its neighbours have one";
        readonly 'path-missing': "Autoload and `bin` paths exist, the namespace folders of `autoload-dev` aside";
        readonly 'path-outside': "Autoload and `bin` paths stay inside a folder that gets split";
        readonly 'npm-name-legacy': "npm would accept the name for a new package";
        readonly 'npm-version-missing': "A `package.json` that is not private has a version";
    };
};
export type ProblemKind = keyof typeof RULES_BY_KIND;
export type RuleId = {
    [Kind in ProblemKind]: keyof (typeof RULES_BY_KIND)[Kind];
}[ProblemKind];
/** What each rule asks for, by id. */
export declare const RULES: Readonly<Record<RuleId, string>>;
export declare function kindOf(rule: RuleId): ProblemKind;
export {};
