export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/examples/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } },
    ],
  },
  testTimeout: 120_000,
  // The tests mostly wait for child processes, so no core needs to be kept free.
  maxWorkers: '100%',
  // Starting a process from a large worker is slow, and the tests start thousands.
  workerIdleMemoryLimit: '300MB',
};
