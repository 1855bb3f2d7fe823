import { UserError } from '../errors.js';
import { asString, asStrings, stringEntries, valueAt } from '../manifest/json-values.js';
import { findProblems } from '../release/checks/validation.js';
import { describePackage, type Manifest } from '../release/project.js';
import type { PackageMetadata } from '../result.js';
import { projectOnDisk, type Context } from './context.js';
import { previewNextVersion } from './preview.js';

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

export default async function inspectCommand(context: Context): Promise<void> {
  const { reporter, result, settings } = context;
  const onDisk = await projectOnDisk(context);
  const broken = (await findProblems(onDisk, settings)).find(({ rule }) => rule === 'json-syntax');
  if (broken)
    throw new UserError(`${broken.file}, line ${broken.line}: ${broken.message} ${broken.remedy}`);

  Object.assign(result, { currentVersion: null, nextVersion: null });
  const { packages } = (await previewNextVersion(context)) ?? onDisk;
  result.version = result.nextVersion ?? null;
  reporter.info(`The last release is ${result.currentVersion ?? 'unknown or none'}.`);
  for (const each of packages) {
    const { manifest, mirror } = each;
    const described = describePackage(each);
    const version = described.version ?? (each.versioned ? (result.currentVersion ?? null) : null);
    result.packages.push({
      ...described,
      version,
      split: mirror && {
        repository: mirror.repository,
        mode: mirror.mode,
        commit: null,
        status: 'skipped',
      },
      metadata: manifest && metadataOf(manifest),
    });
    const facts = [
      described.type,
      version,
      `in ${each.path}`,
      mirror && `mirrored to ${mirror.repository}`,
    ];
    reporter.info(`${each.name ?? '(no name)'}: ${facts.filter(Boolean).join(', ')}`);
  }
}
