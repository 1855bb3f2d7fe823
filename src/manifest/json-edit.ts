import { quote, UserError } from '../errors.js';
import type { ArrayNode, ObjectNode, Span } from './json-parser.js';
import { pathName } from './json-values.js';
import { parseJson, type JsonNode, type JsonPath, type JsonValue } from './json.js';

type Container = ObjectNode | ArrayNode;
type PathStep = JsonPath[number];

/** A member from its key to the end of its value, or an item of a list. */
interface JsonEntry extends Span {
  step: PathStep;
  value: JsonNode;
}

interface Indentation {
  /** Empty in a file that is written on one line. */
  indent: string;
  newline: string;
  colon: string;
}

/** Changes or adds one value in the file's own style, and leaves every other byte alone. */
export function setJsonValue(
  text: string,
  path: JsonPath,
  value: JsonValue,
  { after }: { after?: string } = {},
): string {
  const root = parseJson(text, { allowBom: true });
  const layout = layoutOf(text, root);
  const { node, parent, missing } = descend(root, path);
  const [step, ...deeper] = missing;
  if (step !== undefined && canHold(node, step) && entriesIn(node).length > 0) {
    return insert(text, node, { step, value: nest(deeper, value, path), after }, layout);
  }
  if (step !== undefined && !isVacant(node)) throw cannotSet(path);

  const replacement = nest(missing, value, path);
  const current: unknown = JSON.parse(text.slice(node.start, node.end));
  if (JSON.stringify(current) === JSON.stringify(replacement)) return text;
  const model = entriesIn(node).length > 0 ? node : parent;
  const isInline = model ? !spansLines(text, model) : layout.indent === '';
  return splice(text, node, render(replacement, layout, isInline, marginAt(text, node.start)));
}

/** Removes a member, with all its duplicates, or an item of a list. A missing one is no fault. */
export function removeJsonValue(text: string, path: JsonPath): string {
  const { node, parent, missing } = descend(parseJson(text, { allowBom: true }), path);
  if (!parent || missing.length > 0) return text;
  const entries = entriesIn(parent);
  const index = entries.findIndex((entry) => entry.value === node);
  const [previous, start, next] = [entries[index - 1], entries[index]?.start, entries[index + 1]];
  let span = { start: parent.start + 1, end: parent.end - 1 };
  if (previous) span = { start: previous.end, end: node.end };
  else if (next && start !== undefined) span = { start, end: next.start };
  const shortened = splice(text, span, '');
  return parent.kind === 'object' ? removeJsonValue(shortened, path) : shortened;
}

/** The deepest node on the path that exists, and the steps that remain from there. */
function descend(
  root: JsonNode,
  path: JsonPath,
): { node: JsonNode; parent?: JsonNode; missing: JsonPath } {
  let node = root;
  let parent: JsonNode | undefined;
  for (const [depth, step] of path.entries()) {
    const entry = entriesIn(node).findLast((candidate) => String(candidate.step) === String(step));
    if (!entry) return { node, parent, missing: path.slice(depth) };
    [parent, node] = [node, entry.value];
  }
  return { node, parent, missing: [] };
}

function entriesIn(node: JsonNode): JsonEntry[] {
  if (node.kind === 'array') {
    return node.items.map((value, step) => ({ step, value, start: value.start, end: value.end }));
  }
  if (node.kind !== 'object') return [];
  return node.members.map(({ key, value }) => ({
    step: key.value,
    value,
    start: key.start,
    end: value.end,
  }));
}

function canHold(node: JsonNode, step: PathStep): node is Container {
  return node.kind === 'object' || (node.kind === 'array' && step === node.items.length);
}

/** PHP writes an empty map as [], so that may become an object too. */
function isVacant(node: JsonNode): boolean {
  if (node.kind === 'literal') return node.value === null;
  return (node.kind === 'object' || node.kind === 'array') && entriesIn(node).length === 0;
}

function nest(steps: JsonPath, value: JsonValue, path: JsonPath): JsonValue {
  return steps.reduceRight<JsonValue>((inner, step) => {
    if (typeof step === 'string') return { [step]: inner };
    if (step !== 0) throw cannotSet(path);
    return [inner];
  }, value);
}

function cannotSet(path: JsonPath): UserError {
  return new UserError(
    `Cannot set ${quote(pathName(path))}: what should contain it is not an object, or is a list ` +
      'that ends earlier. Replace the containing value instead.',
  );
}

function insert(
  text: string,
  container: Container,
  { step, value, after }: { step: PathStep; value: JsonValue; after?: string },
  layout: Indentation,
): string {
  const entries = entriesIn(container);
  const anchor = entries.findLast((entry) => entry.step === after) ?? entries.at(-1) ?? container;
  const [first = container, second] = entries;
  const opening = text.slice(container.start + 1, first.start);
  const gap = second ? text.slice(first.end, second.start) : `,${opening || padding(layout)}`;
  // A blank line between the first two entries sets them apart; it is not the file's separator.
  const separator = gap.replace(/(?:[ \t]*\r?\n)+/, layout.newline);
  const key = container.kind === 'object' ? JSON.stringify(String(step)) + layout.colon : '';
  const rendered = render(value, layout, !separator.includes('\n'), marginAt(text, anchor.start));
  return splice(text, { start: anchor.end, end: anchor.end }, separator + key + rendered);
}

function layoutOf(text: string, root: JsonNode): Indentation {
  const newline = /\r?\n/.exec(text)?.[0] ?? '\n';
  const [first] = entriesIn(root);
  if (!first) return { indent: '    ', newline, colon: ': ' };
  const member = root.kind === 'object' ? root.members[0] : undefined;
  const colon = member ? text.slice(member.key.end, member.value.start) : ': ';
  return {
    indent: /\n([ \t]+)\S/.exec(text)?.[1] ?? '',
    newline,
    colon: /^ ?: ?$/.test(colon) ? colon : ': ',
  };
}

function render(value: JsonValue, layout: Indentation, isInline: boolean, margin: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = margin + layout.indent;
  const child = (item: JsonValue): string => render(item, layout, isInline, inner);
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
  const parts = Array.isArray(value)
    ? value.map(child)
    : Object.entries(value).map(([key, item]) => JSON.stringify(key) + layout.colon + child(item));
  if (isInline || parts.length === 0) return open + parts.join(`,${padding(layout)}`) + close;
  const lines = parts.map((part) => layout.newline + inner + part);
  return open + lines.join(',') + layout.newline + margin + close;
}

function padding(layout: Indentation): string {
  return layout.colon.endsWith(' ') ? ' ' : '';
}

function spansLines(text: string, { start, end }: Span): boolean {
  return text.slice(start, end).includes('\n');
}

function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}

function splice(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}
