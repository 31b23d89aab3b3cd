import { tryPackage } from './trial.ts'

tryPackage({
  vitest: '5',
  msw: '3',
  coverage: ['v8', 'istanbul'],
  pools: [
    ['--pool=forks', '--isolate'],
    ['--pool=threads', '--no-isolate'],
    ['--pool=threads', '--isolate', '--experimental.viteModuleRunner=false'],
  ],
  installer: 'pnpm',
  node: () => process.execPath,
})
