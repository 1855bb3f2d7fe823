import type { ReleaseReply } from './replies.js';

/** One repository's part of a REST API. A path goes on from `/repos/{owner}/{repo}`. */
export interface RepositoryApi {
  /** Returns the reply's data. */
  send(
    method: 'GET' | 'POST' | 'PATCH' | 'DELETE',
    path: string,
    fields?: Fields,
  ): Promise<unknown>;
  /** The same for a GET that may find nothing. */
  find(path: string, fields?: Fields): Promise<unknown>;
  pages(path: string, fields?: Fields): AsyncGenerator<unknown[]>;
  /** Sends a file to a Release, once. */
  upload(release: ReleaseReply, file: AssetFile): Promise<unknown>;
  wait(seconds: number): Promise<void>;
}

/** The values for a path's placeholders, and for the query or the body. */
export type Fields = Record<string, unknown>;

/** A commit, by what a rebase keeps of it. */
export interface WrittenCommit {
  id: string;
  authorTime: number;
  message: string;
}

/** A file on disk, with its name on a Release. */
export interface AssetFile {
  name: string;
  path: string;
  size: number;
}

export interface ReleaseOfTag {
  tag: string;
  /** Leaves it unpublished, so that files can still be attached. */
  draft?: boolean;
  /** This run has pushed the tag. */
  isTagNew?: boolean;
}

/** All that differs between GitHub and Gitea. */
export interface Host {
  name: string;
  /** What comes before a pull request's number in its web address. */
  pullPath: string;
  /** The query for the longest page of a list. */
  pageSize: Fields;
  /** The query that asks for the pull requests that were updated last, first. */
  lastUpdatedFirst: Fields;
  /** Its own words for git's refusals, by their cause. */
  refusals: Readonly<Record<string, RegExp>>;
  /** Whether git's handshake for a push refuses whoever may only read. */
  showsWriteAccess: boolean;
  /** Whether it signs the commits that an App makes through its API. */
  signsCommits: boolean;
  /** The most bytes that a Release's file may have, where that is no setting of the server. */
  largestAsset?: number;
  /** Where one of a Release's files is deleted. */
  assetPath(release: number, asset: number): string;
  /** The command that creates a repository, less the option for its visibility. */
  createCommand?(hostname: string, repository: string): string;
  /** How many of the commits before a rebased pull request's last one are its own. They come newest first. */
  countRebased(api: RepositoryApi, pull: number, before: readonly WrittenCommit[]): Promise<number>;
  /** The fields of a new Release that say whether it is the latest. */
  latest(isLatest: boolean): Fields;
  /** Finds a tag's draft, where the tag itself does not lead to it. */
  findDraft(api: RepositoryApi, release: ReleaseOfTag): Promise<ReleaseReply | undefined>;
  /** Runs `create` once the host is ready for it. */
  makeRelease(
    api: RepositoryApi,
    release: ReleaseOfTag,
    create: () => Promise<ReleaseReply>,
  ): Promise<ReleaseReply>;
}
