import { printable, runMain } from '@testlevels/runtime'

/**
 * Runs `main`, and ends the process with the exit code that it returns. The user's handlers run in this process:
 * they can throw from a timer, call `process.exit(0)`, or leave a timer that would keep the process alive.
 */
export async function runThenExit(main: () => Promise<number>): Promise<never> {
  let isFinished = false
  process.on('uncaughtException', (error) => {
    console.error(`verify-double: uncaught ${printable(String(error))}`)
    process.exit(1)
  })
  process.on('exit', () => {
    if (isFinished) return
    console.error('verify-double: stopped before the check was finished')
    process.exitCode = 1
  })
  // A reader such as `head` may close the pipe early. That changes nothing about the result.
  process.stdout.on('error', () => {})

  await runMain('verify-double', main)
  isFinished = true

  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done))
  process.exit()
}
