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
/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
declare const RULES_BY_KIND: {
    readonly invalid: {
        readonly 'json-syntax': "The file is UTF-8 and JSON, without a BOM, comments or merge markers";
        readonly 'json-unsupported': "PHP can represent every key, number and level of nesting";
        readonly 'field-type': "A field has the expected type";
        readonly 'field-value': "A field has an allowed value";
        readonly 'field-missing': "An author, repository or other entry has its required keys";
        readonly 'field-unknown': "An author, `autoload` or a policy has no unknown key";
        readonly 'field-conflict': "Mutually exclusive fields are not combined";
        readonly 'url-invalid': "A URL is well-formed";
        readonly 'email-invalid': "An email address is well-formed";
        readonly 'name-invalid': "The package name is well-formed and not reserved";
        readonly 'name-duplicate': "No two packages of one ecosystem share a name";
        readonly 'version-invalid': "The version and those in `config.platform` parse";
        readonly 'time-invalid': "PHP can read `time`";
        readonly 'link-name': "A linked package has a valid, lower-case name";
        readonly 'link-self': "No package requires, replaces, provides or conflicts with itself";
        readonly 'constraint-invalid': "A constraint parses";
        readonly 'alias-invalid': "An inline alias has an exact version on both sides of `as`";
        readonly 'conflict-replaced': "No package is in both `conflict` and `replace`";
        readonly 'psr4-prefix': "A PSR-4 prefix ends in a backslash";
        readonly 'bin-parent': "A `bin` path has no `..` segment";
        readonly 'source-option': "No `source` or `dist` URL or reference starts with `-`";
        readonly 'repository-unsupported': "Composer can load the repository";
        readonly 'php-ext-type': "Only an extension has `php-ext`";
    };
    readonly publish: {
        readonly 'name-missing': "The package has a name";
        readonly 'description-missing': "The package has a description";
        readonly 'key-unknown': "Composer knows every top-level key";
        readonly 'self-version-group': "`self.version` is not used across groups";
        readonly uninstallable: {
            readonly asks: "Composer can install each new tag beside the tags of its siblings";
            readonly stopsRelease: true;
            readonly dependsOnVersion: true;
        };
        readonly 'archive-missing': {
            readonly asks: "The archive holds every `bin` and `autoload` path";
            readonly stopsRelease: true;
        };
    };
    readonly lock: {
        readonly 'lock-syntax': {
            readonly asks: "The lock file is UTF-8 and JSON";
            readonly stopsRelease: true;
        };
        readonly 'lock-invalid': {
            readonly asks: "Composer can load the locked packages";
            readonly stopsRelease: true;
        };
        readonly 'lock-stale': {
            readonly asks: "The lock file was written for this manifest";
            readonly isOutdatedLock: true;
        };
        readonly 'lock-unsatisfied': {
            readonly asks: "The lock file satisfies every requirement";
            readonly isOutdatedLock: true;
        };
    };
    readonly warning: {
        readonly 'key-duplicate': "No key appears twice in one object";
        readonly 'license-missing': "The package has a licence";
        readonly 'license-invalid': "A licence is an SPDX expression or `proprietary`";
        readonly 'license-deprecated': "No licence identifier is deprecated";
        readonly 'version-present': {
            readonly asks: "The version is left to the tags, except in afeefa projects";
            readonly switch: "checkVersion";
        };
        readonly 'type-deprecated': "The type is not `composer-installer`";
        readonly 'keyword-characters': "A keyword has only letters, digits, spaces and `._-`";
        readonly 'url-scheme': "A link is `http` or `https`, and `support.irc` is `irc` or `ircs`";
        readonly 'email-non-ascii': "An email address is ASCII";
        readonly 'constraint-unbound': {
            readonly asks: "A requirement has an upper limit";
            readonly switch: "checkConstraints";
        };
        readonly 'constraint-exact': {
            readonly asks: "No requirement on 1.0 or later pins one version";
            readonly switch: "checkConstraints";
        };
        readonly 'constraint-empty': "A constraint can match some version";
        readonly 'constraint-commit': "No requirement points to a commit";
        readonly 'require-twice': "No package is in both `require` and `require-dev`";
        readonly 'require-provided': "No required package is also provided or replaced";
        readonly 'autoload-empty-prefix': "No PSR-0 or PSR-4 prefix is empty";
        readonly 'script-missing': "A described or aliased script exists";
        readonly 'branch-alias': "A branch alias is a numbered `-dev` version within its branch";
        readonly 'sibling-constraint': "A constraint on a sibling allows its declared version, or else its last release";
        readonly 'self-version-alone': "`self.version` names a package released along";
        readonly 'version-mismatch': "Packages released together declare the same version";
        readonly 'split-path-repository': "A split `project` has no `path` repository outside its folder";
        readonly 'mirror-missing': "A package has a mirror if its neighbours do";
        readonly 'path-missing': "Autoload and `bin` paths exist, the namespace folders of `autoload-dev` aside";
        readonly 'path-outside': "Autoload and `bin` paths stay inside a split folder";
        readonly 'npm-name-legacy': "npm would accept the name for a new package";
        readonly 'npm-version-missing': "A non-private `package.json` has a version";
        readonly 'symlink-dangling': "The archive holds the target of every link";
        readonly 'class-path': "A PSR-4 class has the namespace of its folder, and the letter case of its path";
        readonly 'class-missing': "A class under the package's own prefix that the code loads is shipped";
        readonly 'class-incomplete': "A concrete class has every method of its own package's interfaces";
        readonly 'conflict-markers': "No shipped PHP file has merge markers";
        readonly 'requires-branch': {
            readonly asks: "A stable library requires no other vendor's package at a branch";
            readonly dependsOnVersion: true;
        };
        readonly 'sibling-undeclared': "A package requires the siblings whose classes it uses";
        readonly 'sibling-floor': {
            readonly asks: "The lowest allowed version of a sibling has the classes that are used";
            readonly dependsOnVersion: true;
        };
        readonly 'root-mismatch': "A root that replaces a package has its requirements";
        readonly 'npm-private-dependency': "A public npm package needs no private sibling at run time";
        readonly 'api-removed': {
            readonly asks: "Only a version that may break callers does so";
            readonly dependsOnVersion: true;
        };
        readonly 'api-changed': {
            readonly asks: "Only a version that may break callers narrows a type, or makes a class final or abstract";
            readonly dependsOnVersion: true;
        };
        readonly 'interface-changed': {
            readonly asks: "Only a version that may break implementers demands more of them";
            readonly dependsOnVersion: true;
        };
        readonly 'php-raised': {
            readonly asks: "A patch release drops no PHP version";
            readonly dependsOnVersion: true;
        };
        readonly 'php-too-new': "The code runs on the lowest PHP that the manifest allows";
        readonly 'build-missing': "A tag has the built files that the last one had";
        readonly 'changelog-released': "A pull request adds no entry to the section of a version that is out";
        readonly 'outside-line': "A pull request asks for no version outside its branch's line";
    };
};
export type ProblemKind = keyof typeof RULES_BY_KIND;
export type RuleId = {
    [Kind in ProblemKind]: keyof (typeof RULES_BY_KIND)[Kind];
}[ProblemKind];
/** What each rule asks for, by id. */
export declare const RULES: Readonly<Record<RuleId, string>>;
export declare function ruleOf(id: RuleId): RuleRecord;
export {};
