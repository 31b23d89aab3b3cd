import { printable } from '@testlevels/runtime'
import { segmentsOf } from '../openapi/path-template.ts'
import type { Router } from '../openapi/router.ts'
import { DriftError } from '../report/drift-error.ts'
import { count, type InteractionReport, type Outcome, type Report } from '../report/report.ts'
import { checkExchange } from './check-exchange.ts'
import type { Recording } from './recorder.ts'

export interface WatchSettings {
  router: Router
  exact: boolean
  /** Gets each warning once, such as that of a field that the document does not know. */
  warn: (line: string) => void
}

/** Checks the answers of each test against the document. */
export class Watch {
  readonly #settings: WatchSettings
  readonly #warned = new Set<string>()

  constructor(settings: WatchSettings) {
    this.#settings = settings
  }

  /** `expected` holds the operations at which the test means to drift. Undefined stands for any. */
  verify(recordings: Recording[], expected: (string | undefined)[]): Report {
    const { file, title } = this.#settings.router.api
    const unmet = new Set<string | undefined>(expected)
    const interactions: InteractionReport[] = recordings.map((recording) => {
      // The query is left out, because it may hold a key.
      const description = `${recording.method} ${recording.url.pathname}`
      const { operation, outcome } = this.#check(recording)
      const meant: (string | undefined)[] = expected.filter((name) =>
        [undefined, operation, description].includes(name),
      )
      if (outcome.status === 'failed' && meant.length > 0) {
        for (const name of meant) unmet.delete(name)
        return { description, states: [], status: 'not checked', reason: 'it is wrong on purpose' }
      }
      for (const field of outcome.status === 'passed' ? (outcome.unknownFields ?? []) : []) {
        this.#warnOnce(`${operation} answered with ${field}, which ${file} does not know`)
      }
      return { description, states: [], ...outcome }
    })
    for (const name of unmet) interactions.push(unmetExpectation(name))

    const report: Report = { pacts: [], documents: [{ file, title, interactions }], unreached: [] }
    if (count(report, 'failed') > 0) throw new DriftError(report, false)
    return report
  }

  /** A wrong origin would leave every test green with nothing checked, so a likely sign of one is printed. */
  warnOfOtherOrigin(method: string, { origin, pathname }: URL): void {
    const { router } = this.#settings
    if (!router.find((name) => name === method, segmentsOf(pathname))) return
    this.#warnOnce(
      `answers from ${origin} are not checked, though ${router.api.file} has their route. Is the origin right?`,
    )
  }

  #check(recording: Recording): { operation?: string; outcome: Outcome } {
    const { router, exact } = this.#settings
    return 'exchange' in recording
      ? checkExchange(router, recording.exchange, exact)
      : { outcome: { status: 'not checked', reason: recording.reason } }
  }

  #warnOnce(warning: string): void {
    if (!this.#warned.has(warning)) this.#settings.warn(printable(`watchDouble: ${warning}`))
    this.#warned.add(warning)
  }
}

function unmetExpectation(operation: string | undefined): InteractionReport {
  const mismatch = {
    place: operation ?? 'this test',
    problem: 'expectDrift() was called, but nothing drifted',
    expected: 'an answer or a request that the document does not allow',
    found: 'none',
  }
  return {
    description: 'the drift that the test expects',
    states: [],
    status: 'failed',
    mismatches: [mismatch],
  }
}
