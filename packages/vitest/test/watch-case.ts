import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { bareEnv, type Installation, newProject, vitestBin, writeFiles } from './installation.ts'
import { config, PASSES, rowsIn, testThat } from './project-files.ts'

const OFFENDS: string = testThat(
  "try { writeFileSync('written', '') } catch {}",
  "import { writeFileSync } from 'node:fs'",
)

export function watchCase(installation: () => Installation): void {
  test('in watch mode, a later run is guarded, summed up and checked for strays', async () => {
    const cwd: string = newProject(installation(), {
      'vitest.config.ts': config('levels()'),
      'a.unit.test.ts': PASSES,
    })
    const vitest: ChildProcessWithoutNullStreams = spawn(
      installation().node,
      [vitestBin(installation()), '--watch', '--no-isolate', '--pool=threads'],
      { cwd, env: bareEnv() },
    )
    const closed: Promise<unknown> = once(vitest, 'close')
    onTestFinished(async () => {
      vitest.kill()
      await closed
    })
    let output = ''
    for (const stream of [vitest.stdout, vitest.stderr]) stream.on('data', (text) => (output += text))
    const patience = { timeout: 90_000 }
    await expect.poll(() => output, patience).toContain('Waiting for file changes')

    writeFiles(cwd, { 'stray.test.ts': PASSES, 'a.unit.test.ts': OFFENDS })

    await expect.poll(() => rowsIn(output).slice(0, 2), patience).toEqual(['unit 1 0 0', 'unit 0 1 0'])
    await expect
      .poll(() => output, patience)
      .toMatch(/may not write to written[^]*did not run:\n {2}stray.test.ts/)
    expect(existsSync(join(cwd, 'written'))).toBe(false)
  })
}
