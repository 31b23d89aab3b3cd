import { copyFileSync, globSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { beforeAll, describe, expect, test } from 'vitest'
import { isUnderTest } from '../src/packages-under-test.ts'
import { userProject } from '../src/user-project.ts'

const EXAMPLES = [
  { tool: 'poller', libraries: ['msw@3'] },
  { tool: 'ipgetter', libraries: ['msw@3'] },
  { tool: 'users', libraries: ['pg@8', '@testcontainers/postgresql@12'] },
  { tool: 'upload', libraries: ['pg@8'] },
  { tool: 'contracts', siblings: ['ipgetter'], libraries: ['msw@3', '@pact-foundation/pact@17'] },
]

describe.each(EXAMPLES.filter(({ tool }) => isUnderTest(tool)))(
  'an empty project with the tarball of $tool',
  ({ tool, siblings, libraries }) => {
    const examples = join(ROOT, 'packages', tool, 'test')
    let folder: string
    beforeAll(async () => {
      const project = await userProject({ tool, siblings, dependencies: ['vitest@5', ...libraries] })
      folder = project.folder
      return project.remove
    })

    test.each(globSync('start-here.*', { cwd: examples }))('passes %s', async (file) => {
      copyFileSync(join(examples, file), join(folder, file))

      const { code, stdout, stderr } = await runProgram(['node_modules/vitest/vitest.mjs', 'run', file], {
        cwd: folder,
        env: { NO_COLOR: '1' },
      })

      // The example of users needs a container engine, and says so where there is none.
      expect(stdout + stderr).toMatch(/Tests +(\d+) passed \(\1\)|Skipped: no container engine/)
      expect(code).toBe(0)
    })
  },
)
