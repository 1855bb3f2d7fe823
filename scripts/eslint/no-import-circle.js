// An ESLint rule against import circles. The published ones pass over those that a type closes.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const imports = new Map();

function resolve(file, specifier) {
  return path.resolve(path.dirname(file), specifier.replace(/\.js$/, '.ts'));
}

function importsOf(file) {
  if (!imports.has(file)) {
    const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    imports.set(
      file,
      specifiers.filter((each) => each.startsWith('.')).map((each) => resolve(file, each)),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports from one file to the other, if there is one. */
function findChain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export default {
  create(context) {
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const chain = findChain(resolve(context.filename, source.value), context.filename);
      const names = chain?.map((file) => path.relative(context.cwd, file)).join(' → ');
      if (chain)
        context.report({ node: source, message: `This import closes a circle: ${names}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
