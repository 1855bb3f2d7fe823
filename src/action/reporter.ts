import * as core from '@actions/core';
import { progressLines, type Reporter } from '../reporter.js';
import type { Secrets } from '../secrets.js';
import { printable, withoutWorkflowCommands } from '../text.js';

export function actionReporter(secrets: Secrets): Reporter {
  const clean = (text: string): string => printable(secrets.redact(text));
  const info = (message: string): void => core.info(withoutWorkflowCommands(clean(message)));
  return {
    info,
    notice: (message) => core.notice(clean(message)),
    warning: (message) => core.warning(clean(message)),
    error: (message) => core.error(clean(message)),
    diff: (patch) => info(patch.trimEnd()),
    progress: progressLines(info),
    group: (title, work) => core.group(clean(title), work),
    problem({ file, line, column, severity, rule, message, remedy }) {
      core[severity](clean(`${message} ${remedy}`), {
        file,
        title: rule,
        startLine: line,
        startColumn: column,
      });
    },
  };
}
