// Writes every file that derives from the settings and outputs. With --check, fails if one is stale.
import fs from 'node:fs';
import { register } from 'node:module';
import path from 'node:path';
import * as prettier from 'prettier';

register('./typescript-hooks.js', import.meta.url);
const sources = ['action', 'schema', 'settings-page', 'workflows'];
const modules = await Promise.all(sources.map((name) => import(`./generated/${name}.js`)));

for (const [file, draft] of modules.flatMap(({ files }) => Object.entries(files))) {
  const text = await prettier.format(draft, {
    ...(await prettier.resolveConfig(file)),
    filepath: file,
  });
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}
