import { node20 } from '@testlevels/harness/node-20'
import { tryPackage } from './trial.ts'

tryPackage({
  vitest: '4',
  msw: '2',
  coverage: ['istanbul'],
  pools: [
    ['--pool=threads', '--isolate'],
    ['--pool=forks', '--no-isolate'],
  ],
  installer: 'npm',
  node: node20,
})
