import type { JsonObject } from '../manifest/json.js';

export interface ConfigProposal {
  config: JsonObject;
  /** What a person should know or check. */
  remarks: string[];
}

export function joined(...proposals: readonly ConfigProposal[]): ConfigProposal {
  return {
    config: Object.fromEntries(proposals.flatMap(({ config }) => Object.entries(config))),
    remarks: proposals.flatMap(({ remarks }) => remarks),
  };
}
