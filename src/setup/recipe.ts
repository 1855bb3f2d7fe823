/** One thing to create. Paths are absolute, and not yet checked. */
export interface RecipeStep {
  /** Where the package asks for it, for messages. */
  origin: string;
  path: string;
  /** A file or folder to copy. */
  template?: string;
  content?: string;
  folder?: boolean;
}

/** An install action, whichever way its package declares it. */
export interface Recipe {
  /** The file whose presence means that the action has run. */
  marker: string;
  /** Reads the steps on demand, so that an action whose steps are unreadable can still count as installed. */
  steps(): RecipeStep[];
}
