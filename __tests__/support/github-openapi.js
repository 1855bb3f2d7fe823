import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

// The package's index would load every description, several hundred megabytes of them.
const file = createRequire(import.meta.url).resolve(
  '@octokit/openapi/generated/api.github.com.json',
);
let description;

/** Only what the stand-in serves is kept, since a large worker is slow to start processes. */
function described() {
  if (description) return description;
  const { paths, components } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const served = Object.entries(paths).filter(([path]) =>
    /^\/repos\/\{owner\}\/\{repo\}($|.*\/(pulls|releases|git\/commits))/.test(path),
  );
  const kept = { paths: Object.fromEntries(served), components: {} };
  const parts = [kept.paths];
  for (const part of parts) {
    for (const [, kind, name] of JSON.stringify(part).matchAll(
      /"#\/components\/(?!examples)(\w+)\/([^"]+)"/g,
    )) {
      kept.components[kind] ??= {};
      if (!kept.components[kind][name])
        parts.push((kept.components[kind][name] = components[kind][name]));
    }
  }
  return (description = kept);
}

const ajv = addFormats(
  new Ajv({
    strict: false,
    validateSchema: false,
    inlineRefs: false,
    logger: false,
    code: { optimize: false },
  }),
);
const validators = new Map();
const registered = new Set();

function resolved(node) {
  if (!node?.$ref) return node;
  const [, ...keys] = node.$ref.split('/');
  return resolved(keys.reduce((parent, key) => parent[key], described()));
}

/** OpenAPI 3.0 to JSON Schema. Only the components that are reached get registered. */
function converted(schema) {
  if (Array.isArray(schema)) return schema.map(converted);
  if (typeof schema !== 'object' || schema === null) return schema;
  if (typeof schema.$ref === 'string') {
    const name = schema.$ref.split('/').at(-1);
    if (!registered.has(name)) {
      registered.add(name);
      ajv.addSchema(converted(resolved(schema)), name);
    }
    return { $ref: name };
  }
  const entries = Object.entries(schema).filter(([key]) => !['nullable', 'example'].includes(key));
  const plain = Object.fromEntries(entries.map(([key, value]) => [key, converted(value)]));
  return schema.nullable ? { anyOf: [{ type: 'null' }, plain] } : plain;
}

function problemsOf(what, schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(converted(schema)));
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors, { dataVar: what })];
}

const operationOf = ({ method, template }) => described().paths[template][method.toLowerCase()];
const jsonSchemaOf = (node) => resolved(node)?.content?.['application/json']?.schema;

export function requestProblems(route, { query, headers, body }) {
  const operation = operationOf(route);
  const problems = [];
  if (headers['x-github-api-version'] !== '2022-11-28') problems.push('the version is not pinned');

  const parameters = operation.parameters.map(resolved);
  for (const [name, text] of Object.entries({ ...query, ...route.parameters })) {
    const schema = parameters.find((parameter) => parameter.name === name)?.schema;
    if (!schema) problems.push(`unknown parameter ${name}`);
    else
      problems.push(...problemsOf(name, schema, schema.type === 'integer' ? Number(text) : text));
  }

  const schema = jsonSchemaOf(operation.requestBody);
  if (schema) problems.push(...problemsOf('request', schema, body));
  const unknown = Object.keys(body ?? {}).filter((key) => !schema?.properties[key]);
  return [...problems, ...unknown.map((key) => `unknown field ${key}`)];
}

export function replyProblems(route, { status, body }) {
  // Any operation can meet bad credentials, rate limits and outages, though few list them.
  const general = status >= 400 ? described().components.schemas['basic-error'] : undefined;
  const schema = jsonSchemaOf(operationOf(route).responses[status]) ?? general;
  if (status === 204 && operationOf(route).responses[status]) return [];
  if (!schema) return [`undocumented status ${status}`];
  return problemsOf('reply', schema, JSON.parse(JSON.stringify(body)));
}

const skeletons = new Map();

/** The least that satisfies a named schema, or an item in one of its lists. */
export function skeletonOf(name, list) {
  const named = described().components.schemas[name];
  const schema = list ? named.properties[list].items : named;
  if (!skeletons.has(schema)) skeletons.set(schema, least(schema));
  return skeletons.get(schema);
}

function least(node) {
  const schema = resolved(node);
  // The description requires a few properties that it does not define.
  if (!schema || schema.nullable) return null;
  if (schema.enum) return schema.enum[0];
  if (schema.type === 'object') {
    const required = schema.required ?? [];
    return Object.fromEntries(required.map((key) => [key, least(schema.properties[key])]));
  }
  const byFormat = { uri: 'https://github.test/', 'date-time': '2020-01-01T00:00:00Z' };
  const byType = { string: 'x', integer: 1, number: 1, boolean: false, array: [] };
  return byFormat[schema.format] ?? byType[schema.type];
}
