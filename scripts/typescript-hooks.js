// Module hooks that let a script import src/ without a build.
import fs from 'node:fs';
import { transform } from '@swc/core';

export function resolve(specifier, context, next) {
  const source =
    specifier.startsWith('.') && new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return next(source && fs.existsSync(source) ? source.href : specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const jsc = {
    parser: { syntax: 'typescript' },
    target: 'es2022',
    experimental: { keepImportAttributes: true },
  };
  const { code } = await transform(fs.readFileSync(new URL(url), 'utf8'), { jsc });
  return { format: 'module', source: code, shortCircuit: true };
}
