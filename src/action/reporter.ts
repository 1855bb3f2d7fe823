import * as core from '@actions/core';
import { progressLines, type DoorReporter } from '../reporter.js';
import type { Secrets } from '../secrets.js';
import { printable, withoutWorkflowCommands } from '../text.js';
import type { Journal } from './summary.js';

/** The runner cuts an annotation at 4,096 characters, in the log too. */
const LONGEST_ANNOTATION = 4000;

/** The start and the end of a message, since the end says what failed in all and what to do. */
function abridged(message: string): string {
  const half = LONGEST_ANNOTATION / 2;
  const start = message.slice(0, half).replace(/\n.*$/, '');
  const end = message.slice(-half).replace(/^.*\n/, '');
  return `${start}\n… The whole message is in the log.\n${end}`;
}

/** Writes the log, and keeps in `journal` what the job summary repeats. */
export function actionReporter(secrets: Secrets, journal: Journal): DoorReporter {
  const clean = (text: string): string => printable(secrets.redact(text));
  const info = (message: string): void => core.info(withoutWorkflowCommands(clean(message)));
  const annotate = (
    kind: 'notice' | 'warning' | 'error',
    message: string,
    properties?: core.AnnotationProperties,
  ): void => {
    const text = clean(message);
    const isTooLong = text.length > LONGEST_ANNOTATION;
    if (isTooLong) info(text);
    core[kind](isTooLong ? abridged(text) : text, properties);
  };
  return {
    info,
    debug: core.isDebug() ? (message) => core.debug(clean(message)) : undefined,
    notice: (message) => annotate('notice', message),
    warning(message) {
      journal.warnings.push(clean(message));
      annotate('warning', message);
    },
    error: (message) => annotate('error', message),
    announcement: (message) => void journal.announcements.push(clean(message)),
    diff(patch) {
      journal.diffs.push(clean(patch.trimEnd()));
      info(patch.trimEnd());
    },
    notes: (tag, markdown) => void journal.notes.set(clean(tag), clean(markdown)),
    progress: progressLines(info),
    group: (title, work) => core.group(clean(title), work),
    problem({ file, line, column, severity, rule, message, remedy }) {
      // The log shows only the text, and past the tenth annotation the log is all there is.
      annotate(severity, `${file}:${line}: ${message} ${remedy}`, {
        file,
        title: rule,
        startLine: line,
        startColumn: column,
      });
    },
  };
}
