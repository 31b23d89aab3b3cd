import { beforeAll, describe, expect, test } from 'vitest'
import { type Installation, newProject, type Run, runVitest } from './installation.ts'
import { config, PASSES, rowsIn, testThat } from './project-files.ts'

const WAITS = 'await new Promise((resolve) => setTimeout(resolve, 510))'

// Each level has one way to fail and one way to be slow, so that a row shows which of them was missed.
const MIXED: Record<string, string> = {
  'vitest.config.ts': config("levels({ e2e: { setupFiles: './waits.ts' } })"),
  'load.e2e.test.ts': "import './missing.ts'",
  'hooks.stub.test.ts': `
    import { afterAll, describe, test } from 'vitest'
    import './waits.ts'
    const broken = () => afterAll(() => { throw new Error('broken') })
    broken()
    describe('broken', () => { broken(); test('passes', () => {}) })
    describe('sound', () => { test('passes', () => {}) })`,
  'fails.integration.test.ts': testThat(`${WAITS}; expect(1).toBe(2)`),
  'waits.ts': `${WAITS}\nexport {}`,
}

export function reporterCases(installation: () => Installation): void {
  describe('the reporter', () => {
    let run: Run
    beforeAll(async () => {
      run = await runVitest(installation(), newProject(installation(), MIXED))
    })

    test('counts a test that fails', () => {
      expect(rowsIn(run.output)).toContain('integration 0 1 0')
    })

    test('counts a file that fails to load as one failure', () => {
      expect(rowsIn(run.output)).toContain('e2e 0 1 0')
    })

    test('counts a failure for the file, and for each block, whose hook throws', () => {
      expect(rowsIn(run.output)).toContain('stub 2 2 0')
    })

    test.each([
      ['imports', 'stub'],
      ['tests', 'integration'],
      ['set-up files', 'e2e'],
    ])('counts the time of a file’s %s in the seconds of its level', (_, level) => {
      const seconds: string | undefined = new RegExp(`^ ${level} .* ([\\d.]+)s$`, 'm').exec(run.output)?.[1]

      expect(Number(seconds)).toBeGreaterThanOrEqual(0.5)
    })
  })

  describe('the reporter, in a config with no levels and under --bail', () => {
    let run: Run
    beforeAll(async () => {
      const folder: string = newProject(installation(), {
        'a.test.ts': `${testThat('expect(1).toBe(2)')}\ntest('is left out', () => {})`,
        'b.test.ts': PASSES,
      })
      const flags = ['--reporter=@testlevels/vitest/reporter', '--bail=1', '--maxWorkers=1']
      run = await runVitest(installation(), folder, flags)
    })

    test('calls its row "tests", and counts no test that was left out as failed', () => {
      expect(rowsIn(run.output)).toEqual([expect.stringMatching(/^tests [01] 1 /)])
    })

    test('says that the run was cut short', () => {
      expect(run.output).toContain('INTERRUPTED')
    })
  })
}
