import os from 'node:os';

const common = {
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/examples/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } },
    ],
  },
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
};

// The quick subset is everything in memory, and of the end-to-end tests only the plain releases.
const QUICK_END_TO_END = 'release/release.test.js';

export default {
  projects: [
    { ...common, displayName: 'quick', testPathIgnorePatterns: [`/e2e/(?!${QUICK_END_TO_END})`] },
    {
      ...common,
      displayName: 'full',
      testMatch: ['<rootDir>/__tests__/e2e/**/*.test.js'],
      testPathIgnorePatterns: [QUICK_END_TO_END],
    },
  ],
  testTimeout: 120_000,
  // Some tests wait for the API client's pauses or for a retry, and others can run meanwhile.
  maxWorkers: 2 * os.availableParallelism(),
  // Starting a process from a large worker is slow, and the tests start thousands.
  workerIdleMemoryLimit: '300MB',
};
