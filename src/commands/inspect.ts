import { findProblems } from '../checks/manifests.js';
import { projectOnDisk, type Context } from '../context/context.js';
import { UserError } from '../errors.js';
import { diskFiles } from '../files.js';
import { previewNextVersion } from '../find-plan/preview.js';
import { asString, asStrings, stringEntries, valueAt } from '../manifest/json-values.js';
import { describePackage, type Manifest, type Package } from '../project/project.js';
import type { Ending, PackageMetadata, PackageResult } from '../result.js';
import { textTable } from '../text.js';
import type { Version } from '../version/version.js';

function metadataOf({ type, data }: Manifest): PackageMetadata {
  const isComposer = type === 'composer';
  return {
    description: asString(data.description) || null,
    packageType: isComposer ? asString(data.type, 'library') : null,
    license: asStrings(data.license),
    php: asString(valueAt(data, ['require', 'php'])) || null,
    require: Object.fromEntries(stringEntries(isComposer ? data.require : data.dependencies)),
  };
}

export function inspectPackage(each: Package, released: Version | undefined): PackageResult {
  const { manifest, mirror } = each;
  const described = describePackage(each);
  return {
    ...described,
    group: each.group,
    version: described.version ?? released?.text ?? null,
    split: mirror && {
      repository: mirror.repository,
      mode: mirror.mode,
      commit: null,
      status: 'skipped',
    },
    metadata: manifest && metadataOf(manifest),
  };
}

export default async function inspectCommand(context: Context): Promise<Ending> {
  const { reporter, settings, root } = context;
  const onDisk = await projectOnDisk(context);
  const problems = await findProblems(onDisk, diskFiles(root), settings);
  const broken = problems.find(({ rule }) => rule === 'json-syntax');
  if (broken)
    throw new UserError(`${broken.file}, line ${broken.line}: ${broken.message} ${broken.remedy}`);

  const { facts, versions, released } = await previewNextVersion(context);
  const { currentVersion = null, nextVersion = null } = versions;
  const packages = (facts?.project ?? onDisk).packages.map((each) =>
    inspectPackage(each, released?.get(each)),
  );

  reporter.info(`The last release is ${currentVersion ?? 'unknown or none'}.`);
  const rows = packages.map(({ name, path, type, group, version, split }) => [
    name ?? '(no name)',
    path,
    type,
    group,
    version,
    split?.repository,
  ]);
  if (rows.length > 0)
    reporter.info(textTable(['Package', 'Folder', 'Type', 'Group', 'Version', 'Mirror'], rows));
  return { result: { ...versions, currentVersion, nextVersion, version: nextVersion, packages } };
}
