import { isJsonObject, JsonSyntaxError, readJson, type JsonObject } from './json.js';

/** For callers that only glance at a manifest; undefined when it is not a JSON object. */
export function tryReadObject(bytes: Uint8Array): JsonObject | undefined {
  try {
    const value = readJson(new TextDecoder().decode(bytes));
    return isJsonObject(value) ? value : undefined;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return undefined;
    throw error;
  }
}
