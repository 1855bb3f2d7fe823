import { isExemptFromProxy } from '../../../no-proxy.js';
import type { GitConfig } from '../../process/config.js';
import type { Environment } from '../../process/environment.js';

/** Variables that change how git or curl connects. */
const CONNECTION_VARIABLE = /^GIT_((HTTP|CURL)_.*|ALLOW_PROTOCOL)$/i;
const TLS_VARIABLE = /^(GIT_SSL_.*|CURL_CA_BUNDLE|SSL_CERT_(FILE|DIR))$/i;
const PROXY_VARIABLE = /^(https?|all)_proxy$/i;
/** `http.<address>.<name>` or `credential.<address>.<name>`, the address being optional. */
const SCOPED_KEY = /^(http|credential)\.(?:(.+)\.)?([^.]+)$/;

/** Whether a setting for that address may apply. In doubt it does. */
function mayApply(scope: string | undefined, url: URL): boolean {
  if (scope === undefined || scope.includes('*') || !URL.canParse(scope)) return true;
  const { hostname } = new URL(scope);
  return hostname === '' || hostname === url.hostname;
}

/**
 * Whether anything is set up for an HTTP address that only git can honour. With `hasToken`, git's
 * own credentials and headers are switched off anyway.
 */
export function needsGit(
  address: string,
  { config, env, hasToken }: { config: GitConfig; env: Environment; hasToken: boolean },
): boolean {
  const url = new URL(address);
  const variables = Object.keys(env).filter((name) => env[name]);
  const isRelevant = (key: string): boolean => {
    const [, section, scope, name] = SCOPED_KEY.exec(key) ?? [];
    if (section === undefined) return /^protocol\.(version|allow|https?\.allow)$/.test(key);
    const isCredential = section === 'credential' || name === 'extraheader';
    return !(hasToken && isCredential) && mayApply(scope, url);
  };
  return (
    url.username !== '' ||
    config.keys().some(isRelevant) ||
    variables.some((name) => CONNECTION_VARIABLE.test(name)) ||
    (variables.some((name) => TLS_VARIABLE.test(name)) && url.protocol === 'https:') ||
    (variables.some((name) => PROXY_VARIABLE.test(name)) && !isExemptFromProxy(url, env))
  );
}
