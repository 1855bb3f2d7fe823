import { secretVariable, type SettingName } from '../settings/settings.js';

/** Words a remedy for the CLI, which takes its secrets from the environment and has no inputs. */
export function forCommandLine(message: string, isInWorkflow: boolean): string {
  const fitted = isInWorkflow
    ? message
    : message
        .replace(', or "ref:" of actions/checkout', '')
        .replace('Give the job "permissions: contents: write", or set', 'Set')
        .replace("A workflow's GITHUB_TOKEN covers only its own repository: set", 'Set')
        .replace(', or re-run this job', '');
  return fitted.replace(
    /\b([Ss]et|use|change|credential in) (token|split-token|split-ssh-keys|signing-key|signing-passphrase|packagist-token)(?![\w-])/g,
    (_, verb: string, name: SettingName) =>
      `${verb} the environment variable ${secretVariable(name)}`,
  );
}
