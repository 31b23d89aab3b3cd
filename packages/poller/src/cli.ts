#!/usr/bin/env node
import { LineWriter, runMain, stopSignal } from '@testlevels/cli'
import { systemClock } from '@testlevels/clock'
import manifest from '../package.json' with { type: 'json' }
import { isInForeground } from './adapters/foreground.ts'
import { readTargetsFile } from './adapters/read-targets-file.ts'
import { AnsiTerminal } from './cli/ansi-terminal.ts'
import type { Context } from './cli/context.ts'
import { HELP } from './cli/help.ts'
import { keepHeapSmall } from './cli/keep-heap-small.ts'
import { type Command, parseCommand } from './cli/parse-command.ts'
import { runWait } from './cli/run-wait.ts'
import { runWatch } from './cli/run-watch.ts'

const EXIT_GRACE_MS = 1000
const MANY_TARGETS = 1000

async function run(command: Command, output: LineWriter): Promise<number> {
  if (command.name === 'help' || command.name === 'version') {
    output.log(command.name === 'help' ? HELP : manifest.version)
    return 0
  }
  for (const file of command.files) command.urls = command.urls.concat(await readTargetsFile(file))
  if (command.urls.length >= MANY_TARGETS) keepHeapSmall()

  const stop: AbortSignal = stopSignal()
  // Output that nobody reads must not keep the process alive once it has been told to stop. A `Clock`'s timer
  // would itself keep it alive.
  stop.addEventListener('abort', () => setTimeout(() => process.exit(), EXIT_GRACE_MS).unref())
  const context: Context = { output, stderr: process.stderr, signals: process, stop, clock: systemClock }
  if (command.name === 'wait') return runWait(command, context)

  if (process.stdout.isTTY && process.env.TERM !== 'dumb') {
    context.terminal = new AnsiTerminal(process, systemClock, isInForeground)
    process.on('SIGQUIT', () => process.emit('SIGINT'))
  }
  return runWatch(command, context)
}

await runMain('poller', async () => {
  const output = new LineWriter(process.stdout, { batchClock: systemClock })
  const exitCode: number = await run(parseCommand(process.argv.slice(2)), output)
  // Set now, because `finish` never ends if the reader has stopped reading.
  process.exitCode = exitCode
  await output.finish()
  return exitCode
})
