import { formatReport } from './format-report.ts'
import type { Report } from './report.ts'

/**
 * The handlers do not do what the contract says. The message is the whole report, as `verify-double` prints it.
 *
 * @example
 * if (error instanceof DriftError) console.log(error.report.unreached)
 */
export class DriftError extends Error {
  override name = 'DriftError'
  readonly report: Report

  constructor(report: Report, strict: boolean) {
    const contract: string = report.documents
      ? report.pacts.length > 0
        ? 'contracts'
        : 'OpenAPI document'
      : 'pact'
    super(`The msw handlers do not match the ${contract}.\n\n${formatReport(report, strict)}`)
    this.report = report
  }
}
