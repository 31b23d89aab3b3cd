import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import { onTestFinished } from 'vitest'

// `script` runs a command on a pseudo-terminal. Linux and macOS both ship one, with different arguments, and
// that of macOS refuses the socket that Node gives a child as its input.
const SCRIPT: string =
  process.platform === 'darwin'
    ? 'exec script -q /dev/null sh -c "$COMMANDS" < <(cat)'
    : 'SHELL=/bin/sh exec script -qec "$COMMANDS" /dev/null'
// bash takes a socket on its input for a remote login, and would run the developer's ~/.bashrc.
const BASH_ARGS: string[] = ['--norc', '-c', SCRIPT]

export const HAS_PSEUDO_TERMINAL: boolean = String(
  spawnSync('bash', BASH_ARGS, { env: { PATH: process.env.PATH, COMMANDS: 'tty' }, timeout: 60_000 }).stdout,
).includes('/dev/')

/**
 * Runs shell commands on a terminal of 80 by 24, with job control as at a prompt. In them, `"$NODE" "$POLLER"` is
 * the built program. What the test writes to stdin is typed, and stdout is all that the terminal was sent.
 */
export function onTerminal(commands: string): Program {
  const terminal: Program = startProgram(BASH_ARGS, {
    command: 'bash',
    env: {
      COMMANDS: `stty cols 80 rows 24; set -m; ${commands}`,
      NODE: process.execPath,
      POLLER: join(import.meta.dirname, '../dist/cli.js'),
      TERM: 'xterm',
      NO_COLOR: '1',
    },
  })
  // This closes the terminal, which ends what runs on it. On SIGTERM, `script` would linger for two seconds.
  onTestFinished(() => void terminal.child.kill('SIGKILL'))
  return terminal
}
