import { MalformedReply } from './failures.js';
import { fieldsOf } from './transport.js';

export interface PullReply {
  number: number;
  url: string;
  title: string;
  body: string;
  labels: string[];
  /** Undefined for an account that is gone. */
  author: string | undefined;
  updated: Date;
  isOpen: boolean;
  /** Its branch, unless that is in a fork. */
  head: string | undefined;
  base: string;
  /** Only for a merged pull request. */
  mergeCommit?: string;
}

export function readPull(data: unknown): PullReply {
  const pull = fieldsOf(data);
  const updated = new Date(textOf(pull.updated_at));
  if (typeof pull.number !== 'number' || Number.isNaN(updated.getTime()))
    throw new MalformedReply();
  // An unmerged pull request has a merge_commit_sha too: that of GitHub's trial merge.
  const merged = pull.merged_at !== null && textOf(pull.merged_at) !== '';
  const [head, base] = [fieldsOf(pull.head), fieldsOf(pull.base)];
  return {
    number: pull.number,
    url: textOf(pull.html_url),
    title: textOf(pull.title),
    body: textOf(pull.body ?? ''),
    labels: listOf(pull.labels ?? []).map((label) => textOf(fieldsOf(label).name)),
    author: loginOf(pull.user),
    updated,
    isOpen: pull.state === 'open',
    head: fieldsOf(head.repo).id === fieldsOf(base.repo).id ? textOf(head.ref) : undefined,
    base: textOf(base.ref),
    // Some very old merges have none on record, and so match no commit.
    mergeCommit:
      merged && pull.merge_commit_sha !== null ? textOf(pull.merge_commit_sha) : undefined,
  };
}

export interface ReleaseReply {
  id: number;
  tag: string;
  url: string;
  uploadUrl: string;
  isDraft: boolean;
}

export function readRelease(data: unknown): ReleaseReply {
  const { id, tag_name: tag, html_url: url, upload_url: uploadUrl, draft } = fieldsOf(data);
  return {
    id: Number(id),
    tag: textOf(tag),
    url: textOf(url),
    uploadUrl: String(uploadUrl),
    isDraft: draft === true,
  };
}

export interface AssetReply {
  id: number;
  name: string;
  /** 0 for one whose upload broke off. */
  size: number;
}

export function readAsset(data: unknown): AssetReply {
  const { id, name, size, state = 'uploaded' } = fieldsOf(data);
  return { id: Number(id), name: textOf(name), size: state === 'uploaded' ? Number(size) : 0 };
}

export function listOf(data: unknown): unknown[] {
  if (Array.isArray(data)) return data;
  throw new MalformedReply();
}

function loginOf(user: unknown): string | undefined {
  const { login } = fieldsOf(user);
  return typeof login === 'string' && login !== '' ? login : undefined;
}

function textOf(data: unknown): string {
  if (typeof data === 'string') return data;
  throw new MalformedReply();
}
