import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { copyForOtherHosts } from '../../../scripts/portable-copy.js';
import { WORKFLOWS } from '../../../src/init/workflows.js';
import { start } from '../../support/bundle.js';
import { temporaryFolder, writeFiles } from '../../support/temporary.js';
import { describeWith } from '../../support/tools.js';

describeWith(
  ['actionlint', 'zizmor'],
  'the workflows, the examples and what init writes for other hosts',
  () => {
    let cwd;
    beforeAll(() => {
      cwd = copyForOtherHosts(temporaryFolder());
      const workflows = path.join(cwd, '.github/workflows');
      const examples = fs
        .readdirSync(path.join(cwd, 'examples'))
        .filter((name) => name.endsWith('.yml'));
      for (const name of examples)
        fs.renameSync(path.join(cwd, 'examples', name), path.join(workflows, `example-${name}`));
      const options = {
        action: 'OWNER/composer-release@v1',
        branch: 'main',
        hasMirrors: true,
        asStep: true,
      };
      for (const [name, write] of Object.entries(WORKFLOWS))
        writeFiles(workflows, { [`step-${name}.yml`]: write(options) });
      execFileSync('git', ['init', '--quiet', cwd]);
    });

    test.each([
      ['actionlint', []],
      ['zizmor', ['--offline', '--strict-collection', '.']],
    ])('pass %s', async (program, args) => {
      const env = { PATH: process.env.PATH, HOME: cwd };
      expect(await start(program, args, { cwd, env }).done).toSucceed();
    });
  },
);
