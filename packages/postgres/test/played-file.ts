import { Socket } from 'node:net'
import { onTestFinished, vi } from 'vitest'
import type { Lease, LeaseOptions } from '../src/pool/migrated-server.ts'
import { Broker } from '../src/plugin/broker.ts'
import { type Hooks, setUpFile } from '../src/plugin/set-up-file.ts'
import { type WorkerState, workerState } from '../src/plugin/worker-state.ts'
import type { WorkerSettings } from '../src/plugin/protocol.ts'

export interface StubbedRun {
  broker: Broker
  settings: WorkerSettings
  /** What was asked of the databases, such as "release 2". */
  events: string[]
  /** Answers each reset. By default nothing has changed. */
  reset: Lease['reset']
  /** What comes before a database's number in its URL. */
  server: string
}

/** A real broker, in front of databases that only note what is asked of them. */
export async function stubbedRun(change: Partial<WorkerSettings> = {}): Promise<StubbedRun> {
  const broker = new Broker()
  onTestFinished(() => broker.close())
  const events: string[] = []
  let leases = 0
  const lease = async ({ empty, resettable }: LeaseOptions): Promise<Lease> => {
    const number: number = ++leases
    events.push(`lease ${number}${empty ? ' empty' : ''}${resettable ? ' resettable' : ''}`)
    let isHeld = true
    return {
      url: `${run.server}/${number}`,
      reset: () => (events.push(`reset ${number}`), run.reset()),
      keep: async () => (events.push(`keep ${number}`), `Kept ${number}.`),
      async release() {
        if (isHeld) events.push(`release ${number}`)
        isHeld = false
      },
    }
  }
  const address: { port: number; token: string } = await broker.add(
    async ({ refresh }) =>
      ({ lease, prepare: async () => void events.push(refresh ? 'prepare' : 'stale') }) as never,
  )
  const settings: WorkerSettings = { ...address, env: undefined, keepFailed: false, isUnit: false, ...change }
  const run: StubbedRun = {
    broker,
    settings,
    events,
    reset: async () => false,
    server: 'postgres://db.invalid',
  }
  return run
}

export interface PlayedFile {
  /** Starts a test, and resolves with the function that ends it. */
  startTest: (name?: string, options?: { fails?: boolean }) => Promise<(state?: string) => Promise<void>>
  end: () => Promise<unknown>
  /** The time limits of the clean-ups so far. */
  limits: number[]
}

type Hook = (context?: object) => unknown

/** Sets a file up as the plugin does, and lets a test play vitest's part in it. */
export async function playFile(settings: WorkerSettings): Promise<PlayedFile> {
  borrowWorker(settings)
  const limits: number[] = []
  const [fileCleanUps, beforeTest]: [Hook[], Hook[]] = [[], []]
  const hooks: Record<keyof Hooks, unknown> = {
    beforeAll: (hook: Hook, limit: number) => fileCleanUps.push(hook() as Hook) && limits.push(limit),
    beforeFixtures: (hook: Hook) => beforeTest.push(hook),
  }
  await setUpFile(settings, hooks as Hooks)
  return {
    limits,
    end: () => Promise.all(fileCleanUps.map((cleanUp) => cleanUp())),
    async startTest(name = 'a test', options = {}) {
      const task = { name, ...options }
      const cleanUps: Hook[] = []
      const onTestFinished = (hook: Hook, limit: number): unknown =>
        cleanUps.unshift(hook) && limits.push(limit)
      for (const hook of beforeTest) await hook({ task, onTestFinished })
      return async (state = 'pass') => {
        Object.assign(task, { result: { state } })
        for (const cleanUp of cleanUps) await cleanUp()
      }
    },
  }
}

/** The real test file has this worker's state, and gets it back when the test ends. */
function borrowWorker({ env }: WorkerSettings): void {
  const { file, env: lease }: WorkerState = workerState()
  const write: unknown = Reflect.get(Socket.prototype, 'write')
  if (env) vi.stubEnv(env, 'postgres://the-developers-own.invalid')
  onTestFinished(() => {
    Object.assign(workerState(), { file, env: lease })
    Object.assign(Socket.prototype, { write })
    vi.unstubAllEnvs()
  })
}
