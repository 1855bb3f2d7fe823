import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from './support/bundle.js';

test.each(['src', '__tests__', 'scripts', 'bench', 'docs'])(
  'no folder of %s holds more than 20 files',
  (top) => {
    const entries = fs.readdirSync(path.join(PROJECT, top), {
      recursive: true,
      withFileTypes: true,
    });
    const folders = entries.filter((entry) => entry.isFile()).map((entry) => entry.parentPath);
    const crowded = folders.filter(
      (folder) => folders.filter((each) => each === folder).length > 20,
    );
    expect([...new Set(crowded)]).toEqual([]);
  },
);
