export interface Commit {
  id: string;
  parents: readonly string[];
  message: string;
  /** Seconds since the epoch. */
  time: number;
}
