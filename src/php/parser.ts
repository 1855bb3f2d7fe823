import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import PARSER_FILES from './parser-files.json' with { type: 'json' };

export type SyntaxNode = TreeSitter.Node;

/** Finds a file of the parser: beside the bundle, or in node_modules when run from source. */
function locate(file: string): string {
  const here = path.dirname(fileURLToPath(import.meta.url));
  const bundled = path.join(here, '..', 'tree-sitter', path.basename(file));
  return fs.existsSync(bundled) ? bundled : path.join(here, '..', '..', 'node_modules', file);
}

async function loadParser(): Promise<TreeSitter.Parser> {
  // ncc breaks the loader when it bundles it, so it is imported as a file of its own.
  const loader = pathToFileURL(locate(PARSER_FILES.loader)).href;
  const { Language, Parser } = (await import(
    /* webpackIgnore: true */ loader
  )) as typeof TreeSitter;
  await Parser.init({ wasmBinary: fs.readFileSync(locate(PARSER_FILES.runtime)) });
  const php = await Language.load(fs.readFileSync(locate(PARSER_FILES.grammar)));
  return new Parser().setLanguage(php);
}

// Loading takes some 60 ms, so whatever leads here is imported on demand.
const parser = await loadParser();

function readAndFree<Result>(tree: TreeSitter.Tree, read: (root: SyntaxNode) => Result): Result {
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

/** Parses PHP and hands the tree to `read`, after which it is freed. Syntax errors are nodes in it. */
export function withSyntaxTree<Result>(source: string, read: (root: SyntaxNode) => Result): Result {
  const tree = parser.parse(source);
  if (!tree) throw new Error('The PHP parser has no language');
  return readAndFree(tree, read);
}

/** The parser reports its progress every hundred steps. One fault in a member takes a few reports at most. */
const MOST_REPORTS_IN_ERROR = 20;

/** The same for PHP with few faults. It gives up where the parser stays stuck, since to recover can take seconds. */
export function withMendedTree<Result>(
  source: string,
  read: (root: SyntaxNode) => Result,
): Result | undefined {
  let stuck = 0;
  const tree = parser.parse(source, null, {
    progressCallback: ({ hasError }) => hasError && ++stuck > MOST_REPORTS_IN_ERROR,
  });
  if (tree) return readAndFree(tree, read);
  // Otherwise the next parse would resume this one.
  parser.reset();
  return undefined;
}

/** The named children, without comments. */
export function partsOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  return node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];
}

export function childOfType(node: SyntaxNode, type: string): SyntaxNode | undefined {
  return node.namedChildren.find((child) => child.type === type);
}

export function fieldText(node: SyntaxNode, field: string): string {
  return node.childForFieldName(field)?.text ?? '';
}

export function lineAt(node: SyntaxNode): number {
  return node.startPosition.row + 1;
}

/** Whether a node is a name that may stand for a class, function or constant. */
export function isName({ type }: SyntaxNode): boolean {
  return type === 'name' || type === 'qualified_name' || type === 'relative_name';
}

/** The classes that a `use` line imports, each with its alias if it has one. */
export function importsOf(declaration: SyntaxNode): { name: string; alias: string }[] {
  if (declaration.childForFieldName('type')) return [];
  const group = declaration.childForFieldName('body');
  const prefix = group ? `${childOfType(declaration, 'namespace_name')?.text}\\` : '';
  return partsOf(group ?? declaration)
    .filter((clause) => !clause.childForFieldName('type'))
    .map((clause) => ({
      name: `${prefix}${partsOf(clause)[0]?.text}`.replace(/^\\/, ''),
      alias: fieldText(clause, 'alias'),
    }));
}

export function placeAt(node: SyntaxNode): { line: number; column: number } {
  return { line: lineAt(node), column: node.startPosition.column + 1 };
}
