import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** The part of vitest's JSON report that is read. */
export interface TestReport {
  testResults: FileResult[]
}

export interface FileResult {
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

/** The test files in `<package>/reports/<task>.json`, named from the root as `path` is. */
export function readReport(path: string): FileResult[] {
  const folder: string = dirname(dirname(path))
  const { testResults }: TestReport = JSON.parse(readFileSync(path, 'utf8'))
  // A report from the cache may have been written in another checkout.
  return testResults.map((file) => ({
    ...file,
    name: file.name.slice(file.name.lastIndexOf(`/${folder}/`) + 1),
  }))
}
