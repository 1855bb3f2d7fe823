import { quote, UserError } from '../errors.js';

const PIECE =
  /(?<space>\s+)|'(?<single>[^']*)'|"(?<double>(?:\\.|[^"\\])*)"|\\(?<escaped>[\s'"\\&|<>;`$#])|(?<operator>[&|<>;`]+|\$\()|(?<plain>.)/gs;

/**
 * Splits a line into Composer's arguments as a POSIX shell would, but expands nothing.
 * A backslash before an ordinary character stays, so Windows paths and class names need no quotes.
 */
export function parseCommandLine(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const { groups = {} } of line.matchAll(PIECE)) {
    const { space, single, double, escaped, operator, plain } = groups;
    if (operator) throw shellOperator(line, operator);
    if (plain === '"' || plain === "'") {
      throw new UserError(
        `The Composer line ${quote(line)} opens a ${plain} quote and does not close it. Close it, or write \\${plain} for the character itself.`,
      );
    }
    if (plain === '#' && word === undefined) break;
    if (space) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + (single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain);
    }
  }
  if (word !== undefined) words.push(word);

  const args = words[0] === 'composer' ? words.slice(1) : words;
  if (args.length > 0) return args;
  throw new UserError(
    `The Composer line ${quote(line)} names no command. Write one, such as "install --no-dev", or remove the line.`,
  );
}

function shellOperator(line: string, operator: string): UserError {
  return new UserError(
    `The Composer line ${quote(line)} contains ${quote(operator)}, but it is not run by a shell. Put each command on a line of its own, move shell syntax into a Composer script, or quote the argument, as in "acme/log:>=1.2".`,
  );
}
