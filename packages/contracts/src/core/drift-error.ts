import { formatReport } from './format-report.ts'
import type { Report } from './report.ts'

/**
 * The handlers do not do what the pacts say. The message is the whole report, as `verify-double` prints it.
 *
 * @example
 * if (error instanceof DriftError) console.log(error.report.unreached)
 */
export class DriftError extends Error {
  override name = 'DriftError'
  readonly report: Report

  constructor(report: Report, strict: boolean) {
    super(`The msw handlers do not match the pact.\n\n${formatReport(report, strict)}`)
    this.report = report
  }
}
