import type { JsonObject } from '../manifest/json.js';

export interface ConfigProposal {
  config: JsonObject;
  /** What a person should know or check. */
  remarks: string[];
}

export function proposed(config: JsonObject, ...remarks: string[]): ConfigProposal {
  return { config, remarks };
}

/** Several proposals as one. What is none, since its condition failed, is passed over. */
export function joined(...given: (ConfigProposal | false | '' | undefined)[]): ConfigProposal {
  const proposals = given.flatMap((each) => each || []);
  return {
    config: Object.fromEntries(proposals.flatMap(({ config }) => Object.entries(config))),
    remarks: proposals.flatMap(({ remarks }) => remarks),
  };
}
