import { quote } from '../errors.js';
import { BOM, MAX_DEPTH, positionFinder } from '../manifest/json-error.js';
import { asObject } from '../manifest/json-values.js';
import {
  locator,
  parseJson,
  type JsonNode,
  type JsonObject,
  type JsonValue,
} from '../manifest/json.js';
import { finding, type Finding, type Located } from './finding.js';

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

/** Finds the faults that only the JSON text shows, such as a key that appears twice. */
export function checkJson({ text, root }: Document): Finding[] {
  const positionOf = positionFinder(text);
  const findings: Finding[] = [];
  const visit = (node: JsonNode, depth: number): void => {
    if (depth === MAX_DEPTH && (node.kind === 'array' || node.kind === 'object')) {
      const message = `PHP cannot read JSON that is nested ${MAX_DEPTH} levels deep.`;
      findings.push(finding('json-unsupported', positionOf(node.start), message, 'Flatten it.'));
    }
    if (node.kind === 'array') for (const item of node.items) visit(item, depth + 1);
    if (node.kind === 'number' && !Number.isFinite(Number(node.text))) {
      const message = `The number ${quote(node.text)} is too large for PHP.`;
      findings.push(
        finding('json-unsupported', positionOf(node.start), message, 'Put it in quotes.'),
      );
    }
    if (node.kind !== 'object') return;
    const seen = new Map<string, number>();
    for (const { key, value } of node.members) {
      const earlier = seen.get(key.value);
      if (earlier !== undefined) {
        const message = `The key ${quote(key.value)} overrides the one on line ${positionOf(earlier).line}.`;
        findings.push(finding('key-duplicate', positionOf(key.start), message, 'Merge the two.'));
      }
      if (key.value.startsWith('\0')) {
        const message = `PHP cannot read the key ${quote(key.value)}, which starts with a NUL.`;
        findings.push(finding('json-unsupported', positionOf(key.start), message, 'Rename it.'));
      }
      seen.set(key.value, key.start);
      visit(value, depth + 1);
    }
  };
  visit(root, 1);
  return findings;
}
