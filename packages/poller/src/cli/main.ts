import { type Clock, type Host, LineWriter, runMain, stopSignal } from '@testlevels/runtime'
import manifest from '../../package.json' with { type: 'json' }
import { readTargetsFile } from '../adapters/read-targets-file.ts'
import { AnsiTerminal, type TerminalHost } from './ansi-terminal.ts'
import type { Context } from './context.ts'
import { HELP } from './help.ts'
import { keepHeapSmall } from './keep-heap-small.ts'
import { type Command, parseCommand } from './parse-command.ts'
import { runWait } from './run-wait.ts'
import { runWatch } from './run-watch.ts'

const EXIT_GRACE_MS = 1000
const MANY_TARGETS = 1000

/** The part of `process` that the program uses. */
export type PollerHost = Host &
  TerminalHost &
  Pick<NodeJS.Process, 'argv' | 'env' | 'exit' | 'stdin' | 'stdout'>

export interface Dependencies {
  clock: Clock
  isInForeground: () => boolean
}

/** The whole program. It leaves its exit code in `host.exitCode`. */
export function main(host: PollerHost, dependencies: Dependencies): Promise<void> {
  const runAndFinish = async (): Promise<number> => {
    const output = new LineWriter(host.stdout, { batchClock: dependencies.clock })
    const exitCode: number = await run(parseCommand(host.argv.slice(2)), output, host, dependencies)
    // Set now, because `finish` never ends if the reader has stopped reading.
    host.exitCode = exitCode
    await output.finish()
    return exitCode
  }
  return runMain('poller', runAndFinish, host)
}

async function run(
  command: Command,
  output: LineWriter,
  host: PollerHost,
  { clock, isInForeground }: Dependencies,
): Promise<number> {
  if (command.name === 'help' || command.name === 'version') {
    output.log(command.name === 'help' ? HELP : manifest.version)
    return 0
  }
  for (const file of command.files) command.urls = command.urls.concat(await readTargetsFile(file, host))
  if (command.urls.length >= MANY_TARGETS) keepHeapSmall()

  const stop: AbortSignal = stopSignal(host)
  // Output that nobody reads must not keep the process alive once it has been told to stop. A `Clock`'s timer
  // would itself keep it alive.
  stop.addEventListener('abort', () => setTimeout(() => host.exit(), EXIT_GRACE_MS).unref())
  const context: Context = { output, stderr: host.stderr, signals: host, stop, clock }
  if (command.name === 'wait') return runWait(command, context)

  if (host.stdout.isTTY && host.env.TERM !== 'dumb') {
    context.terminal = new AnsiTerminal(host, clock, isInForeground)
    host.on('SIGQUIT', () => host.emit('SIGINT'))
  }
  return runWatch(command, context)
}
