import { isCheckable } from '../formats/media-type.ts'
import { type Answer, DECLINED, textOf } from '../handlers/answer.ts'
import type { Double } from '../handlers/double.ts'
import type { RequestHandler } from '../handlers/handlers.ts'
import { type Findings, type Mismatch, type Outcome, outcomeOf } from '../report/report.ts'
import { checkResponse, responseFor } from './check-response.ts'
import type { OpenApi } from './openapi.ts'
import { sampleRequests, type Target } from './sample-requests.ts'

/** Statuses that refuse a made-up request. Such an answer is no drift when it is unlisted or has no body. */
const REFUSALS = new Set<number>([400, 401, 403, 404, 409, 422])

export interface AskSettings {
  api: OpenApi
  double: Double
  handler: RequestHandler
  target: Target
  exact: boolean
}

/** Sends one handler the sample requests of one operation. It passes only if some answer was a success. */
export async function askHandler({ api, double, handler, target, exact }: AskSettings): Promise<Outcome> {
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
