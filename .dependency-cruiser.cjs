const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to })

module.exports = {
  forbidden: [
    rule('no-cycles', 'A cycle means that two files have one job.', {}, { circular: true }),
    rule(
      'resolvable',
      'Every import must lead somewhere.',
      {},
      { couldNotResolve: true, pathNot: '^virtual:widget$' },
    ),
    rule(
      'roots-stay-apart',
      'A root imports itself and src-shared. The hosts also start the embedded server.',
      { path: '^(src-[^/]+)/' },
      { path: '^src-', pathNot: ['^$1/', '^src-shared/', '^src-server/index\\.ts$'] },
    ),
    rule(
      'server-through-hosts',
      'Only the command line and the embedded server’s thread use the server’s entry point.',
      { pathNot: ['^src-main/browser/cli\\.ts$', '^src-main/threads/server-thread\\.ts$'] },
      { path: '^src-server/index\\.ts$' },
    ),
    rule(
      'no-node-outside-node',
      'The shared domain does no I/O, and the window has no Node.',
      { path: '^src-(shared|renderer|preload|widget)/' },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'widget-stands-alone',
      'Each byte is downloaded by other people’s visitors, so it takes only types, catalogs and the choice of a language.',
      { path: '^src-widget/' },
      {
        pathNot: [
          '^src-widget/',
          '^resources/locales/',
          '^src-shared/i18n/(choose-language|catalog-files)',
          '^src-shared/api/negotiate',
        ],
      },
    ),
    rule(
      'loader-without-panel',
      'The panel is loaded on the first open.',
      { path: '^src-widget/loader/' },
      { path: '^src-widget/panel/' },
    ),
    rule(
      'electron-in-desktop',
      'Everything else must also run without Electron.',
      { pathNot: ['^src-main/desktop/', '^src-preload/'] },
      { path: 'node_modules/electron/' },
    ),
    rule(
      'core-knows-no-host',
      'A host is passed to the core.',
      { path: '^src-main/core/' },
      { path: '^src-main/(desktop|browser|threads)/' },
    ),
    rule(
      'http-in-core',
      'The renderer never speaks HTTP.',
      { pathNot: '^src-main/core/' },
      { path: 'node_modules/axios/' },
    ),
    rule(
      'ui-knows-no-feature',
      'The design system serves the features, not the other way round.',
      { path: '^src-renderer/ui/' },
      { path: '^src-renderer/(app|features|bridge)/' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.base.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
}
