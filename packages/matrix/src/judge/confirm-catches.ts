import type { Baseline } from './baseline.ts'
import type { Catch } from './failure-log.ts'

/** Judges one part, one bug or the new tests, and returns the catches that its verdict rests on. */
export type Job = () => Promise<Catch[]>

/**
 * Runs each job, and then checks that the tests which caught something still pass on the unedited code. One
 * check serves all jobs, since going back to that code may take a build. A job whose test fails it runs again.
 */
export async function runAndConfirm(baseline: Baseline, jobs: Job[]): Promise<void> {
  const catches = new Map<Job, Catch[]>()
  let unconfirmed: Job[] = jobs
  while (unconfirmed.length > 0) {
    for (const job of unconfirmed) catches.set(job, await job())
    const failAlone: Catch[] = await baseline.recheck(unconfirmed.flatMap((job) => catches.get(job) ?? []))
    const isUnreliable = (test: Catch): boolean =>
      failAlone.includes(test) ||
      !baseline.isUsable(test.testFile) ||
      baseline.ignoredTests(test.testFile).includes(test.name)
    unconfirmed = jobs.filter((job) => catches.get(job)?.some(isUnreliable))
  }
}
