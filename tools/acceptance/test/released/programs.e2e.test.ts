import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { typeCheck } from '@testlevels/harness/type-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { userProject } from '../../src/user-project.ts'

describe.each(['poller', 'ipgetter', 'users', 'upload', 'contracts'])(
  'a program written against %s 0.1.0',
  (tool) => {
    let folder: string
    beforeAll(async () => {
      const project = await userProject({ tool, dependencies: ['vitest@5', 'msw@3', 'pg@8', '@types/pg@8'] })
      folder = project.folder
      copyFileSync(join(import.meta.dirname, `fixtures/0.1.0/${tool}.ts`), join(folder, 'program.test.ts'))
      return project.remove
    })

    test('still compiles', async () => {
      await expect(typeCheck(folder, 'program.test.ts', { skipLibCheck: true })).resolves.toBeUndefined()
    })

    test('still passes', async () => {
      const exit = await runProgram(['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=120000'], {
        cwd: folder,
      })

      expect(exit).toMatchObject({ code: 0, stderr: expect.not.stringContaining('FAIL') })
    })
  },
)
