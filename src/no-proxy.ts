/** Whether `no_proxy` exempts an address from the proxy variables. */
export function isExemptFromProxy(
  { hostname, port, protocol }: URL,
  env: Readonly<Record<string, string | undefined>>,
): boolean {
  const names = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
  const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => {
    const domain = entry.replace(/^\*?\./, '');
    return entry === '*' || names.some((name) => name === domain || name.endsWith(`.${domain}`));
  });
}
