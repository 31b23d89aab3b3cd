import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'

export interface RunningProcess {
  pid: number
  /** The arguments, joined by spaces. Empty for a process that is just starting, or has ended and is not yet reaped. */
  command: string
}

/** Every process in sight. Slim Linux images have no `ps`, and macOS has no /proc. Undefined with neither. */
export function listProcesses(): RunningProcess[] | undefined {
  return existsSync('/proc/self') ? listFromProc() : listFromPs()
}

export function canListProcesses(): boolean {
  return existsSync('/proc/self') || listFromPs() !== undefined
}

export function listFromPs(): RunningProcess[] | undefined {
  const { status, stdout }: SpawnSyncReturns<string> = spawnSync(
    '/bin/ps',
    ['-axww', '-o', 'pid=,command='],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  )
  if (status !== 0) return undefined
  return Array.from(stdout.matchAll(/^ *(\d+) (.*)$/gm), ([, pid, command = '']) => ({
    pid: Number(pid),
    command,
  }))
}

function listFromProc(): RunningProcess[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => ({ pid: Number(pid), command: commandOf(pid) }))
}

function commandOf(pid: string): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ')
  } catch {
    // It ended after the list was read.
    return ''
  }
}

/** Whether this user has a process with this id, or with a negative id a group. */
export function processExists(pid: number): boolean {
  try {
    return Math.abs(pid) > 1 && process.kill(pid, 0)
  } catch {
    return false
  }
}
