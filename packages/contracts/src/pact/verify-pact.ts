import { tryJson } from '../formats/json-value.ts'
import { isJson } from '../formats/media-type.ts'
import { type Answer, textOf } from '../handlers/answer.ts'
import type { Double, PactRequest } from '../handlers/double.ts'
import {
  type InteractionReport,
  type Mismatch,
  type Outcome,
  outcomeOf,
  type PactReport,
} from '../report/report.ts'
import { fieldsNotInPact, withPactSpelling, type WireAnswer } from './pact-response.ts'
import type { Interaction, Pact } from './pact.ts'
import { dependsOnState, SKIPPED, STATES_HINT } from './states.ts'

/** Sends a pact's one request to `respond`, and compares the answer. With no answer, the result is of no use. */
export type Replay = (
  pact: string,
  respond: (request: PactRequest) => Promise<WireAnswer | undefined>,
) => Promise<Mismatch[]>

export interface PactSettings {
  double: Double
  replay: Replay
  origin: string
  exact: boolean
  skippedStates: Set<string>
}

/** Replays the interactions one at a time, in the order of the file. */
export async function verifyPact(pact: Pact, settings: PactSettings): Promise<PactReport> {
  const interactions: InteractionReport[] = []
  let needsStates = false
  for (const interaction of pact.interactions) {
    const { description, states } = interaction
    const outcome: Outcome = await verifyInteraction(interaction, settings)
    interactions.push({ description, states, ...outcome })
    needsStates ||=
      outcome.status === 'failed' && !settings.double.takesStates && dependsOnState(interaction, pact)
  }
  return { ...pact, interactions, ...(needsStates && { hint: STATES_HINT }) }
}

async function verifyInteraction({ states, check }: Interaction, settings: PactSettings): Promise<Outcome> {
  const { double, replay, origin, exact, skippedStates } = settings
  if ('impossible' in check) return { status: 'not checked', reason: check.impossible }
  if (states.some(({ name }) => skippedStates.has(name))) return { status: 'not checked', reason: SKIPPED }

  let noAnswer: Mismatch | undefined
  let answered: Answer | undefined
  let unknownFields: string[] = []
  const differences: Mismatch[] = await replay(check.pact, async (request) => {
    const answer: Answer | Mismatch = await double.respond(states, { ...request, origin })
    if ('problem' in answer) return void (noAnswer = answer)
    answered = answer
    unknownFields = fieldsNotInPact(check.expected, answer)
    return withPactSpelling(check.expected, answer)
  })
  if (answered) differences.push(...(await compareAsJson(check.pact, answered, differences, replay)))
  // With another status, the body is that of another response.
  if (differences.some(({ place }) => place === 'status')) unknownFields = []
  return outcomeOf({ mismatches: noAnswer ? [noAnswer] : differences, unknownFields }, exact)
}

/** Pact does not look at a body of another content type. If it is JSON all the same, it is shown again, relabelled. */
async function compareAsJson(
  pact: string,
  answer: Answer,
  differences: Mismatch[],
  replay: Replay,
): Promise<Mismatch[]> {
  const type: string | undefined = differences.find(({ place }) => place === 'body type')?.expected
  if (!type || !isJson(type) || tryJson(textOf(answer.body)) === undefined) return []
  const relabelled: Mismatch[] = await replay(pact, async () => ({
    ...answer,
    headers: [['content-type', type]],
  }))
  return relabelled.filter(({ place }) => place.startsWith('body $'))
}
