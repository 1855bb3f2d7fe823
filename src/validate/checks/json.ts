import { quote } from '../../errors.js';
import { MAX_DEPTH } from '../../manifest/json-error.js';
import type { JsonNode, Position } from '../../manifest/json.js';
import { finding, type Finding } from '../finding.js';

/** Finds the faults that only the JSON text shows, such as a key that appears twice. */
export function checkJson(root: JsonNode, positionOf: (offset: number) => Position): Finding[] {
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
