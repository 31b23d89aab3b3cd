// The plugin adds this to each project's set-up files, so it runs before each test file's imports.
import { beforeAll, inject, type RunnerTestCase } from 'vitest'
import { beforeFixtures } from './before-fixtures.ts'
import { BrokerConnection } from './broker-connection.ts'
import { EnvDatabase } from './env-database.ts'
import { SETTINGS_KEY, type WorkerSettings } from './protocol.ts'
import { type Outcome, TestLeases } from './test-leases.ts'
import { workerState } from './worker-state.ts'

/** Wider than vitest's own limit for a hook, because a busy shared server can be slow to drop a database. */
const HOOK_LIMIT_MS = 120_000

/** Unset, the variable could lead a unit test to the developer's own database. Nothing listens on this port. */
const NO_DATABASE = 'postgres://127.0.0.1:2/unit-tests-have-no-database'

await setUpFile(inject(SETTINGS_KEY as never))

async function setUpFile(settings: WorkerSettings): Promise<void> {
  const leases = new TestLeases(settings)
  workerState().file = { prepare: () => prepare(settings), lease: (options) => leases.lease(options) }
  // Not afterAll, which runs before the clean-up that one of the file's own beforeAll hooks returns.
  beforeAll(() => () => leases.fileEnded(), HOOK_LIMIT_MS)
  beforeFixtures(({ task, onTestFinished }) => {
    leases.running.add(task)
    // The first to be registered is the last to run, so the test has closed its own connections by then.
    onTestFinished(() => leases.testEnded(task, outcomeOf(task)), HOOK_LIMIT_MS)
  })

  if (!settings.env) return
  process.env[settings.env] = NO_DATABASE
  if (settings.isUnit) return
  await prepare(settings)
  const database: EnvDatabase = await EnvDatabase.open(settings)
  process.env[settings.env] = database.url
  resetBeforeEachTest(database, settings)
}

async function prepare(settings: WorkerSettings): Promise<void> {
  if (settings.isUnit) return
  const connection = new BrokerConnection(settings)
  await connection.ask({ type: 'prepare' }).finally(() => connection.close())
}

function resetBeforeEachTest(database: EnvDatabase, { env, keepFailed }: WorkerSettings): void {
  let running = 0
  let overlapped = false
  let reset: Promise<unknown> | undefined

  async function testEnded({ name, failed }: Outcome): Promise<void> {
    if (--running > 0) return
    if (failed && keepFailed) await database.keep(name)
    if (overlapped && (await database.reset())) {
      throw new Error(
        `Concurrent tests have written to the one database in ${env}, so they may have seen each other's rows. Run them in turn, or give each its own with testDatabase().`,
      )
    }
  }

  beforeFixtures(async ({ task, onTestFinished }) => {
    onTestFinished(() => testEnded(outcomeOf(task)), HOOK_LIMIT_MS)
    overlapped = ++running > 1
    if (!overlapped) reset = database.reset()
    await reset
  })
}

function outcomeOf({ name, result, fails = false }: Readonly<RunnerTestCase>): Outcome {
  return { name, failed: result?.state === 'fail' && !fails }
}
