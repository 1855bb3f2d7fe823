import { type Version } from '../version/version.js';
import { type SplitMode } from './choices.js';
import { type ValueType } from './value-types.js';
export interface PackageOptions {
    splitMode?: SplitMode;
    exclude?: string[];
    branch?: string;
    versioned?: boolean;
    group?: string;
    tagPrefix?: string;
    versionFiles?: VersionFile[];
}
export interface PackageEntry extends PackageOptions {
    /** A folder, a glob, or a manifest file to choose one of a folder's two. */
    path: string;
}
export interface SplitTarget {
    folder: string;
    repository: string;
}
/** What stands for the version, or a part of it, in a pattern. */
export declare const PLACEHOLDER: RegExp;
export interface VersionFile {
    file: string;
    /** Text around a placeholder; without it the file holds nothing but the version. */
    pattern?: string;
}
/** A package's entry as it is written in the config file. */
export interface WrittenPackage {
    path: string;
    'split-mode'?: SplitMode;
    exclude?: string | readonly string[];
    branch?: string;
    versioned?: boolean;
    group?: string;
    'tag-prefix'?: string;
    'version-files'?: string | readonly string[] | Readonly<Record<string, string>>;
}
export declare const filePath: ValueType<string, string>;
export declare const exactVersion: ValueType<Version>;
export declare const markdown: ValueType<string>;
/** A line of `assets`. With a `folder`, `file` is the name of the zip to make. */
export interface AssetEntry {
    file: string;
    folder?: string;
}
export declare const assets: ValueType<AssetEntry[], string | readonly string[] | Readonly<Record<string, string>>>;
export declare const person: ValueType<import("../git/signing/identity.js").Identity, string>;
export declare const tagPrefix: ValueType<string, string>;
export declare const webAddress: ValueType<string, string>;
export declare const actionAddress: ValueType<string, string>;
export declare const ignoredRule: ValueType<string>;
export declare const versionFiles: ValueType<VersionFile[], string | readonly string[] | Readonly<Record<string, string>>>;
export declare const PACKAGE_KEYS: {
    path: {
        type: ValueType<string, string>;
        description: string;
    };
    'split-mode': {
        type: ValueType<"auto" | "history" | "snapshot", "auto" | "history" | "snapshot">;
        description: string;
    };
    exclude: {
        type: ValueType<string[], string | readonly string[]>;
        description: string;
    };
    branch: {
        type: ValueType<string, string>;
        description: string;
    };
    versioned: {
        type: ValueType<boolean, boolean>;
        description: string;
    };
    group: {
        type: ValueType<string, string>;
        description: string;
    };
    'tag-prefix': {
        type: ValueType<string, string>;
        description: string;
    };
    'version-files': {
        type: ValueType<VersionFile[], string | readonly string[] | Readonly<Record<string, string>>>;
        description: string;
    };
};
export declare const packageEntry: ValueType<PackageEntry, string | WrittenPackage>;
export declare const splitTargets: ValueType<SplitTarget[], string | readonly string[] | Readonly<Record<string, string>>>;
export declare const labelNames: ValueType<["patch" | "none" | "minor" | "major", string][], string | readonly string[] | Readonly<Record<string, string>>>;
export declare const commitTypes: ValueType<[string, "patch" | "none" | "minor" | "major" | "hidden"][], string | readonly string[] | Readonly<Record<string, string>>>;
export declare function camelCase(name: string): string;
