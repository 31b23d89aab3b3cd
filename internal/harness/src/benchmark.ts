import { availableParallelism, cpus, totalmem } from 'node:os'

export interface Summary {
  median: number
  min: number
  max: number
}

export function summarize(samples: readonly number[]): Summary {
  const sorted: number[] = samples.toSorted((a, b) => a - b)
  const at = (index: number): number => sorted[index] ?? Number.NaN
  const middle = (sorted.length - 1) / 2
  return {
    median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2,
    min: at(0),
    max: at(sorted.length - 1),
  }
}

/**
 * Takes `rounds` samples from each side. The sides take turns, in the opposite order every other round, so
 * that a change in the machine's load falls on all of them alike.
 */
export async function interleave<Side extends string, Sample>(
  rounds: number,
  sides: Record<Side, () => Promise<Sample>>,
): Promise<Record<Side, Sample[]>> {
  const names = Object.keys(sides) as Side[]
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]])) as Record<Side, Sample[]>
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) samples[name].push(await sides[name]())
  }
  return samples
}

/** How long `work` takes, in milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start: number = performance.now()
  await work()
  return performance.now() - start
}

const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })

/** Prints a title, with the machine that the figures below it come from. */
export function printHeading(title: string): void {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`
  console.log(`\n${title} (Node.js ${process.version}, ${machine})`)
}

/** Prints the median and the spread of one side, and returns the median. */
export function printSamples(label: string, samples: readonly number[], unit: string): number {
  const { median, min, max } = summarize(samples)
  console.log(`  ${label}: ${figure(median)} ${unit} (${figure(min)} to ${figure(max)}, n=${samples.length})`)
  return median
}

/** Prints whether a figure meets its target. A miss is a result, not an error. */
export function printTarget(
  label: string,
  value: number,
  target: { atLeast: number } | { atMost: number },
): void {
  const [met, wanted] =
    'atLeast' in target
      ? [value >= target.atLeast, `at least ${figure(target.atLeast)}`]
      : [value <= target.atMost, `at most ${figure(target.atMost)}`]
  console.log(`  ${met ? 'met' : 'MISSED'}: ${label} is ${figure(value)}, target ${wanted}`)
}
