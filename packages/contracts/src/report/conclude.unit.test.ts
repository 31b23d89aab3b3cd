import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { Double } from '../handlers/double.ts'
import { conclude } from './conclude.ts'
import type { InteractionReport, Outcome } from './report.ts'

const double = new Double({ handlers: [], timeoutMs: 1, clock: new FakeClock(), offline: (work) => work() })

const FAILED: Outcome = { status: 'failed', mismatches: [] }
const unchecked = (reason: string): Outcome => ({ status: 'not checked', reason })
const reports = (outcomes: Outcome[]): InteractionReport[] =>
  outcomes.map((outcome) => ({ description: 'a request', states: [], ...outcome }))
const pact = (...outcomes: Outcome[]) => ({
  file: 'a.json',
  consumer: 'web',
  provider: 'users',
  interactions: reports(outcomes),
})
const document = (file: string, ...outcomes: Outcome[]) => ({
  file,
  title: file,
  interactions: reports(outcomes),
})

test.each([
  ['pact', { pacts: [pact(FAILED)] }],
  ['OpenAPI document', { pacts: [], documents: [document('a.yaml', FAILED)] }],
  ['contracts', { pacts: [pact()], documents: [document('a.yaml', FAILED)] }],
])('says that the handlers do not match the %s', (name, checked) => {
  expect(() => conclude(checked, double, false)).toThrow(
    `The msw handlers do not match the ${name}.\n\nWhat `,
  )
})

test.each([
  [
    'every HTTP interaction is skipped',
    { pacts: [pact(), pact(unchecked('it is a message'), unchecked('its state is skipped'))] },
  ],
  [
    'no handler is for a route of a.yaml, b.yaml',
    { pacts: [], documents: [document('a.yaml'), document('b.yaml')] },
  ],
  [
    'no handler is for a route of a.yaml. Set the origin',
    { pacts: [], documents: [{ ...document('a.yaml'), hint: 'Set the origin' }] },
  ],
])('says why nothing was checked: %s', (cause, checked) => {
  expect(() => conclude(checked, double, false)).toThrow(
    expect.objectContaining({
      message: `Nothing was checked: ${cause}`,
      report: { ...checked, unreached: [] },
    }),
  )
})
