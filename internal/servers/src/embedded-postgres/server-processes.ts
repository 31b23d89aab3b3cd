import { statSync } from 'node:fs'
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { systemClock } from '@testlevels/runtime'
import { quitOrKill } from './quit-or-kill.ts'
import { HOST, isListening } from './ports.ts'
import { listProcesses } from './list-processes.ts'

const PREFIX = 'testlevels-'

/**
 * The name that Postgres shows in the command line of each of its processes. Unlike a pid it is never reused,
 * and unlike anything stored in the folder it is not shared with a copy of it.
 */
export function clusterName(folder: string): string {
  const { dev, ino } = statSync(folder, { bigint: true })
  return `${PREFIX}${dev}-${ino}`
}

/**
 * The pids of the server that runs in `dataDir`, and of its workers.
 *
 * @example
 * expect(serverProcesses(dataDir)).toEqual([])
 */
export function serverProcesses(dataDir: string): number[] {
  return processesOf(clusterName(join(dataDir, 'postgres')))
}

function processesOf(name: string): number[] {
  const ours = new RegExp(`^postgres: ${name}: |/postgres --cluster_name=${name} `)
  return listProcesses()
    .filter(({ command }) => ours.test(command))
    .map(({ pid }) => pid)
}

/** Ends what is left of a server. Every commit is in the write-ahead log, so nothing is lost. */
export function endProcesses(name: string): Promise<void> {
  return quitOrKill(
    { pids: () => processesOf(name), kill: (pid, signal) => process.kill(pid, signal) },
    systemClock,
  )
}

/** Postgres believes a pid file whenever some process has that pid, even a zombie or another program. */
export async function removeStalePidFile(folder: string): Promise<void> {
  const file: string = join(folder, 'postmaster.pid')
  const [pid, , , port = 0] = (await readFile(file, 'utf8').catch(() => '')).split('\n').map(Number)
  const command: string = listProcesses().find((found) => found.pid === pid)?.command ?? ''
  const startedByHand: boolean = /(^|\/)postgres( |$)/.test(command) && !command.includes(`=${PREFIX}`)
  if (startedByHand && port > 0 && (await isListening({ host: HOST, port }))) {
    throw new Error(`a Postgres that was started by hand (process ${pid}) is using it. Stop that first.`)
  }
  await rm(file, { force: true })
}
