import { type JsonNode, type JsonObject, type JsonValue } from '../manifest/json.js';
import { type Finding, type Located } from './finding.js';
/** A manifest that is valid JSON, in the forms that the checks need. */
export interface Document extends Located {
    text: string;
    root: JsonNode;
    value: JsonValue;
    /** Empty when the value is not an object. */
    fields: JsonObject;
}
export declare function parseDocument(text: string, options?: {
    allowBom?: boolean;
}): Document;
/** Finds the faults that only the JSON text shows, such as a key that appears twice. */
export declare function checkJson({ text, root }: Document): Finding[];
