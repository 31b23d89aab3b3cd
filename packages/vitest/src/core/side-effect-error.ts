import type { Act } from './act.ts'
import { dependencyLocation, ownLocation } from './stack.ts'

/** A unit test reached outside its process. */
export class SideEffectError extends Error {
  override name = 'SideEffectError'

  /** `culprit` names the test or file, for an error that is not shown under that test. */
  constructor(act: Act, frames: string[], culprit?: string) {
    const location: string | undefined = ownLocation(frames) ?? dependencyLocation(frames)
    super(
      [
        `A unit test may not ${act.description}.`,
        // A line that began with "at" would be taken for a frame of the stack.
        ...(location ? [`Line: ${location}`] : []),
        ...(culprit ? [`Started by: ${culprit}`] : []),
        `Use a fake, move the test to the integration level (*.integration.test.ts), ` +
          `or call allow('${act.needs}') from '@testlevels/vitest/allow'.`,
      ].join('\n'),
    )
    this.stack = [`${this.name}: ${this.message}`, ...frames].join('\n')
  }
}
