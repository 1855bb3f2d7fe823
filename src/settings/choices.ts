/** The one changelog that need not exist. */
export const USUAL_CHANGELOG = 'CHANGELOG.md';

export const LABEL_LEVELS = ['none', 'patch', 'minor', 'major'] as const;
export type LabelLevel = (typeof LABEL_LEVELS)[number];

export const SPLIT_MODES = ['auto', 'history', 'snapshot'] as const;
export type SplitMode = (typeof SPLIT_MODES)[number];

export const UNCHANGED_POLICIES = ['tag', 'skip-patch', 'skip'] as const;
export type UnchangedPolicy = (typeof UNCHANGED_POLICIES)[number];

/** What a commit type asks for: a level, a line in the notes (`none`), or not even that. */
export const TYPE_EFFECTS = ['major', 'minor', 'patch', 'none', 'hidden'] as const;
export type TypeEffect = (typeof TYPE_EFFECTS)[number];
