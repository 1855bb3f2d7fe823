import fs from 'node:fs';
import path from 'node:path';

/** The top of the working copy that holds `folder`, found without starting git. */
export function findRepositoryRoot(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findRepositoryRoot(parent);
}
