/** A row of `show` or `outdated`. Which fields it has depends on the options. */
export interface ListedPackage {
    name: string;
    version?: string;
    description?: string | null;
    'direct-dependency'?: boolean;
    homepage?: string | null;
    source?: string | null;
    path?: string | null;
    latest?: string;
    'latest-status'?: 'up-to-date' | 'semver-safe-update' | 'update-possible';
    /** True, or the name of the package to use instead. */
    abandoned?: boolean | string;
    warning?: string;
}
export interface PackageList {
    installed?: ListedPackage[];
    locked?: ListedPackage[];
    platform?: ListedPackage[];
    available?: ListedPackage[];
}
/** What `show` and `outdated` tell of one package. */
export interface PackageDetails {
    name: string;
    description: string | null;
    keywords: string[];
    type: string;
    homepage: string | null;
    /** Its own name, and those that it provides or replaces. */
    names: string[];
    versions: string[];
    /** An identifier that SPDX does not know stays a string. */
    licenses?: (string | {
        name: string;
        osi: string;
        url: string;
    })[];
    latest?: string;
    source?: {
        type: string;
        url: string | null;
        reference: string | null;
    };
    dist?: {
        type: string;
        url: string | null;
        reference: string | null;
    };
    path?: string | null;
    replacement?: string | null;
    support?: Record<string, string>;
    autoload?: {
        'psr-4'?: Record<string, string | string[]>;
        'psr-0'?: Record<string, string | string[]>;
        classmap?: string[];
    };
    include_path?: string[];
    requires?: Record<string, string>;
    devRequires?: Record<string, string>;
    provides?: Record<string, string>;
    conflicts?: Record<string, string>;
    replaces?: Record<string, string>;
    suggests?: Record<string, string>;
}
export interface PackageTreeNode {
    name: string;
    /** Below the top level, the constraint. */
    version: string;
    description?: string | null;
    requires?: PackageTreeNode[];
}
export interface PackageTree {
    installed: PackageTreeNode[];
}
export interface Advisory {
    advisoryId: string;
    packageName: string;
    affectedVersions: string;
    title: string;
    cve: string | null;
    link: string | null;
    reportedAt: string;
    sources: {
        name: string;
        remoteId: string;
    }[];
    /** Not in Composer 2.5. */
    severity?: string | null;
}
export interface AuditReport {
    /** By package name. */
    advisories: Record<string, Advisory[]>;
    /** Successors by package name. Not in Composer 2.5. */
    abandoned?: Record<string, string | null>;
}
export interface LicenseReport {
    name: string;
    version: string;
    license: string[];
    dependencies: Record<string, {
        version: string;
        license: string[];
    }>;
}
export interface PlatformCheck {
    name: string;
    version: string;
    status: 'success' | 'failed' | 'missing';
    failed_requirement: {
        source: string;
        type: string;
        target: string;
        constraint: string;
    } | null;
    provider: string | null;
}
