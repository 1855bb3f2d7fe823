import { BOM } from '../manifest/json-error.js';
import { asObject } from '../manifest/json-values.js';
import {
  locator,
  parseJson,
  type JsonNode,
  type JsonObject,
  type JsonValue,
} from '../manifest/json.js';
import type { Located } from './finding.js';

/** A manifest that is valid JSON, in the forms that the checks need. */
export interface Document extends Located {
  text: string;
  root: JsonNode;
  value: JsonValue;
  /** Empty when the value is not an object. */
  fields: JsonObject;
}

export function parseDocument(text: string, options?: { allowBom?: boolean }): Document {
  const root = parseJson(text, options);
  const value = JSON.parse(text.startsWith(BOM) ? text.slice(1) : text) as JsonValue;
  return {
    source: 'manifest',
    locate: locator(text, root),
    text,
    root,
    value,
    fields: asObject(value),
  };
}
