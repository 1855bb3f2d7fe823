import { add, type Imported } from './importers.js';

/** From a shell script with lines `remote <name> <address>` and `split <folder> <name>`. */
export function importSplitScript(text: string, file: string): Imported {
  const calls = (command: string): [string, string][] =>
    [...text.matchAll(new RegExp(String.raw`^[ \t]*${command} +(\S+) +(\S+)[ \t\r]*$`, 'gm'))].map(
      ([, first = '', second = '']) => [first.replace(/['"]/g, ''), second.replace(/['"]/g, '')],
    );
  const remotes = new Map(calls('remote'));
  const imported: Imported = { targets: [], notCarriedOver: [] };
  for (const [index, [folder, remote]] of calls('split').entries())
    add(imported, `${file}, entry ${index + 1}`, { folder, repository: remotes.get(remote) });
  return imported;
}

export interface MonorepoBuilder {
  /** Where it looks for packages, and what it passes over. */
  folders: string[];
  excluded: string[];
  /** Whether its release workers set the siblings to the released version, and afterwards to the next minor. */
  setsCurrent: boolean;
  setsNext: boolean;
}

/** From `monorepo-builder.php`. */
export function readMonorepoBuilder(text: string): MonorepoBuilder {
  const code = text.replace(/^\s*(\/\/|#).*$|^\s*\/\*[^]*?\*\//gm, '');
  const listed = (start: RegExp): string[] => {
    const list = new RegExp(String.raw`(?:${start.source})\s*\[([^\]]*)\]`).exec(code)?.[1] ?? '';
    return [...list.matchAll(/(['"])\.?\/?(.*?)\/?\1/g)].map((match) => match[2] ?? '');
  };
  const folders = listed(/packageDirectories\(|PACKAGE_DIRECTORIES\s*,/);
  return {
    folders: folders.length > 0 ? folders : ['packages'],
    excluded: listed(/packageDirectoriesExcludes\(|PACKAGE_DIRECTORIES_EXCLUDES\s*,/),
    setsCurrent: code.includes('SetCurrentMutualDependenciesReleaseWorker::class'),
    setsNext: code.includes('SetNextMutualDependenciesReleaseWorker::class'),
  };
}
