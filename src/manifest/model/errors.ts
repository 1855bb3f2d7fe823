import { quote, UserError } from '../../errors.js';
import { isJsonObject, JsonSyntaxError, locate, readJson, type JsonObject } from '../json.js';

/** The file is missing, is a folder, or may not be read. */
export class UnreadableFileError extends UserError {
  override name = 'UnreadableFileError';

  constructor(
    readonly file: string,
    explanation: string,
    options?: { cause: unknown },
  ) {
    super(`Cannot read ${quote(file)}: ${explanation}`, options);
  }
}

/** The content is not a JSON object in UTF-8. */
export class InvalidManifestError extends UserError {
  override name = 'InvalidManifestError';
  readonly line: number;
  readonly column: number;

  constructor(
    cause: JsonSyntaxError,
    readonly file?: string,
  ) {
    const place = `${file === undefined ? 'Line' : `${quote(file)}, line`} ${cause.line}`;
    super(`${place}, column ${cause.column}: ${cause.message}`, { cause });
    this.line = cause.line;
    this.column = cause.column;
  }
}

/** Runs a step of reading, and adds the file's name and the position to its syntax error. */
export function whileReading<Result>(file: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof JsonSyntaxError ? new InvalidManifestError(error, file) : error;
  }
}

export function readObject(text: string, file?: string): JsonObject {
  return whileReading(file, () => {
    const value = readJson(text);
    if (isJsonObject(value)) return value;
    throw new JsonSyntaxError(
      { reason: 'The JSON is not an object.', remedy: 'Enclose its fields in { and }.' },
      locate(text, []),
    );
  });
}
