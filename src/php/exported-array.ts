/** The strings and nested arrays of a PHP array, by key. Other values are left out. */
export type ExportedArray = Map<string, string | ExportedArray>;

const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'|\/\*.*?\*\/|(?:\/\/|#)[^\n]*|=>|\w+|\S/gs;

/**
 * The array that a generated file returns, written as `var_export` or Composer writes one;
 * undefined for any other text. It needs no PHP parser, which is slow to load.
 */
export function readExportedArray(source: string): ExportedArray | undefined {
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^(\/[*/]|#)/.test(token));
  const open: ExportedArray[] = [];
  let key: string | undefined;
  for (let index = tokens.indexOf('return') + 1; index > 0 && index < tokens.length; index++) {
    const [token = '', next] = [tokens[index], tokens[index + 1]];
    if (token === '(' || token === '[') {
      const array: ExportedArray = new Map();
      if (key !== undefined) open.at(-1)?.set(key, array);
      open.push(array);
      key = undefined;
    } else if (token === ')' || token === ']') {
      const closed = open.pop();
      if (open.length === 0) return closed;
    } else if (next === '=>') {
      key = isString(token) ? textOf(token) : token;
    } else if (token !== '=>' && token !== 'array') {
      if (key !== undefined && isString(token) && next !== '.')
        open.at(-1)?.set(key, textOf(token));
      key = undefined;
    }
  }
  return undefined;
}

function isString(token: string): boolean {
  return token.length > 1 && token.startsWith("'");
}

function textOf(literal: string): string {
  return literal.slice(1, -1).replace(/\\([\\'])/g, '$1');
}
