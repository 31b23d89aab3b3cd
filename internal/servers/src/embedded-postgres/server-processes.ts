import { existsSync, readFileSync, statSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { systemClock } from '@testlevels/runtime'
import { quitOrKill } from './quit-or-kill.ts'
import { HOST, isListening } from './ports.ts'
import { canListProcesses, listProcesses, processExists, type RunningProcess } from './list-processes.ts'
import { freeSharedMemory } from './shared-memory.ts'

const PREFIX = 'testlevels-'
const PID_FILE = 'postmaster.pid'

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
  return processesOf(join(dataDir, 'postgres'))
}

/** Ends what is left of a server, and frees what it held. Every commit is in the write-ahead log, so nothing is lost. */
export async function endServer(folder: string): Promise<void> {
  // Where no command line can be seen, only the port shows that the pid has not gone to another program.
  if (canListProcesses() || (await listensOnItsPort(folder))) {
    await quitOrKill(
      { pids: () => processesOf(folder), kill: (pid, signal) => process.kill(pid, signal) },
      systemClock,
    )
  }
  // A Postgres that exits by itself removes this file, and frees its shared memory.
  if (!existsSync(join(folder, PID_FILE))) return
  await removeStalePidFile(folder)
  await freeSharedMemory(folder)
}

/** Postgres believes a pid file whenever some process has that pid, even a zombie or another program. */
export async function removeStalePidFile(folder: string): Promise<void> {
  const { pid } = readPidFile(folder)
  const command: string = processesInSight(folder).find((found) => found.pid === pid)?.command ?? ''
  const startedByHand: boolean = /(^|\/)postgres( |$)/.test(command) && !command.includes(`=${PREFIX}`)
  if (startedByHand && (await listensOnItsPort(folder))) {
    throw new Error(`a Postgres that was started by hand (process ${pid}) is using it. Stop that first.`)
  }
  await rm(join(folder, PID_FILE), { force: true })
}

function processesOf(folder: string): number[] {
  const name: string = clusterName(folder)
  const ours = new RegExp(`^postgres: ${name}: |/postgres --cluster_name=${name} `)
  return processesInSight(folder)
    .filter(({ command }) => ours.test(command))
    .map(({ pid }) => pid)
}

/** On a system that lists no processes, that is the postmaster alone, by its own record of its pid and arguments. */
function processesInSight(folder: string): RunningProcess[] {
  const { pid } = readPidFile(folder)
  const command: string = readOrEmpty(join(folder, 'postmaster.opts')).replaceAll('"', '')
  return listProcesses() ?? (pid > 0 && processExists(pid) ? [{ pid, command }] : [])
}

async function listensOnItsPort(folder: string): Promise<boolean> {
  const { port } = readPidFile(folder)
  return port > 0 && isListening({ host: HOST, port })
}

function readPidFile(folder: string): { pid: number; port: number } {
  const [pid = 0, , , port = 0] = readOrEmpty(join(folder, PID_FILE)).split('\n').map(Number)
  return { pid, port }
}

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}
