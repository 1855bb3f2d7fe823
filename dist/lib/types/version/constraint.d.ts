import { type Constraint } from './constraint-parser.js';
export { tryParseConstraint, type Constraint } from './constraint-parser.js';
/** Whether Composer would accept the version for the constraint, stability settings aside. */
export declare function satisfies(version: string, constraint: string): boolean;
export declare function parseConstraint(text: string): Constraint;
export declare function allows(constraint: Constraint, normalized: string): boolean;
export declare function exactly(normalized: string): Constraint;
/** Whether a requirement can be met by a provided range. Like Composer, compares bounds in pairs. */
export declare function overlaps(first: Constraint, second: Constraint): boolean;
/** Whether the bounds contradict each other in every alternative, as in `>2 <1`. */
export declare function matchesNothing(constraint: Constraint): boolean;
