import { ComposerLock } from '../manifest/model/lock.js';
import { ComposerManifest } from '../manifest/model/manifest.js';
export interface LoadOptions {
    /** What relative paths start from; the current folder by default. */
    cwd?: string;
    /** Where `COMPOSER`, `COMPOSER_HOME` and the like are read; the process's own by default. */
    env?: Readonly<Record<string, string | undefined>>;
    /** `false` leaves out config.json in Composer's home. */
    globalConfig?: boolean;
}
/** Reads the given file or folder; by default the file that `COMPOSER` names, or composer.json. */
export declare function loadManifest(location?: string, given?: LoadOptions): ComposerManifest;
/** Reads the given file, or the lock that belongs to the manifest of the given or current folder. */
export declare function loadLock(location?: string, given?: LoadOptions): ComposerLock;
/** Reads either kind of file, told by its extension unless `kind` says which it is. */
export declare function loadComposerFile(file: string, given?: LoadOptions & {
    kind?: 'manifest' | 'lock';
}): ComposerManifest | ComposerLock;
/** Writes the text, by default to where it was read from. */
export declare function saveComposerFile(document: ComposerManifest | ComposerLock, location?: string): void;
/**
 * The version of a package in the manifest's vendor folder. For the manifest's own package, which
 * is the default, the declared version stands in, and then the one that Composer last recorded.
 */
export declare function installedVersion(manifest: ComposerManifest, name?: string, options?: Omit<LoadOptions, 'globalConfig'>): string | undefined;
