import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { type Clock, sleep, systemClock } from '@testlevels/runtime'

const GRACE_MS = 2000
const POLL_MS = 20

/** Whether the process, or with a negative id its group, was there to take the signal. */
export function signalProcess(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** A server that has left its group, as a daemon does, still has the variables that it was started with. */
function processesWith(variable: string): number[] {
  const pids: string[] = existsSync('/proc/self')
    ? readdirSync('/proc').filter((name) => /^\d+$/.test(name))
    : []
  return pids.map(Number).filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`, 'latin1').includes(variable)
    } catch {
      return false
    }
  })
}

/** Ends the process groups, and on Linux every process whose environment holds `variable`. */
export async function endProcesses(
  groups: number[],
  variable: string,
  clock: Clock = systemClock,
): Promise<void> {
  const targets = (): number[] => [...groups.map((pid) => -pid), ...processesWith(variable)]
  for (const pid of targets()) signalProcess(pid, 'SIGTERM')
  const deadline: number = clock.now() + GRACE_MS
  while (processesWith(variable).length > 0 && clock.now() < deadline) await sleep(clock, POLL_MS)
  for (const pid of targets()) signalProcess(pid, 'SIGKILL')
}
