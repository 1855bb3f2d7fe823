/** The one changelog that need not exist. */
export declare const USUAL_CHANGELOG = "CHANGELOG.md";
export declare const LABEL_LEVELS: readonly ["none", "patch", "minor", "major"];
export type LabelLevel = (typeof LABEL_LEVELS)[number];
export declare const SPLIT_MODES: readonly ["auto", "history", "snapshot"];
export type SplitMode = (typeof SPLIT_MODES)[number];
export declare const UNCHANGED_POLICIES: readonly ["tag", "skip-patch", "skip"];
export type UnchangedPolicy = (typeof UNCHANGED_POLICIES)[number];
/** What a commit type asks for: a level, a line in the notes (`none`), or not even that. */
export declare const TYPE_EFFECTS: readonly ["major", "minor", "patch", "none", "hidden"];
export type TypeEffect = (typeof TYPE_EFFECTS)[number];
