import deprecatedExceptions from 'spdx-exceptions/deprecated.json' with { type: 'json' };
import currentExceptions from 'spdx-exceptions/index.json' with { type: 'json' };
import deprecatedLicenses from 'spdx-license-ids/deprecated.json' with { type: 'json' };
import currentLicenses from 'spdx-license-ids/index.json' with { type: 'json' };

const CUSTOM_LICENSE = /^(DocumentRef-[a-z\d.-]+:)?LicenseRef-[a-z\d.-]+$/i;

/** Whether this is one licence, or several joined by AND, OR and WITH, in any letter case. */
export function isLicenseExpression(text: string): boolean {
  const expression = text.replace(/\n$/, '');
  if (/^(NONE|NOASSERTION)$/i.test(expression)) return true;
  let depth = 0;
  for (const operand of expression.split(/(?<=\S)\s+(?:AND|OR)\s+/i)) {
    const [, opening = '', license = '', exception, closing = ''] =
      /^((?:\(\s*)*)([^\s()]+)(?:\s+WITH\s+([^\s()]+))?((?:\s*\))*)$/i.exec(operand) ?? [];
    depth += opening.split('(').length - closing.split(')').length;
    if (depth < 0 || !isLicense(license)) return false;
    if (exception && !isListed(exception, currentExceptions, deprecatedExceptions)) return false;
  }
  return depth === 0;
}

export function isDeprecatedLicense(id: string): boolean {
  // SPDX also lists the GNU licences with a plus sign, which the npm package leaves out.
  return isListed(/^L?GPL-/i.test(id) ? id.replace(/\+$/, '') : id, deprecatedLicenses);
}

function isLicense(id: string): boolean {
  const listed = id.replace(/\+$/, '');
  return isListed(listed, currentLicenses, deprecatedLicenses) || CUSTOM_LICENSE.test(id);
}

function isListed(id: string, ...lists: (readonly string[])[]): boolean {
  const wanted = id.toLowerCase();
  return lists.some((list) => list.includes(id) || list.some((it) => it.toLowerCase() === wanted));
}
