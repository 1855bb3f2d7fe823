export { readPhpDate } from '../../manifest/date/read.js';

export const DAY = 24 * 60 * 60 * 1000;
