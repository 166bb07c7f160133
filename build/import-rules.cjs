const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('shared-imports-neither-side', { path: '^shared/' }, { path: '^(electron|renderer)/' }),
    forbid('renderer-imports-no-main-code', { path: '^renderer/' }, { path: '^electron/' }),
    forbid('main-imports-no-renderer-code', { path: '^electron/' }, { path: '^renderer/' }),
    forbid('engine-stands-alone', { path: '^shared/engine/' }, { pathNot: '^shared/engine/' }),
    forbid('one-machine-knows-no-shop', { path: '^shared/engine/one-machine/' }, { path: '^shared/engine/shop/' }),
    forbid(
      'checker-shares-no-code',
      { path: '^shared/engine/checker/' },
      { pathNot: '^shared/engine/checker/', dependencyTypesNot: ['type-only'] },
    ),
    forbid('node-only-in-electron', { path: '^(shared|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid('electron-only-in-electron', { path: '^(shared|renderer)/' }, { path: '^node_modules/electron/' }),
    forbid(
      'command-line-runs-on-node-alone',
      { path: '^electron/(cli/main|cli/node-host|api|solver/worker)\\.ts$' },
      { path: '^node_modules/electron/', reachable: true },
    ),
    forbid('product-imports-no-tests', {}, { path: '^(tests|build)/' }),
    forbid('no-circles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'default'] },
  },
};
