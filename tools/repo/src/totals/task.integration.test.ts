import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { readTasks } from './task.ts'

/** A checkout with one package's report, written now, and turbo's summary of a run of that package. */
async function setup(status: 'HIT' | 'MISS', startTime: number) {
  const root = await scratchFolder()
  const report = { testResults: [{ name: '/another/checkout/packages/a/src/a.unit.test.ts' }] }
  const task = {
    task: 'test:unit',
    directory: 'packages/a',
    cache: { status },
    execution: { startTime, exitCode: 0 },
  }
  mkdirSync(join(root, 'packages/a/reports'), { recursive: true })
  writeFileSync(join(root, 'packages/a/reports/unit.json'), JSON.stringify(report))
  writeFileSync(join(root, 'summary.json'), JSON.stringify({ tasks: [task] }))
  return () => readTasks(root, join(root, 'summary.json'))
}

const IN_AN_HOUR = Date.now() + 3_600_000

test("names a task's test files from the root", async () => {
  const read = await setup('MISS', 0)

  expect(read()).toMatchObject([{ failed: false, files: [{ name: 'packages/a/src/a.unit.test.ts' }] }])
})

test('ignores a report that is older than the task, which has crashed before it wrote one', async () => {
  const read = await setup('MISS', IN_AN_HOUR)

  expect(read()).toMatchObject([{ files: [] }])
})

test('takes an older report for a task from the cache', async () => {
  const read = await setup('HIT', IN_AN_HOUR)

  expect(read()[0]?.files).toHaveLength(1)
})
