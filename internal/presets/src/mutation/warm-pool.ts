import { EventEmitter } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import {
  ForksPoolWorker,
  type PoolOptions,
  type PoolRunnerInitializer,
  type PoolWorker,
  type TestProject,
  type WorkerRequest,
} from 'vitest/node'

// vitest waits in vain for the end of a process that a signal has ended already.
const ALREADY_DEAD_MS = 1000

/**
 * A vitest pool that keeps one process for each project from run to run. Our own modules are evaluated afresh for
 * each test file. vitest and the libraries stay loaded, and loading them is most of what a short run costs.
 */
export class WarmPool implements PoolRunnerInitializer {
  readonly name = 'warm'
  readonly #processes = new Map<TestProject, ForksPoolWorker>()

  createPoolWorker(options: PoolOptions): PoolWorker {
    const { project } = options
    const warm: ForksPoolWorker | undefined = this.#processes.get(project)
    const fork: ForksPoolWorker = warm ?? new ForksPoolWorker(options)
    const events = new EventEmitter()
    const forward = (message: unknown): void => void events.emit('message', message)
    const answer = (type: string): void =>
      queueMicrotask(() => forward({ type, __vitest_worker_response__: true }))
    const exited = (): void => void events.emit('exit')
    this.#processes.set(project, fork)

    return {
      name: this.name,
      on: (event, listener) => void events.on(event, listener),
      off: (event, listener) => void events.off(event, listener),
      deserialize: (data) => data,
      async start() {
        if (!warm) await fork.start()
        fork.on('message', forward)
        fork.on('exit', exited)
      },
      async stop() {
        fork.off('message', forward)
        fork.off('exit', exited)
      },
      send(request) {
        if (request.type === 'start' && warm) answer('started')
        else if (request.type === 'stop') answer('stopped')
        else fork.send(withCurrentConfig(request, project))
      },
    }
  }

  /** Ends the processes, so that the next run starts new ones. */
  async discard(): Promise<void> {
    const forks: ForksPoolWorker[] = [...this.#processes.values()]
    this.#processes.clear()
    await Promise.all(forks.map((fork) => Promise.race([fork.stop(), setTimeout(ALREADY_DEAD_MS)])))
  }
}

/** A worker gets its config once, at its start. The choice of tests and their time limit change with each run. */
function withCurrentConfig(request: WorkerRequest, project: TestProject): WorkerRequest {
  if (request.type !== 'run') return request
  const current = { config: { ...project.serializedConfig, isolate: true } }
  return { ...request, context: { ...request.context, ...current } }
}
