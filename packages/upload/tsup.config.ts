import { bundle } from '@testlevels/presets/tsup'

export default bundle(
  { library: ['src/index.ts', 'src/testing.ts'], programs: ['src/cli.ts'] },
  {
    // Named one by one, because the worker and the page are found at run time by these names.
    entry: {
      index: 'src/index.ts',
      testing: 'src/testing.ts',
      cli: 'src/cli.ts',
      'heic-worker': 'src/adapters/imaging/formats/heic-worker.ts',
      'page/app': 'page/app.ts',
      'page/style': 'page/styles/index.css',
      'page/index': 'page/index.html',
      'page/icon': 'page/icon.svg',
    },
    loader: { '.html': 'copy', '.svg': 'copy' },
  },
)
