import type { LineWriter } from '@testlevels/cli'
import type { Check } from '../core/check.ts'
import type { Summary } from '../core/summary.ts'
import { type Watch, watch } from '../index.ts'
import { LiveTable } from './live-table.ts'
import type { PollCommand } from './parse-command.ts'
import { Pause } from './pause.ts'
import { jsonLine, summaryText } from './report.ts'
import type { Context } from './context.ts'

/** `poller watch`. Returns the exit code. */
export async function runWatch(
  { urls, json, options }: PollCommand,
  { output, stderr, terminal, signals, stop, clock }: Context,
): Promise<number> {
  const table: LiveTable | undefined = terminal && !json ? new LiveTable(terminal, clock) : undefined
  const onCheck = (check: Check): void => (json ? output.log(jsonLine(check)) : table?.add(check))
  const logger: LineWriter | undefined = json || table ? undefined : output
  const watching: Watch = watch(urls, { ...options, clock, signal: stop, logger, onCheck })

  const pause = new Pause(watching)
  const toggle = (): void => {
    pause.toggle()
    if (table) table.draw()
    else stderr.write(pause.byUser ? 'suspended\n' : 'resumed\n')
  }
  output.onBacklog = (behind) => pause.readerIsBehind(behind)
  signals.on('SIGUSR2', toggle)
  const releaseKeys: (() => void) | undefined = terminal?.onSpace(toggle)
  table?.open(() => ({ summaries: watching.summaries(), suspended: pause.byUser }))

  const summaries: Summary[] = await watching.done
  table?.close()
  releaseKeys?.()
  output.flush()
  if (!output.readerLeft) stderr.write(summaryText(summaries))
  return options.count !== undefined && summaries.some(({ last }) => !last?.ok) ? 1 : 0
}
