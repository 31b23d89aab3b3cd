import { placeOfField } from '../formats/json-value.ts'

/** What must be true of the provider before an interaction: its `given`. */
export interface ProviderState {
  name: string
  params: Record<string, unknown>
}

/** One difference between what a contract expects and what was answered. */
export interface Mismatch {
  /** `status`, `header Content-Type`, `body $.user.id`, or the request when there was no answer at all. */
  place: string
  problem: string
  expected: string
  found: string
}

export type Outcome = (
  | { status: 'passed' }
  | { status: 'failed'; mismatches: Mismatch[] }
  | { status: 'not checked'; reason: string }
) & {
  /** Fields that a handler returned and the contract does not know, such as `$.avatarUrl`. */
  unknownFields?: string[]
}

export type InteractionReport = { description: string; states: ProviderState[] } & Outcome

export interface PactReport {
  file: string
  consumer: string
  provider: string
  interactions: InteractionReport[]
  /** A likely cause of the failures, and its remedy. */
  hint?: string
}

export interface DocumentReport extends Omit<PactReport, 'consumer' | 'provider'> {
  title: string
}

/** The result of a check, in the order of the files and of the interactions in them. */
export interface Report {
  pacts: PactReport[]
  /** The OpenAPI documents, if there were any. */
  documents?: DocumentReport[]
  /** Handlers that no interaction reached, such as `DELETE /users/:id`: claims that nobody checks. */
  unreached: string[]
}

export interface Findings {
  mismatches: Mismatch[]
  unknownFields: string[]
}

export function interactionsOf({ pacts, documents = [] }: Report): InteractionReport[] {
  return [...pacts, ...documents].flatMap(({ interactions }) => interactions)
}

export function count(report: Report, status: Outcome['status']): number {
  return interactionsOf(report).filter((each) => each.status === status).length
}

export const UNKNOWN_FIELD = 'the contract does not know this field'

/** With `exact`, each unknown field is a mismatch too. */
export function outcomeOf({ mismatches, unknownFields }: Findings, exact: boolean): Outcome {
  const unknown: Mismatch[] = (exact ? unknownFields : []).map((field) => ({
    place: `body ${field}`,
    problem: UNKNOWN_FIELD,
    expected: 'no field',
    found: 'a field',
  }))
  const all: Mismatch[] = [...mismatches, ...unknown]
  const outcome: Outcome = all.length > 0 ? { status: 'failed', mismatches: all } : { status: 'passed' }
  return unknownFields.length > 0 ? { ...outcome, unknownFields } : outcome
}

const quote = (text: string): string => JSON.stringify(text)

export function missingField(parent: string, key: string, present: string[]): Mismatch {
  return {
    place: placeOfField(parent, key),
    problem: 'the field is missing',
    expected: `a field ${quote(key)}`,
    found: present.length > 0 ? `only ${present.map(quote).join(', ')}` : 'an empty object',
  }
}

export function missingRoute(route: string): Mismatch {
  return {
    place: 'route',
    problem: 'the document has no such route',
    expected: 'a route of the document',
    found: route,
  }
}
