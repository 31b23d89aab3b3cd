import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { type Clock, sleep, systemClock } from '@testlevels/runtime'

const GRACE_MS = 2000
const POLL_MS = 20
const HAS_PROC: boolean = existsSync('/proc/self')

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
  return HAS_PROC ? findInProc(variable) : findWithPs(variable)
}

function findInProc(variable: string): number[] {
  const pids: string[] = readdirSync('/proc').filter((name) => /^\d+$/.test(name))
  return pids.map(Number).filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`, 'latin1').includes(variable)
    } catch {
      return false
    }
  })
}

/** With `e`, ps prints the variables after the arguments. Finds nothing where ps does not work. */
function findWithPs(variable: string): number[] {
  const table: string | null = spawnSync('/bin/ps', ['axeww', '-o', 'pid=,command='], {
    encoding: 'latin1',
    maxBuffer: Infinity,
  }).stdout
  return (table ?? '')
    .split('\n')
    .filter((line) => /^ *\d+ /.test(line) && line.includes(variable))
    .map((line) => Number.parseInt(line))
}

/** Ends the process groups, and every process whose environment is seen to hold `variable`. */
export async function endProcesses(
  groups: number[],
  variable: string,
  clock: Clock = systemClock,
): Promise<void> {
  const targets = (): number[] => [...groups.map((pid) => -pid), ...processesWith(variable)]
  // macOS hides the variables of its own programs, such as `sh`, so without /proc the groups count too.
  const anyLeft = (): boolean =>
    (!HAS_PROC && groups.some((pid) => signalProcess(-pid, 0))) || processesWith(variable).length > 0
  for (const pid of targets()) signalProcess(pid, 'SIGTERM')
  const deadline: number = clock.now() + GRACE_MS
  while (anyLeft() && clock.now() < deadline) await sleep(clock, POLL_MS)
  for (const pid of targets()) signalProcess(pid, 'SIGKILL')
}
