import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'

export interface RunningProcess {
  pid: number
  /** The arguments, joined by spaces. Empty for a process that is just starting, or has ended and is not yet reaped. */
  command: string
}

/** Every process in sight. Slim Linux images have no `ps`, and macOS has no /proc. */
export function listProcesses(): RunningProcess[] {
  if (process.platform !== 'linux') {
    const table: string = execFileSync('/bin/ps', ['-axww', '-o', 'pid=,command='], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
    return Array.from(table.matchAll(/^ *(\d+) (.*)$/gm), ([, pid, command = '']) => ({
      pid: Number(pid),
      command,
    }))
  }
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
