import type { Migrations } from '../../core/migrations.ts'
import type { Databases } from '../databases.ts'

interface Started {
  version: string | undefined
  databases: Promise<Databases>
}

/** Loaded only now, so that a run with no database does not pay for pg. */
async function startDatabases(migrations: Migrations): Promise<Databases> {
  return (await import('../databases.ts')).Databases.start(migrations)
}

/** The servers of one vitest process. Projects that have the same migrations share one. */
export class RunDatabases {
  readonly #byProject = new Map<string, Started>()
  readonly #start: typeof startDatabases

  constructor(start: typeof startDatabases = startDatabases) {
    this.#start = start
  }

  /** Starts a server at the first call, and another in its place when the migrations have changed. */
  for(migrations: Migrations): Promise<Databases> {
    const earlier: Started | undefined = this.#byProject.get(migrations.project)
    if (earlier && earlier.version === migrations.version) return earlier.databases

    const databases: Promise<Databases> = stop(earlier).then(() => this.#start(migrations))
    this.#byProject.set(migrations.project, { version: migrations.version, databases })
    return databases
  }

  /** In watch mode: lets the next run try again what has failed to start. */
  async forgetFailures(): Promise<void> {
    for (const [project, { databases }] of this.#byProject) {
      await databases.catch(() => this.#byProject.delete(project))
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#byProject.values()].map(stop))
  }
}

async function stop(started: Started | undefined): Promise<void> {
  // A failure to start has been reported to the tests.
  await (await started?.databases.catch(() => undefined))?.stop()
}
