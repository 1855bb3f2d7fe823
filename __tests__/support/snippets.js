import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from './bundle.js';

const names = [
  'README.md',
  ...fs.readdirSync(path.join(PROJECT, 'docs')).map((name) => `docs/${name}`),
];
export const PAGES = names.map((name) => [name, fs.readFileSync(path.join(PROJECT, name), 'utf8')]);

/** The manual's code blocks with exactly this info string, each with its place. */
export function snippets(language) {
  const block = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm');
  return PAGES.flatMap(([name, text]) =>
    [...text.matchAll(block)].map(({ 1: code, index }) => [
      `${name}:${text.slice(0, index).split('\n').length}`,
      code,
    ]),
  );
}
