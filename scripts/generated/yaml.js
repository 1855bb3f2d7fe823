import { stringify } from 'yaml';

export const NOTICE =
  'Written by "npm run generate"; edit src/settings/settings.ts or scripts/generated/.';

export function toYaml(document) {
  return `# ${NOTICE}\n${stringify(document, { lineWidth: 0, aliasDuplicateObjects: false })}`;
}

export function expression(text) {
  return `\${{ ${text} }}`;
}

export function mapEntries(entries, toValue) {
  return Object.fromEntries(entries.map(([name, value]) => [name, toValue(value, name)]));
}

/** The default goes into the description, since a declared one would hide the config file's value. */
export function describeInput({ description, default: fallback, type }) {
  const values = type.hint?.includes('|') ? ` One of ${type.hint.replaceAll('|', ', ')}.` : '';
  return `${description}${values}${fallback ? ` Default: ${fallback === '.' ? 'the workspace' : fallback}.` : ''}`;
}
