import type { Files } from '../../files.js';
import { decodeText } from '../../text.js';
import { importSplitScript } from './import-scripts.js';
import { importGitsplit, importSplitWorkflow, SPLIT_ACTION } from './import-yaml.js';
import { importSplitsh, importSubsplitPublish, type Imported } from './importers.js';

const WORKFLOWS = '.github/workflows';

export function textOf(bytes: Uint8Array | undefined): string {
  return bytes ? decodeText(bytes).text : '';
}

/** What the files of other split tools say, the most explicit first. `owner` is origin's. */
export async function findImports(
  files: Files,
  owner: string | undefined,
): Promise<(Imported & { file: string })[]> {
  const importers = new Map<string, (text: string) => Imported | undefined>([
    ['config.subsplit-publish.json', importSubsplitPublish],
    ['splitsh.json', (text) => importSplitsh(text, { owner })],
    ['.gitsplit.yml', importGitsplit],
  ]);
  for (const name of files.list(WORKFLOWS).filter((each) => /\.ya?ml$/.test(each))) {
    const file = `${WORKFLOWS}/${name}`;
    importers.set(file, (text) =>
      SPLIT_ACTION.test(text) ? importSplitWorkflow(text, file, owner) : undefined,
    );
  }
  for (const name of files.list('bin').filter((each) => /split(\.sh)?$/.test(each)))
    importers.set(`bin/${name}`, (text) => importSplitScript(text, `bin/${name}`));
  const found = [];
  for (const [file, importer] of importers) {
    const bytes = await files.read(file);
    const imported = bytes && importer(textOf(bytes));
    if (imported) found.push({ file, ...imported });
  }
  return found;
}
