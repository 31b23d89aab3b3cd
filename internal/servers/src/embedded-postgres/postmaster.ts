import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type Clock, sleep, systemClock } from '@testlevels/runtime'
import { pathFromInside } from './account.ts'
import type { Cluster } from './open-cluster.ts'
import { clusterName, endServer } from './server-processes.ts'
import { type Log, openLog } from './log.ts'
import { HOST } from './ports.ts'
import { loaderEnv } from './runnable-binaries.ts'

/** One run of Postgres's main process. */
export interface Postmaster {
  exited: Promise<unknown>
  stop: () => Promise<void>
  /** Lets Postgres outlive this process, and returns its pid. */
  detach: () => number | undefined
}

export type Settings = Record<string, string | number>

/** Long enough to replay the log after a crash, on a slow disk. */
const START_LIMIT_MS = 5 * 60_000
const STOP_LIMIT_MS = 20_000

/** Starts Postgres in place of whatever is left of an earlier run, and resolves once it takes queries. */
export async function startPostmaster(
  cluster: Cluster,
  settings: Settings,
  clock: Clock = systemClock,
): Promise<Postmaster> {
  const name: string = clusterName(cluster.folder)
  await endServer(cluster.folder)

  const log: Log = openLog(`${cluster.folder}.log`)
  const child: ChildProcess = launch(cluster, { cluster_name: name, ...settings }, log.descriptor)
  await once(child, 'spawn')
  const exited: Promise<unknown> = once(child, 'exit')
  const watchdog: ChildProcess = startWatchdog(child)
  // Without a shell there is no watchdog, and the next start ends the orphan instead.
  const watchdogExited: Promise<unknown> = once(watchdog, 'exit').catch(() => {})
  const detach = (): number | undefined => {
    watchdog.kill('SIGKILL')
    child.unref()
    return child.pid
  }
  const stop = async (): Promise<void> => {
    child.kill('SIGINT')
    const cancelKill: () => void = clock.after(STOP_LIMIT_MS, () => child.kill('SIGKILL'))
    await Promise.all([exited, watchdogExited])
    cancelKill()
    await endServer(cluster.folder)
  }

  const deadline: number = clock.now() + START_LIMIT_MS
  while (!(await isReady(cluster.folder))) {
    if (child.exitCode !== null || child.signalCode !== null || clock.now() > deadline) {
      await stop()
      throw new Error(`it did not come up.\n${log.lastLines()}`)
    }
    await sleep(clock, 10)
  }
  return { exited, stop, detach }
}

function launch({ folder, bin, account }: Cluster, settings: Settings, log: number): ChildProcess {
  const all: Settings = { ...settings, listen_addresses: HOST, unix_socket_directories: '' }
  const flags: string[] = Object.entries(all).map(([name, value]) => `--${name}=${value}`)
  try {
    // Detached, or Ctrl-C would reach Postgres directly and fail the requests that are still in progress.
    return spawn(join(bin, 'postgres'), [...flags, '-D', pathFromInside(folder, account)], {
      ...account,
      cwd: folder,
      env: { ...loaderEnv(bin), LC_ALL: 'C' },
      detached: true,
      stdio: ['ignore', log, log],
    })
  } finally {
    closeSync(log)
  }
}

/**
 * No handler runs on `kill -9`, but the kernel closes this process's pipes. A shell that waits on one then
 * stops Postgres. The shell goes as soon as Postgres has.
 */
function startWatchdog(postgres: ChildProcess): ChildProcess {
  const watchdog: ChildProcess = spawn('/bin/sh', ['-c', `read -r _; kill -INT ${postgres.pid}`], {
    cwd: '/',
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  postgres.once('exit', () => watchdog.kill('SIGKILL'))
  return watchdog
}

/** The eighth line of the pid file is the status. pg_ctl waits on the same one. */
async function isReady(folder: string): Promise<boolean> {
  const lines: string[] = (await readFile(join(folder, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n')
  return lines[7]?.trim() === 'ready'
}
