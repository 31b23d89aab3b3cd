// The integration tests of the commands and the scratch copy run on the stub, so it must answer as vitest does.
import { describe, expect, test } from 'vitest'
import { probeCode } from '../src/runner/probe.ts'
import { startVitestChild } from '../src/runner/start-vitest.ts'
import { type Edits, NO_EDITS, type RunOptions } from '../src/runner/suite.ts'
import { copyFixture, editsOf } from './copy-fixture.ts'
import { checksPrice, stubVitest } from './stub-vitest.ts'
import { configWith, installVitest, testOf } from './user-repository.ts'

const REAL = {
  startVitest: startVitestChild,
  config: { 'vitest.config.js': configWith({ isolate: false, maxWorkers: 1 }) },
  checks: (expression: string) => testOf(`const got = ${expression}; if (got !== true) throw new Error(got)`),
}
const STUB = { startVitest: stubVitest(), config: {}, checks: checksPrice }

describe.each([
  ['vitest', REAL],
  ['the stub', STUB],
])('%s', (_, { startVitest, config, checks }) => {
  test('reports each outcome, shows an edit and a probe without a new start, and stops on request', async () => {
    let starts = 0
    const { folder, open } = await copyFixture(
      {
        ...config,
        'a.test.js': checks('price === 1 || `it is ${price}`'),
        'b.test.js': checks('true'),
        'c.test.js': "throw new Error('bad import')",
      },
      { startVitest: (...args) => (starts++, startVitest(...args)) },
    )
    installVitest(folder)
    const DEARER = editsOf({ 'price.js': 'export const price = 2' })
    const PASSED = { finished: true, tests: [{ name: 'costs', state: 'passed' }] }
    const FAILED = { tests: [{ name: 'costs', state: 'failed', message: 'it is 2' }] }

    await open(async (copy) => {
      const [a, b, c] = copy.files.toSorted((one, other) => one.file.localeCompare(other.file))
      const run = (edits: Edits, options: RunOptions = {}, files = [a]) => copy.run(edits, files, options)
      const probe = editsOf({ 'price.js': `export const price = (${probeCode(7, copy.probeLog)}, 1)` })

      expect(a).toEqual({ file: 'a.test.js', level: 'default', folder: '.' })
      expect(await run(NO_EDITS, {}, [c, a])).toMatchObject([{ tests: [], loadError: 'bad import' }, PASSED])
      expect(await run(probe, { onlyProbes: true, probeLog: copy.probeLog })).toMatchObject([
        { reached: [7] },
      ])
      expect(await run(DEARER, { only: ['another'] })).toMatchObject([{ tests: [{ state: 'skipped' }] }])
      expect(await run(DEARER, { bailExcept: () => ['costs'] }, [a, b])).toMatchObject([FAILED, PASSED])
      const stopped = await run(DEARER, { bailExcept: () => ['another'] }, [a, b])
      expect(stopped[0]).toMatchObject(FAILED)
      expect(stopped.filter(({ finished }) => finished)).toEqual([])
      expect(starts).toBe(1)
    })
  })
})
