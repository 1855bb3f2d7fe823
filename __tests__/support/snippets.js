import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from './bundle.js';

const names = [
  'README.md',
  ...fs
    .readdirSync(path.join(PROJECT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
export const PAGES = names.map((name) => [name, fs.readFileSync(path.join(PROJECT, name), 'utf8')]);

/** The manual's code blocks with exactly this info string, each with its place. One in a list loses its indent. */
export function snippets(language) {
  const block = new RegExp(`^( *)\`\`\`${language}\\n([^]*?)^\\1\`\`\``, 'gm');
  return PAGES.flatMap(([name, text]) =>
    [...text.matchAll(block)].map(({ 1: indent, 2: code, index }) => [
      `${name}:${text.slice(0, index).split('\n').length}`,
      code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    ]),
  );
}
