import { type Check, logLine } from '../core/job/check.ts'
import type { Summary } from '../core/job/summary.ts'
import { type Watch, watch } from '../index.ts'
import { LiveTable, type Snapshot } from './live-table.ts'
import type { PollCommand } from './parse-command.ts'
import { Pause } from './pause.ts'
import { jsonLine, summaryText } from './report.ts'
import type { Context } from './context.ts'

/** `poller watch`. Returns the exit code. */
export async function runWatch(
  { urls, json, options }: PollCommand,
  { output, stderr, terminal, signals, stop, clock }: Context,
): Promise<number> {
  const snapshot: Snapshot = () => ({ summaries: watching.summaries(), suspended: pause.byUser })
  const table: LiveTable | undefined =
    terminal && !json ? new LiveTable(terminal, clock, snapshot) : undefined
  const onCheck = (check: Check): void => {
    table?.add(check)
    if (!terminal?.hasScreen) output.log(json ? jsonLine(check) : logLine(check))
  }
  const watching: Watch = watch(urls, { ...options, clock, signal: stop, onCheck })

  const pause = new Pause(watching)
  const toggle = (): void => {
    pause.toggle()
    if (terminal?.hasScreen) table?.draw()
    else stderr.write(pause.byUser ? 'suspended\n' : 'resumed\n')
  }
  output.onBacklog = (behind) => pause.readerIsBehind(behind)
  signals.on('SIGUSR2', toggle)
  const closeTerminal: (() => void) | undefined = terminal?.open({
    onSpace: toggle,
    redraw: table && (() => table.draw()),
  })

  const summaries: Summary[] = await watching.done
  table?.close()
  closeTerminal?.()
  output.flush()
  if (!output.readerLeft) stderr.write(summaryText(summaries))
  return options.count !== undefined && summaries.some(({ last }) => !last?.ok) ? 1 : 0
}
