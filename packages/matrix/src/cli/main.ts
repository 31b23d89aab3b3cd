import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { printable, UsageError } from '@testlevels/runtime'
import { CommanderError } from 'commander'
import { type CommandResult, bugs, change } from './commands.ts'
import { drawHeatMap } from '../report/heat-map.ts'
import { type StartVitest, startVitestChild } from '../runner/start-vitest.ts'
import { parseArguments, type Request } from './parse-arguments.ts'

interface Io {
  signal: AbortSignal
  print: (text: string) => void
  warn: (text: string) => void
}

/** Runs `test-matrix`, and resolves with its exit code. If it cannot run, it rejects with a `UsageError`. */
export async function main(
  argv: string[],
  { signal, print, warn }: Io,
  startVitest: StartVitest = startVitestChild,
): Promise<number> {
  try {
    const request: Request = parseArguments(argv, {
      writeOut: (text) => print(text.replace(/\n$/, '')),
      writeErr: (text) => warn(text.replace(/\n$/, '')),
    })
    const { build, json, markdown, svg } = request.flags
    const progress = (line: string): void => warn(printable(line))
    const result: CommandResult = await { change, bugs }[request.command](request, {
      cwd: '.',
      build,
      signal,
      progress,
      startVitest,
    })
    print(json ? JSON.stringify(result.data) : result.text.split('\n').map(printable).join('\n'))
    // GitHub reads them on either stream, and JSON or Markdown is usually sent to a file.
    for (const line of result.annotations ?? []) (json || markdown ? warn : print)(printable(line))
    if (svg !== undefined) {
      mkdirSync(dirname(svg), { recursive: true })
      writeFileSync(svg, drawHeatMap(result.matrix))
    }
    return result.exitCode
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    // Exit code 1 says that something survived, so every failure has to be a 2.
    throw new UsageError(signal.aborted ? 'interrupted' : (error as Error).message, { cause: error })
  }
}
