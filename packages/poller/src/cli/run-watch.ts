import type { Check } from '../core/check.ts'
import type { Summary } from '../core/summary.ts'
import { type Watch, watch } from '../library.ts'
import { LiveTable } from './terminal/live-table.ts'
import { LineWriter } from './line-writer.ts'
import type { PollCommand } from './parse-command.ts'
import { Pause } from './pause.ts'
import { jsonLine, summaryText } from './report.ts'
import type { Surroundings } from './surroundings.ts'

/** `poller watch`. Returns the exit code. */
export async function runWatch(
  { urls, json, options }: PollCommand,
  { stdout, stderr, terminal, signals, stop, clock }: Surroundings,
): Promise<number> {
  const lines = new LineWriter(stdout, clock)
  const table: LiveTable | undefined = terminal && !json ? new LiveTable(terminal, clock) : undefined
  const onCheck = (check: Check): void => (json ? lines.log(jsonLine(check)) : table?.add(check))
  const logger: LineWriter | undefined = json || table ? undefined : lines
  const watching: Watch = watch(urls, { ...options, clock, signal: stop, logger, onCheck })

  const pause = new Pause(watching)
  const toggle = (): void => {
    pause.toggle()
    if (table) table.draw()
    else stderr.write(pause.byUser ? 'suspended\n' : 'resumed\n')
  }
  let readerLeft = false
  stdout.on('error', (error: NodeJS.ErrnoException) => (readerLeft = error.code === 'EPIPE'))
  lines.onBacklog = (behind) => pause.readerIsBehind(behind)
  signals.on('SIGUSR2', toggle)
  const releaseKeys: (() => void) | undefined = terminal?.onSpace(toggle)
  table?.open(() => ({ summaries: watching.summaries(), suspended: pause.byUser }))

  const summaries: Summary[] = await watching.done
  table?.close()
  releaseKeys?.()
  lines.flush()
  if (!readerLeft) stderr.write(summaryText(summaries))
  return options.count !== undefined && summaries.some(({ last }) => !last?.ok) ? 1 : 0
}
