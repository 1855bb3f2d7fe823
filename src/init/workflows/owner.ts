import { SETTINGS } from '../../settings/settings.js';

/** The placeholder for this action in a `uses` line, with the path of a reusable workflow and the ref. */
const PLACEHOLDER = /(?<=\buses:\s*['"]?)OWNER\/composer-release(\/[\w./-]+)?@([\w./-]+)/g;

export function hasPlaceholder(workflow: string): boolean {
  return workflow.search(PLACEHOLDER) >= 0;
}

/** Puts `action`, which is `owner/name@ref`, in the placeholder's stead. A ref that the user changed stays. */
export function fillInOwner(workflow: string, action: string): string {
  const [repository, ref] = action.split('@');
  const [, usualRef] = SETTINGS.action.default.split('@');
  return workflow.replace(
    PLACEHOLDER,
    (_, file: string = '', written: string) =>
      `${repository}${file}@${written === usualRef ? ref : written}`,
  );
}
