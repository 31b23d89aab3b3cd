import { formatMessage } from '@testlevels/runtime'
import type { Report } from '../core/update-file.ts'
import type { Output } from './context.ts'
import type { GetSettings } from './get-settings.ts'

export interface Reporter {
  onReport: (report: Report) => void
  onWarning: (message: string) => void
  onError: (error: Error) => void
  onRecover: (failures: number) => void
}

/** Tells the user of the first address and of each change, and is silent while nothing changes. */
export function reporter(
  { file, json, intervalMs }: Pick<GetSettings, 'file' | 'json' | 'intervalMs'>,
  output: Output,
): Reporter {
  let first = true
  const say = (text: string): void => output.message(formatMessage('ipgetter', text))

  return {
    onReport(report: Report): void {
      if (!first && !report.changed) return
      first = false
      if (json) output.result(JSON.stringify(report))
      else if (file === undefined) output.result(report.ip)
      else if (intervalMs !== undefined) say(`${file} holds ${report.ip}`)
    },
    onWarning: (message) => say(`warning: ${message}`),
    onError: (error) => say(error.message),
    onRecover: (failures) =>
      say(`working again after ${failures} failed ${failures === 1 ? 'check' : 'checks'}`),
  }
}
