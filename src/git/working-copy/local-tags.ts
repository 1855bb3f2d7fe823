import { gitEnvironment, type Environment } from '../process/environment.js';

/** The names of the tags in the history of HEAD. */
export async function mergedTags(folder: string, env: Environment): Promise<string[]> {
  const { Git } = await import('../process/git.js');
  const args = ['for-each-ref', '--format=%(refname:strip=2)', '--merged=HEAD', 'refs/tags'];
  const { stdout } = await new Git(folder, gitEnvironment(env, false)).attempt(args);
  return stdout.toString().split('\n');
}
