import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyFixtures, type Installation, type Run, runVitest } from './installation.ts'
import { rowsIn } from './project-files.ts'

export function readmeCases(installation: () => Installation): void {
  test.each(['vitest.config.ts', 'options.config.ts'])("the README's %s runs its test", async (config) => {
    const folder: string = join(copyFixtures(installation()), 'readme')

    const { output }: Run = await runVitest(installation(), folder, [`--config=${config}`])

    expect(rowsIn(output)).toEqual(['unit 1 0 0'])
  })
}
