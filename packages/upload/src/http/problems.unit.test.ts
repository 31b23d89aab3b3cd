import { expect, test } from 'vitest'
import { UnavailableError } from '../core/errors.ts'
import { toProblem } from './problems.ts'

test("keeps an outage's cause, which the log shows", () => {
  const cause = new Error('S3 answered 403')

  expect(toProblem(new UnavailableError('It is down.', { cause }))).toMatchObject({ status: 503, cause })
})
