/** The part of vitest's JSON report that is read. */
export interface TestReport {
  testResults: FileResult[]
}

export interface FileResult {
  /** The file's absolute path. */
  name: string
  status: string
  startTime: number
  endTime: number
  assertionResults: TestResult[]
}

export interface TestResult {
  title: string
  fullName: string
  status: string
  meta: { skipReason?: string }
}

export type Outcome = 'passed' | 'failed' | 'skipped'

/** vitest has several words for a test that did not run. */
export function outcomeOf({ status }: Pick<TestResult, 'status'>): Outcome {
  return status === 'passed' || status === 'failed' ? status : 'skipped'
}
