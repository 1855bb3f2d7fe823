import { isJsonObject, type JsonObject, type JsonValue } from '../manifest/json.js';
import type { Proposal } from './proposal.js';

/** Why a config would be refused, if so. */
export type Objection = (config: JsonObject) => Promise<string | undefined>;

/** The config without one setting, and without each single line of a setting. */
function* reductions(config: JsonObject): Generator<{ without: JsonObject; what: string }> {
  const omit = (object: JsonObject, key: string): JsonObject =>
    Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
  const show = (value: JsonValue): string => JSON.stringify(value);
  for (const [key, value] of Object.entries(config).reverse()) {
    if (Array.isArray(value)) {
      for (const line of value.toReversed()) {
        const rest = value.filter((each) => each !== line);
        yield { without: { ...config, [key]: rest }, what: `${show(line)} in "${key}"` };
      }
    } else if (isJsonObject(value)) {
      for (const line of Object.keys(value).reverse())
        yield {
          without: { ...config, [key]: omit(value, line) },
          what: `${show(line)} in "${key}"`,
        };
    }
  }
  for (const key of Object.keys(config).reverse())
    yield { without: omit(config, key), what: `"${key}"` };
}

/** Takes out of a proposal what would make every command refuse it, and says so. */
export async function withoutRefused(proposal: Proposal, objection: Objection): Promise<Proposal> {
  const refusal = await objection(proposal.config);
  if (refusal === undefined) return proposal;
  for (const { without, what } of reductions(proposal.config)) {
    if ((await objection(without)) === refusal) continue;
    const remark = `Left out of the config, for you to add: ${what}. ${refusal}`;
    return withoutRefused({ config: without, remarks: [...proposal.remarks, remark] }, objection);
  }
  return proposal;
}
