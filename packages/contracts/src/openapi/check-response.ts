import { fieldsNotInExample } from '../formats/fields-not-in-example.ts'
import { tryJson } from '../formats/json-value.ts'
import type { Findings, Mismatch } from '../report/report.ts'
import { fieldsNotInSchema } from '../schema/fields-not-in-schema.ts'
import { checkBody, type Payload } from './check-body.ts'
import type { Body, Content, Operation } from './openapi-types.ts'
import type { OpenApi } from './openapi.ts'

/** The document's entry for a status: by its number, by a range such as `4XX`, or else the default. */
export function responseFor({ responses }: Operation, status: number): Body | undefined {
  const range: number = Math.floor(status / 100)
  const key: string | undefined = [`${status}`, `${range}XX`, `${range}xx`, 'default'].find(
    (each) => each in responses,
  )
  return key === undefined ? undefined : (responses[key] ?? {})
}

/** Compares the status, the content type and the body of an answer with what the operation promises. */
export function checkResponse(
  api: OpenApi,
  operation: Operation,
  status: number,
  payload: Payload,
): Findings {
  const response: Body | undefined = responseFor(operation, status)
  if (!response) return { mismatches: [unlistedStatus(operation, status)], unknownFields: [] }
  if (operation.method === 'HEAD' || status === 204 || status === 304)
    return { mismatches: [], unknownFields: [] }

  const content: Content = api.references.resolve(response).content ?? {}
  // Many documents leave a body undescribed, so this is no mismatch. Its fields are unknown, though.
  if (Object.keys(content).length === 0) {
    return { mismatches: [], unknownFields: fieldsNotInExample(undefined, tryJson(payload.text ?? '')) }
  }
  const { mismatches, json } = checkBody(api.responses, content, payload)
  return { mismatches, unknownFields: json ? fieldsNotInSchema(api, json.schema, json.value) : [] }
}

function unlistedStatus({ responses }: Operation, status: number): Mismatch {
  const listed: string[] = Object.keys(responses).filter((key) => !key.startsWith('x-'))
  return {
    place: 'status',
    problem: 'the document does not list this status',
    expected: listed.join(' or ') || 'nothing',
    found: String(status),
  }
}
