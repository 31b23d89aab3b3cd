import { UsageError } from '@testlevels/runtime'
import type { Double } from '../handlers/double.ts'
import { SKIPPED } from '../pact/states.ts'
import { DriftError } from './drift-error.ts'
import { count, type Report } from './report.ts'

/** Nothing was wrong, but nothing was checked either. `report` says why. */
export class NothingCheckedError extends UsageError {
  readonly report: Report

  constructor(cause: string, report: Report) {
    super(`Nothing was checked: ${cause}`)
    this.report = report
  }
}

/** Completes the report. Returns it only if something was checked and all of that passed. */
export function conclude(checked: Omit<Report, 'unreached'>, double: Double, strict: boolean): Report {
  const report: Report = { ...checked, unreached: double.coverage.unreached }
  if (double.coverage.sawOnlyEmptyLists) throw new NothingCheckedError('there are no handlers', report)
  if (count(report, 'passed') + count(report, 'failed') === 0)
    throw new NothingCheckedError(whyNothing(report), report)
  if (count(report, 'failed') > 0 || (strict && report.unreached.length > 0))
    throw new DriftError(report, strict)
  return report
}

function whyNothing(report: Report): string {
  const { pacts, documents = [] } = report
  if (documents.length === 0) {
    const files: string = pacts.map(({ file }) => file).join(', ') || 'an empty list of pacts'
    const isSkipped: boolean = pacts.some(({ interactions }) =>
      interactions.some((each) => each.status === 'not checked' && each.reason === SKIPPED),
    )
    return isSkipped ? 'every HTTP interaction is skipped' : `there is no plain HTTP interaction in ${files}`
  }
  if (count(report, 'not checked') > 0)
    return 'no handler answered with a success. watchDouble can check them in your tests'
  const hints: string[] = documents.flatMap(({ hint }) => hint ?? [])
  return [`no handler is for a route of ${documents.map(({ file }) => file).join(', ')}`, ...hints].join('. ')
}
