import type { Environment } from './environment.js';
import { Git } from './git.js';
import type { ObjectStore } from './object-store.js';
import type { RefUpdate } from './remote.js';
import { buildSmallPack } from './small-pack.js';

function packetLine(text: string): string {
  return (Buffer.byteLength(text) + 4).toString(16).padStart(4, '0') + text;
}

/** As `git push` does, keeps our repository and our settings away from the receiving one. */
function receivingEnvironment(env: Environment): Environment {
  const isOurs = /^GIT_(CONFIG_(COUNT|PARAMETERS)|DIR|.*OBJECT.*)$/;
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isOurs.test(name)));
}

/**
 * Hands a small fast-forward from `tip` straight to `git receive-pack` in a repository on this
 * machine, which halves the processes of a push. Its hooks and locks apply as ever. Returns what the
 * receiver said, worded as by `git push`, or undefined when the push is not that simple.
 */
export async function tryLocalPush(
  { directory, env, tip }: { directory: string; env: Environment; tip: string },
  objects: ObjectStore,
  updates: readonly RefUpdate[],
): Promise<string | undefined> {
  const pack = await buildSmallPack(
    objects,
    updates.map(({ id }) => id),
    tip,
  );
  if (!pack) return undefined;
  const commands = updates.map(({ ref, id }, index) => {
    // The receiver refuses unless the branch still is at `tip`, and the tag does not exist.
    const expected = ref.startsWith('refs/tags/') ? '0'.repeat(id.length) : tip;
    const abilities =
      index === 0 ? `\0report-status atomic object-format=${objects.algorithm}` : '';
    return packetLine(`${expected} ${id} ${ref}${abilities}`);
  });
  const input = Buffer.concat([Buffer.from(`${commands.join('')}0000`), pack]);
  // So few objects are no reason to look for garbage; any larger push still does.
  const receiver = new Git(directory, receivingEnvironment(env)).with({}, [
    ['receive.autogc', 'false'],
  ]);
  const { stdout, stderr } = await receiver.attempt(['receive-pack', '--stateless-rpc', '.'], {
    input,
  });
  const refusals = [...stdout.toString().matchAll(/[0-9a-f]{4}ng (\S+) (.*)/g)];
  return [
    stderr,
    ...refusals.map(([, ref, reason]) => `[remote rejected] ${ref} (${reason})`),
  ].join('\n');
}
