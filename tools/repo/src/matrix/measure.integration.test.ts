import { ROOT } from '@testlevels/harness/scratch-checkout'
import type { Matrix, TryBugsOptions } from '@testlevels/matrix'
import { expect, onTestFinished, test, vi } from 'vitest'
import { measure } from './measure.ts'

/** Measures nothing, and returns what the library was asked for. */
async function asked(options = {}, bugs: Matrix['bugs'] = []) {
  vi.stubEnv('TURBO_HASH', '')
  onTestFinished(() => void vi.unstubAllEnvs())
  let given: TryBugsOptions = {}
  const matrix = await measure([], options, async (_bugs, all) => {
    given = all!
    return { levelSeconds: {}, bugs }
  })
  return { ...given, matrix }
}

test('builds this repository, needs it green, and goes up through the levels', async () => {
  const own = { firstCatch: true, progress: () => {}, signal: AbortSignal.abort() }

  expect(await asked(own)).toMatchObject({
    ...own,
    cwd: ROOT,
    build: 'TURBO_TELEMETRY_DISABLED=1 turbo build',
    requireGreen: true,
    levels: ['unit', 'stub', 'integration', 'contract', 'e2e', 'browser'],
    trace: ['integration', 'contract', 'e2e'],
  })
  expect(process.env.TURBO_HASH).toBe('matrix')
})

test.each([
  ['internal/service/src/http/app.ts', 'packages/users', true],
  ['internal/service/src/database/index.ts', 'apps/stack', true],
  ['internal/servers/src/embedded-postgres/index.ts', 'packages/upload', true],
  ['packages/upload/page/app.ts', 'packages/upload', true],
  ['packages/vitest/src/index.ts', 'examples/hello', true],
  ['tools/repo/src/totals/summary.ts', 'tools/ci', true],
  ['packages/poller/src/cli.ts', 'packages/users', false],
])('whether a bug in %s reaches the tests of %s', async (edited, folder, expected) => {
  const { canNotice } = await asked()

  expect(canNotice!(`${folder}/a.e2e.test.ts`, edited)).toBe(expected)
})

test("names a failure as vitest's reports do", async () => {
  const levels = { unit: { firstFailure: 'a.test.ts > shop > cart > adds' }, e2e: {} }

  const { matrix } = await asked({}, [{ levels }, { error: 'it does not apply' }])

  expect(matrix.bugs[0]!.levels).toEqual({ unit: { firstFailure: 'a.test.ts > shop cart adds' }, e2e: {} })
})
