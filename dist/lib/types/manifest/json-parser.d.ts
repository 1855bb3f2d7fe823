/** Offsets into the parsed text; `end` is exclusive. */
export interface Span {
    start: number;
    end: number;
}
export type StringNode = Span & {
    kind: 'string';
    value: string;
};
export type ObjectNode = Span & {
    kind: 'object';
    members: JsonMember[];
};
export type ArrayNode = Span & {
    kind: 'array';
    items: JsonNode[];
};
export type JsonNode = ObjectNode | ArrayNode | StringNode | (Span & {
    kind: 'number';
    text: string;
}) | (Span & {
    kind: 'literal';
    value: boolean | null;
});
export interface JsonMember {
    key: StringNode;
    value: JsonNode;
}
export interface JsonOptions {
    allowBom?: boolean;
}
/** Parses as strictly as PHP does, and keeps key order, duplicates, number text and offsets. */
export declare function parseJson(text: string, { allowBom }?: JsonOptions): JsonNode;
