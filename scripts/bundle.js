// Rebuilds dist/ from empty: the core, its three doors, the library's types, and the PHP parser.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import ts from 'typescript';

const run = promisify(execFile);
const NCC = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
// Started as a program of its own, so it lies beside the chunks.
const SUPERVISOR = 'src/composer/supervisor-process.mjs';

async function bundleCore() {
  const flags = ['--transpile-only', '--no-cache', '--quiet', '--license', 'licenses.txt'];
  await run(process.execPath, [NCC, 'build', 'src/core.ts', ...flags, '--out', 'dist/core']);
  fs.copyFileSync(SUPERVISOR, path.join('dist/core', path.basename(SUPERVISOR)));
}

/** Writes the files that users start or import. The library has no top-level await, or require() would fail. */
async function writeDoors() {
  const core = await import(pathToFileURL('dist/core/index.js'));
  const exported = Object.keys(core).filter((name) => !['loadAction', 'loadCli'].includes(name));
  const from = "from '../core/index.js';";
  const doors = {
    action: [
      `import { loadAction } ${from}`,
      'export const { main } = await loadAction();',
      'await main();',
    ],
    cli: [
      '#!/usr/bin/env node',
      `import { loadCli } ${from}`,
      'export const { main } = await loadCli();',
      'process.exitCode = await main(process.argv.slice(2));',
    ],
    lib: ['export {', ...exported.map((name) => `  ${name},`), `} ${from}`],
  };
  for (const [door, lines] of Object.entries(doors)) {
    fs.mkdirSync(`dist/${door}`, { recursive: true });
    const mode = door === 'cli' ? 0o755 : 0o644;
    fs.writeFileSync(`dist/${door}/index.js`, `${lines.join('\n')}\n`, { mode });
  }
  fs.copyFileSync('dist/core/package.json', 'dist/package.json');
}

/** Copies the PHP parser and its licences to a folder beside the core. */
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
  const program = ts.createProgram(['src/index.ts'], {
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
const bundled = bundleCore();
copyParser();
writeTypes();
await bundled;
await writeDoors();
