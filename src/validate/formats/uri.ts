/** What may follow the schemes that Composer accepts without `//`. */
const OPAQUE_SCHEMES = new Map([
  ['mailto', /^[\w.%+-]+@[a-z\d.-]+\.[a-z]{2,}$/i],
  ['news', /^[a-z\d]+(\.[a-z\d]+)*$/i],
  ['tel', /^\+?[\d.() -]+$/],
  ['data', /^.+$/],
  ['urn', /^.+$/],
  ['file', /^.+$/],
]);

/** Stricter than `URL`, as Composer is: an ASCII host, and a path with nothing left to escape. */
export function isUri(text: string): boolean {
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*?)\n?$/is.exec(text) ?? [];
  return hasHostAndPath(rest) || (OPAQUE_SCHEMES.get(scheme.toLowerCase())?.test(rest) ?? false);
}

function hasHostAndPath(rest: string): boolean {
  const [, authority = '', path = ''] = /^\/\/([^/?#]*)([^?#]*)[^#]*(?:#[^\n]*)?$/.exec(rest) ?? [];
  const [, host, port = '0'] =
    /^(?:[^:@][^@]*@)?([\w.~-]+|\[[a-f\d:.]+\])(?::(\d{1,5}))?$/i.exec(authority) ?? [];
  if (host === undefined || host.includes('..') || Number(port) > 65535) return false;
  return /^[\w.~!$&'()*+,;=:@/%-]*$/.test(path);
}
