import { UsageError } from '@testlevels/runtime'
import { type Baseline, describeSetAside } from './baseline.ts'
import type { Catch } from './search.ts'
import type { TestFile } from './suite.ts'

/** Comes to a verdict, and returns the catches that it rests on. */
export type Job = () => Promise<Catch[]>

export const levelsOf = (files: TestFile[]): string[] => [...new Set(files.map(({ level }) => level))]

export const describeCatch = ({ testFile, name }: Catch): string => `${testFile.file} > ${name}`

/** With no test that passes, everything would survive, and that would say nothing about the code. */
export function requireUsableTests(baseline: Baseline, files: TestFile[]): void {
  if (files.some((file) => baseline.isUsable(file))) return
  const examples: string[] = baseline.setAside().slice(0, 3).map(describeSetAside)
  const remedy = 'Mend the tests, or if they need a build, name its command with --build.'
  throw new UsageError(['No test passes with your code as it is.', ...examples, remedy].join('\n'))
}

/**
 * Runs each job, and then sees the tests that caught something pass once more on the code as it is. That is
 * one run for all jobs, since going back may take a build. A job whose test proves flaky is run again.
 */
export async function runConfirmed(baseline: Baseline, jobs: Job[]): Promise<void> {
  const catches = new Map<Job, Catch[]>()
  for (let open: Job[] = jobs; open.length > 0;) {
    for (const job of open) catches.set(job, await job())
    const doubtful: Catch[] = await baseline.recheck(open.flatMap((job) => catches.get(job) ?? []))
    const isVoid = (test: Catch): boolean =>
      doubtful.includes(test) ||
      !baseline.isUsable(test.testFile) ||
      baseline.excused(test.testFile).includes(test.name)
    open = jobs.filter((job) => catches.get(job)?.some(isVoid))
  }
}
