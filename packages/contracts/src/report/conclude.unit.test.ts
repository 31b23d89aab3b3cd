import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { Double } from '../handlers/double.ts'
import { conclude } from './conclude.ts'
import type { InteractionReport, Outcome } from './report.ts'

const double = new Double({ handlers: [], timeoutMs: 1, clock: new FakeClock(), offline: (work) => work() })

const unchecked = (reason: string): Outcome => ({ status: 'not checked', reason })
const reports = (outcomes: Outcome[]): InteractionReport[] =>
  outcomes.map((outcome) => ({ description: 'a request', states: [], ...outcome }))
const pact = (...outcomes: Outcome[]) => ({
  file: 'a.json',
  consumer: 'web',
  provider: 'users',
  interactions: reports(outcomes),
})
const document = (file: string) => ({ file, title: file, interactions: [] })

test.each([
  [
    'every HTTP interaction is skipped',
    { pacts: [pact(), pact(unchecked('it is a message'), unchecked('its state is skipped'))] },
  ],
  [
    'no handler is for a route of a.yaml, b.yaml',
    { pacts: [], documents: [document('a.yaml'), document('b.yaml')] },
  ],
])('says why nothing was checked: %s', (cause, checked) => {
  expect(() => conclude(checked, double, false)).toThrow(
    expect.objectContaining({
      message: `Nothing was checked: ${cause}`,
      report: { ...checked, unreached: [] },
    }),
  )
})
