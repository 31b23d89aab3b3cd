import { type MockInstance, onTestFinished, vi } from 'vitest'

/** Makes the process report this limit on open files, for the length of the test. */
export function limitOpenFiles(soft: number | 'unlimited'): void {
  const report: MockInstance = vi
    .spyOn(process.report, 'getReport')
    .mockReturnValue({ userLimits: { open_files: { soft } } })
  onTestFinished(() => report.mockRestore())
}
