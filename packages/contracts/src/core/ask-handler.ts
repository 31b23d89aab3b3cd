import { type Answer, DECLINED, textOf } from './answer.ts'
import { checkResponse, responseFor } from './check-response.ts'
import type { Double } from './double.ts'
import type { RequestHandler } from './handlers.ts'
import { isCheckable } from './media-type.ts'
import type { OpenApi } from './openapi.ts'
import { type Findings, type Mismatch, type Outcome, outcomeOf } from './report.ts'
import { sampleRequests, type Target } from './sample-requests.ts'

/** How a handler turns down a made-up request. It is no drift if the document does not list it, or it has no body. */
const REFUSALS = new Set<number>([400, 401, 403, 404, 409, 422])

export interface Question {
  api: OpenApi
  double: Double
  handler: RequestHandler
  target: Target
  exact: boolean
}

/** Sends one handler the sample requests of one operation. It passes only if some answer was a success. */
export async function askHandler({ api, double, handler, target, exact }: Question): Promise<Outcome> {
  const mismatches = new Map<string, Mismatch>()
  const unknownFields = new Set<string>()
  const otherAnswers = new Set<string>()
  let hasSucceeded = false
  const note = (mismatch: Mismatch): unknown =>
    mismatches.set(`${mismatch.place} ${mismatch.problem}`, mismatch)

  for (const request of sampleRequests(api, target)) {
    const answer: Answer | Mismatch = await double.respondAlone(handler, request)
    if ('problem' in answer) {
      if (Object.values<string>(DECLINED).includes(answer.problem)) otherAnswers.add('no response')
      else {
        // Each further request could cost the whole time limit again.
        note(answer)
        break
      }
    } else if (REFUSALS.has(answer.status) && !responseFor(target.operation, answer.status)) {
      otherAnswers.add(`${answer.status} (which the document does not list)`)
    } else if (REFUSALS.has(answer.status) && answer.body.length === 0) {
      otherAnswers.add(String(answer.status))
    } else {
      const findings: Findings = checkAnswer(api, target, answer)
      findings.mismatches.forEach(note)
      for (const field of findings.unknownFields) unknownFields.add(field)
      if (answer.status < 400) hasSucceeded = true
      else otherAnswers.add(String(answer.status))
    }
  }

  const outcome: Outcome = outcomeOf(
    { mismatches: [...mismatches.values()], unknownFields: [...unknownFields] },
    exact,
  )
  if (hasSucceeded || outcome.status === 'failed') return outcome
  return { ...outcome, status: 'not checked', reason: `it only gave ${[...otherAnswers].join(' and ')}` }
}

function checkAnswer(api: OpenApi, { operation }: Target, { status, headers, body }: Answer): Findings {
  const contentType: string | null = headers.get('content-type')
  const text: string | undefined = body.length === 0 || isCheckable(contentType) ? textOf(body) : undefined
  return checkResponse(api, operation, status, { contentType, text })
}
