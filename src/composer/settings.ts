import { checkOptions, expecting, NUMBER, OBJECT, SIGNAL, TEXT } from '../check-input.js';
import type { ComposerSettings, RunOptions } from './types.js';

const SETTINGS = {
  cwd: TEXT,
  home: TEXT,
  memoryLimit: expecting(
    'a size such as "1G", or -1',
    (size) => TEXT.fits(size) || NUMBER.fits(size),
  ),
  binary: TEXT,
  env: OBJECT,
};

export const RUN_OPTIONS = {
  signal: SIGNAL,
  // Its range is checked when the run starts.
  timeout: expecting('a number of milliseconds', (timeout) => typeof timeout === 'number'),
};

export function checkSettings(settings: ComposerSettings | undefined): ComposerSettings {
  return checkOptions('new Composer()', settings, SETTINGS);
}

export function checkRunOptions(options: RunOptions | undefined): RunOptions {
  return checkOptions('A Composer run', options, RUN_OPTIONS);
}
