import { expect, test } from 'vitest'
import { type Installation, newProject, type Run, runVitest } from './installation.ts'
import { config, PASSES, rowsIn, testThat } from './project-files.ts'

export function bailCase(installation: () => Installation): void {
  test('the reporter says that a run was cut short, and counts no test that it left out as failed', async () => {
    const failsFirst = `${testThat('expect(1).toBe(2)')}\ntest('is left out', () => {})`
    const folder: string = newProject(installation(), {
      'vitest.config.ts': config('levels()'),
      'a.stub.test.ts': failsFirst,
      'b.stub.test.ts': PASSES,
    })

    const { output }: Run = await runVitest(installation(), folder, ['--bail=1', '--maxWorkers=1'])

    expect(rowsIn(output)).toEqual([expect.stringMatching(/^stub [01] 1 /)])
    expect(output).toContain('INTERRUPTED')
  })
}
