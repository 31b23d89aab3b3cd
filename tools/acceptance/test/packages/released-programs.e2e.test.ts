import { copyFileSync, globSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { typeCheck } from '@testlevels/harness/type-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { packagesUnderTest } from '../../src/packages-under-test.ts'
import { userProject } from '../../src/user-project.ts'

const FIXTURES = join(import.meta.dirname, '../released/fixtures')

describe.each(packagesUnderTest().map(({ folder }) => basename(folder)))("today's %s", (tool) => {
  let folder: string
  beforeAll(async () => {
    const project = await userProject({ tool, dependencies: ['vitest@5', 'msw@3', 'pg@8', '@types/pg@8'] })
    folder = project.folder
    return project.remove
  })

  const releases = globSync(`*/${tool}.ts`, { cwd: FIXTURES }).map((file) => dirname(file))
  test.each(releases)('compiles and runs a program written against release %s', async (release) => {
    copyFileSync(join(FIXTURES, release, `${tool}.ts`), join(folder, 'program.test.ts'))

    await typeCheck(folder, 'program.test.ts', { skipLibCheck: true })
    const exit = await runProgram(
      ['node_modules/vitest/vitest.mjs', 'run', 'program.test.ts', '--testTimeout=120000'],
      { cwd: folder },
    )

    expect(exit).toMatchObject({ code: 0, stderr: expect.not.stringContaining('FAIL') })
  })
})
