import { node20 } from '@testlevels/harness/node-20'
import { tryPackage } from './trial.ts'

tryPackage({
  vitest: '3.2',
  msw: '2',
  coverage: ['v8'],
  pools: [
    ['--pool=forks', '--isolate'],
    ['--pool=threads', '--no-isolate'],
  ],
  installer: 'pnpm',
  node: node20,
})
