import { OUTPUTS } from '../../src/action/outputs.js';
import { ACTION_COMMANDS, DECLARATIONS } from '../../src/settings/settings.js';
import { describeInput, expression, mapEntries, toYaml } from './yaml.js';

const inputs = DECLARATIONS.filter(([, { commands }]) =>
  commands.some((each) => ACTION_COMMANDS.includes(each)),
);

function action(main) {
  return toYaml({
    name: 'composer-release',
    description:
      'Validate, bump, tag and publish Composer and npm packages and monorepos in one step',
    branding: { icon: 'tag', color: 'orange' },
    inputs: {
      command: { description: `One of ${ACTION_COMMANDS.join(', ')}. Default: release.` },
      ...mapEntries(inputs, (declared, name) => ({
        description: describeInput(declared),
        ...(name === 'token' && { default: expression('github.token') }),
      })),
    },
    outputs: mapEntries(Object.entries(OUTPUTS), ({ description }) => ({ description })),
    runs: { using: 'node24', main },
  });
}

export const files = {
  'action.yml': action('dist/action/index.js'),
  // The same action for the reusable workflows, whose `uses: $/` is documented only with a folder.
  '.github/actions/run/action.yml': action('../../../dist/action/index.js'),
};
