import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const HAS_PROC: boolean = existsSync('/proc/self')

/** Empty if there is no such process, or if `ps` does not work. */
const ps = (pid: number, flags: string, column: string): string =>
  spawnSync('/bin/ps', [flags, '-o', `${column}=`, '-p', String(pid)], { encoding: 'utf8' }).stdout?.trim() ??
  ''

/** Slim images have no `ps`, and Linux's needs /proc. */
export const HAS_PS = ps(process.pid, 'ww', 'pid') !== ''
export const NO_PS = 'this system has no working `ps`'

export const CAN_SEE_PROCESSES: boolean = HAS_PROC || HAS_PS
export const CANNOT_SEE_PROCESSES = 'this system has neither /proc nor a working `ps`'

function fromProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1')
  } catch {
    return ''
  }
}

/** False for a process that has ended. Where processes cannot be seen, only once its parent has waited for it. */
export function isRunning(pid: number): boolean {
  if (HAS_PROC) return /^State:\s+[^ZX\s]/m.test(fromProc(pid, 'status'))
  if (HAS_PS) return /^[^ZX]/.test(ps(pid, 'ww', 'state'))
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** The variables of a process, or nothing if they cannot be seen. macOS hides those of its own `sh` and `sleep`. */
export function environmentOf(pid: number): string {
  if (HAS_PROC) return fromProc(pid, 'environ')
  // With `e`, ps prints them after the arguments.
  return ps(pid, 'eww', 'command').slice(ps(pid, 'ww', 'command').length)
}
