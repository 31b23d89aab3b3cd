// Real runs of the build, on this workspace's vitest. tools/acceptance runs more, from the tarball and on each version.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll } from 'vitest'
import { afterFileCases, guardCases, mswCase } from './guard-cases.ts'
import { levelCases } from './level-cases.ts'
import { reporterCases } from './reporter-cases.ts'
import { watchCase } from './watch-case.ts'

const PACKAGE = join(import.meta.dirname, '..')
let folder: string
const installation = () => ({ folder, node: process.execPath })

beforeAll(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'testlevels-')))
  mkdirSync(join(folder, 'node_modules/@testlevels'), { recursive: true })
  symlinkSync(PACKAGE, join(folder, 'node_modules/@testlevels/vitest'))
  for (const name of ['msw', 'undici', 'vitest']) {
    symlinkSync(join(PACKAGE, 'node_modules', name), join(folder, 'node_modules', name))
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  return () => rmSync(folder, { recursive: true })
})

guardCases(installation, ['--pool=forks', '--no-isolate'])
mswCase(installation, 'vitest.config.ts')
afterFileCases(installation)
levelCases(installation)
reporterCases(installation)
watchCase(installation)
