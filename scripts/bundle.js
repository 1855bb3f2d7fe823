// Rebuilds dist/ from empty: the Action, the CLI, the library with its types, and the PHP parser.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';

const run = promisify(execFile);
const NCC = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
const ENTRIES = { action: 'src/action/index.ts', cli: 'src/cli/index.ts', lib: 'src/index.ts' };
// Started as a program of its own, so each bundle needs it beside its chunks.
const SUPERVISOR = 'src/composer/supervisor-process.mjs';

async function bundle([name, entry]) {
  const flags = ['--transpile-only', '--no-cache', '--quiet', '--license', 'licenses.txt'];
  await run(process.execPath, [NCC, 'build', entry, ...flags, '--out', `dist/${name}`]);
  fs.copyFileSync(SUPERVISOR, path.join('dist', name, path.basename(SUPERVISOR)));
}

/** Copies the PHP parser and its licences to one folder, which the three bundles share. */
function copyParser() {
  const files = Object.values(JSON.parse(fs.readFileSync('src/php/parser-files.json', 'utf8')));
  const read = (...parts) => fs.readFileSync(path.join('node_modules', ...parts));
  const write = (name, content) => fs.writeFileSync(path.join('dist/tree-sitter', name), content);
  fs.mkdirSync('dist/tree-sitter', { recursive: true });
  for (const file of files) write(path.basename(file), read(file));
  const packages = [...new Set(files.map((file) => path.dirname(file)))];
  write('licenses.txt', packages.map((name) => `${name}\n${read(name, 'LICENSE')}`).join('\n\n'));
  write('package.json', '{\n  "type": "module"\n}\n');
}

/** Writes only the declarations that the library's entry point leads to. */
function writeTypes() {
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(fs.readFileSync('tsconfig.json', 'utf8')),
    ts.sys,
    '.',
  );
  const outDir = path.resolve('dist/lib/types');
  const program = ts.createProgram([ENTRIES.lib], {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    outDir,
    newLine: ts.NewLineKind.LineFeed,
  });
  const declarations = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) =>
    declarations.set(path.resolve(file), text),
  );
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  const needed = new Set([path.join(outDir, 'index.d.ts')]);
  for (const file of needed) {
    const text = declarations.get(file);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new Error(`${file} needs the types of ${fileName}, which users may lack.`);
      needed.add(path.resolve(path.dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
}

fs.rmSync('dist', { recursive: true, force: true });
const bundles = Promise.all(Object.entries(ENTRIES).map(bundle));
copyParser();
writeTypes();
await bundles;
