import { DECLARATIONS } from '../../src/settings/settings.js';
import { mapEntries } from './yaml.js';

const keys = DECLARATIONS.filter(([, { scope }]) => scope === undefined);

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'composer-release.json',
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    ...mapEntries(keys, ({ description, type, default: fallback }, name) => ({
      description,
      ...type.schema,
      ...(fallback && { default: type.parse(fallback, name) }),
    })),
  },
};

export const files = { 'composer-release.schema.json': JSON.stringify(schema, null, 2) };
