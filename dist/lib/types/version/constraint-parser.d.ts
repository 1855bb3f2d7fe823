export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export interface Bound {
    readonly operator: Operator;
    /** Normalised. */
    readonly version: string;
}
/** Alternatives, each a list of bounds that must all hold. `*` is one alternative with no bounds. */
export type Constraint = readonly (readonly Bound[])[];
export declare function tryParseConstraint(text: string): Constraint | undefined;
