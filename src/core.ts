// The entry of the one bundle. scripts/bundle.js writes a few lines for each door that lead here.
export * from './index.js';

export const loadAction = (): Promise<typeof import('./action/main.js')> =>
  import('./action/main.js');
export const loadCli = (): Promise<typeof import('./cli/main.js')> => import('./cli/main.js');
