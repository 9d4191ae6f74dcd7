const ENGINE = ['model', 'formats', 'reasoning', 'evolution', 'dynamics', 'operations'];
const LAYERS = [...ENGINE, 'index', 'cli', 'worker', 'ide'];
const TESTS = '\\.test\\.ts$|/testing/';

const within = (layers) => `^src/(${layers.join('|')})[/.]`;

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-only-earlier-layers`,
      from: { path: within([layer]), pathNot: TESTS },
      to: { path: within(LAYERS.slice(index + 1)) },
    })),
    {
      name: 'engine-needs-no-node',
      from: { path: within([...ENGINE, 'index', 'worker', 'ide']), pathNot: TESTS },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'ide-imports-only-types-from-the-engine',
      from: { path: within(['ide']), pathNot: TESTS },
      to: { path: within(LAYERS.slice(0, -1)), dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'product-imports-no-test-code',
      from: { pathNot: TESTS },
      to: { path: `^src/.*(${TESTS})` },
    },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
