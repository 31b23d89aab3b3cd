import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'

/** An idle process whose command line begins with `title`, until the test ends. */
export async function startIdleProcess(title: string): Promise<ChildProcess> {
  const child: ChildProcessWithoutNullStreams = spawn('/bin/sh', ['-c', 'ulimit -c 0; echo; read -r _'], {
    argv0: title,
    cwd: '/',
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  // Not the `spawn` event: it can come before /proc shows the arguments.
  await once(child.stdout, 'data')
  return child
}
