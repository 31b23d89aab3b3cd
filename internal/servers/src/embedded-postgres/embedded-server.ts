import { appendFile, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { systemClock } from '@testlevels/runtime'
import { retryWithBackoff } from './retry-with-backoff.ts'
import { type Cluster, openCluster } from './open-cluster.ts'
import { ensureCluster } from './initdb.ts'
import { lock, type Unlock } from './lock.ts'
import { freePort, HOST } from './ports.ts'
import { type Postmaster, type Settings, startPostmaster } from './postmaster.ts'

const DEFAULTS: Settings = {
  // A refused duplicate is logged as an error, with the user's data, and the log would grow with the traffic.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_checkpoints: 'off',
}

const PORT_ATTEMPTS = 3

/**
 * A Postgres that lives in a folder and as long as this process does. It restarts if it dies.
 *
 * @example
 * const server = await EmbeddedServer.start('./data')
 * const pool = createPool(server.url)
 */
export class EmbeddedServer {
  /** With the password. It stays the same when Postgres restarts, unless something else has taken the port. */
  url = ''
  onRestart: () => unknown = () => {}
  readonly #folder: string
  readonly #settings: Settings
  readonly #stopping = new AbortController()
  #supervised: Promise<void> | undefined
  #running: Postmaster | undefined

  private constructor(folder: string, settings: Settings) {
    this.#folder = folder
    this.#settings = { ...DEFAULTS, ...settings }
  }

  static async start(dataDir: string, settings: Settings = {}): Promise<EmbeddedServer> {
    const folder: string = join(resolve(dataDir), 'postgres')
    const server = new EmbeddedServer(folder, settings)
    let unlock: Unlock | undefined
    try {
      if (process.platform === 'win32')
        throw new Error('it needs Linux or macOS. Use WSL, or set DATABASE_URL.')
      await mkdir(dataDir, { recursive: true, mode: 0o700 })
      unlock = await lock(`${folder}.lock`)
      if (!unlock) {
        throw new Error(
          `the folder is in use by another process. Stop that one, choose another DATA_DIR, or share its database by setting DATABASE_URL to the text of ${folder}.url`,
        )
      }
      await ensureCluster(folder)
      server.#supervised = server.#supervise(await server.#launch()).finally(unlock)
      return server
    } catch (cause) {
      await unlock?.()
      throw new Error(`Cannot start Postgres in ${dataDir}: ${(cause as Error).message}`, { cause })
    }
  }

  /** Resolves once every process of the server has ended and the folder is free. */
  async stop(): Promise<void> {
    this.#stopping.abort()
    await this.#supervised
  }

  /** In place of `stop`: leaves Postgres running after this process has ended, and returns its pid. */
  detach(): number | undefined {
    return this.#running?.detach()
  }

  async #launch(attempt = 1): Promise<Postmaster> {
    const cluster: Cluster = await openCluster(this.#folder)
    const urlFile = `${this.#folder}.url`
    const lastUrl: string = await readFile(urlFile, 'utf8').catch(() => '')
    const port: number = await freePort(URL.canParse(lastUrl) ? Number(new URL(lastUrl).port) : 0)
    this.url = `postgres://postgres:${cluster.password}@${HOST}:${port}/postgres`
    await writeFile(`${urlFile}.draft`, `${this.url}\n`, { mode: 0o600 })
    await rename(`${urlFile}.draft`, urlFile)
    return startPostmaster(cluster, { ...this.#settings, port }).catch((error: Error) => {
      // Another process can take the port between the check and Postgres's own bind.
      if (attempt < PORT_ATTEMPTS && error.message.includes('could not bind'))
        return this.#launch(attempt + 1)
      throw error
    })
  }

  async #supervise(first: Postmaster): Promise<void> {
    const { signal } = this.#stopping
    this.#running = first
    const stopped = new Promise<unknown>((done) => signal.addEventListener('abort', done))
    while (this.#running) {
      await Promise.race([this.#running.exited, stopped])
      // If a process will not end, the next launch says so.
      await this.#running.stop().catch(() => {})
      this.#running = await this.#relaunch(signal)
    }
    // A copy of this folder must not point at the original's server.
    await rm(`${this.#folder}.url`, { force: true })
  }

  #relaunch(signal: AbortSignal): Promise<Postmaster | undefined> {
    const restart = async (): Promise<Postmaster> => {
      const postmaster: Postmaster = await this.#launch()
      this.onRestart()
      return postmaster
    }
    const onFailure = ({ message }: Error): Promise<void> =>
      appendFile(`${this.#folder}.log`, `Cannot restart Postgres: ${message.split('\n')[0]}\n`)
    return retryWithBackoff(restart, { clock: systemClock, signal, onFailure })
  }
}
