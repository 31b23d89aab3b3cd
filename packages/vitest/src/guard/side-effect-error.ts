import type { SideEffect } from './side-effect.ts'
import { dependencyLocation, userLocation } from './stack.ts'

/** A unit test reached outside its process. */
export class SideEffectError extends Error {
  override name = 'SideEffectError'

  /** `startedBy` names the test or file, for an error that is not shown under that test. */
  constructor(effect: SideEffect, frames: string[], startedBy?: string) {
    const location: string | undefined = userLocation(frames) ?? dependencyLocation(frames)
    super(
      [
        `A unit test may not ${effect.description}.`,
        // A line that began with "at" would be taken for a frame of the stack.
        ...(location ? [`Line: ${location}`] : []),
        ...(startedBy ? [`Started by: ${startedBy}`] : []),
        `Use a fake, move the test to the integration level (*.integration.test.ts), ` +
          `or call allow('${effect.needs}') from '@testlevels/vitest/allow'.`,
      ].join('\n'),
    )
    this.stack = [`${this.name}: ${this.message}`, ...frames].join('\n')
  }
}
