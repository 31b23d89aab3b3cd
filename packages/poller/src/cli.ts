#!/usr/bin/env node
import { runMain, stopSignal } from '@testlevels/cli'
import { systemClock } from '@testlevels/clock'
import manifest from '../package.json' with { type: 'json' }
import { keepHeapSmall } from './adapters/keep-heap-small.ts'
import { readTargetsFile } from './adapters/read-targets-file.ts'
import { HELP } from './cli/help.ts'
import { type Command, parseCommand } from './cli/parse-command.ts'
import { runWait } from './cli/run-wait.ts'
import type { Surroundings } from './cli/surroundings.ts'

const LAST_WORDS_MS = 1000
const MANY_TARGETS = 1000

async function main(): Promise<number> {
  const { stdout, stderr } = process
  stdout.on('error', reportLostOutput)

  const command: Command = parseCommand(process.argv.slice(2))
  if (command.name === 'help' || command.name === 'version') {
    stdout.write(command.name === 'help' ? HELP : `${manifest.version}\n`)
    return 0
  }
  for (const file of command.files) command.urls = command.urls.concat(await readTargetsFile(file))
  if (command.urls.length >= MANY_TARGETS) keepHeapSmall()

  const stop: AbortSignal = stopSignal()
  // Output that nobody reads must not keep the process alive once it has been told to stop.
  stop.addEventListener('abort', () => setTimeout(() => process.exit(), LAST_WORDS_MS).unref())
  const surroundings: Surroundings = { stdout, stderr, signals: process, stop, clock: systemClock }
  if (command.name === 'wait') return runWait(command, surroundings)

  if (stdout.isTTY && process.env.TERM !== 'dumb') {
    const { AnsiTerminal } = await import('./cli/terminal/ansi-terminal.ts')
    surroundings.terminal = new AnsiTerminal(process)
    process.on('SIGQUIT', () => process.emit('SIGINT'))
  }
  const { runWatch } = await import('./cli/run-watch.ts')
  return runWatch(command, surroundings)
}

/** A reader that has seen enough, as `head` has, is no failure. A full disk is one. */
function reportLostOutput(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE' || process.stdout.isTTY) return
  process.stdout.off('error', reportLostOutput)
  process.stderr.write(`poller: cannot write the output: ${error.message}\n`)
  process.on('exit', () => (process.exitCode = 1))
}

await runMain('poller', main)
