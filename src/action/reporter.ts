import * as core from '@actions/core';
import { progressLines, type DoorReporter } from '../reporter.js';
import type { Secrets } from '../secrets.js';
import { printable, withoutWorkflowCommands } from '../text.js';
import type { Journal } from './summary.js';

/** Writes the log, and keeps in `journal` what the job summary repeats. */
export function actionReporter(secrets: Secrets, journal: Journal): DoorReporter {
  const clean = (text: string): string => printable(secrets.redact(text));
  const info = (message: string): void => core.info(withoutWorkflowCommands(clean(message)));
  return {
    info,
    notice: (message) => core.notice(clean(message)),
    warning(message) {
      journal.warnings.push(clean(message));
      core.warning(clean(message));
    },
    error: (message) => core.error(clean(message)),
    diff(patch) {
      journal.diffs.push(clean(patch.trimEnd()));
      info(patch.trimEnd());
    },
    notes: (tag, markdown) => void journal.notes.set(clean(tag), clean(markdown)),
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
