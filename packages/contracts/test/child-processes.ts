import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { onTestFinished } from 'vitest'

/** A list to which each process is added that this test starts from now on. None outlives the test. */
export function childProcesses(): ChildProcess[] {
  const children: ChildProcess[] = []
  const note = (message: unknown): void => void children.push((message as { process: ChildProcess }).process)
  subscribe('child_process', note)
  onTestFinished(() => {
    unsubscribe('child_process', note)
    for (const child of children) child.kill()
  })
  return children
}
