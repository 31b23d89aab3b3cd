import { type Mismatch, missingField } from '../report/report.ts'

interface Difference {
  type: string
  mismatch: string
  path?: string
  key?: string
  expected?: string | number | null
  actual?: string | number | null
}

type Failure = { mismatches: Difference[] } | { message: string }

/** The JSON that Pact's verifier ends with. */
interface Results {
  errors: { mismatch: Failure }[]
  interactionResults: { result: string; mismatch?: Failure }[]
}

/** Reads the verifier's results for a pact of one interaction. Throws if it replayed nothing, for that is no pass. */
export function readMismatches(json: string): Mismatch[] {
  const { errors, interactionResults } = JSON.parse(json) as Results
  const [first] = interactionResults
  if (first) return first.result === 'OK' ? [] : explainFailure(first.mismatch ?? { message: first.result })
  const causes: string[] = errors
    .flatMap(({ mismatch }) => explainFailure(mismatch))
    .map(({ found }) => found)
  throw new Error(["Pact's verifier replayed nothing", ...causes].join(': '))
}

function explainFailure(failure: Failure): Mismatch[] {
  if ('message' in failure) {
    return [
      {
        place: 'request',
        problem: 'Pact could not replay it',
        expected: 'a response',
        found: failure.message,
      },
    ]
  }
  // Pact's order changes from run to run. Backwards, the alphabet gives status, headers, body.
  return failure.mismatches
    .toSorted((a, b) => b.type.localeCompare(a.type) || placeOf(a).localeCompare(placeOf(b)))
    .flatMap(explain)
}

function placeOf({ type, key, path }: Difference): string {
  if (type === 'StatusMismatch') return 'status'
  if (type === 'HeaderMismatch') return `header ${key}`
  return `body ${path ?? 'type'}`
}

function explain(difference: Difference): Mismatch[] {
  const { mismatch: problem, expected, actual } = difference
  const place: string = placeOf(difference)
  if (!problem.startsWith('Actual map is missing the following keys')) {
    return [{ place, problem, expected: String(expected || 'nothing'), found: String(actual || 'nothing') }]
  }
  // The commonest drift of all, which Pact reports at the parent object, as two lists of keys.
  const present: string[] = JSON.parse(String(actual))
  return (JSON.parse(String(expected)) as string[])
    .filter((key) => !present.includes(key))
    .map((key) => missingField(place, key, present))
}
