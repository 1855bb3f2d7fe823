import { splitIntoRepository, splitToMirrors } from '../release/split.js';
import type { Context } from './context.js';
import { withSession } from './session.js';

export default function splitCommand(context: Context): Promise<void> {
  const { local, only } = context.settings;
  return withSession(context, (session) =>
    (local ? splitIntoRepository : splitToMirrors)(session, only),
  );
}
