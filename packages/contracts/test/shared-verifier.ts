import { afterAll, onTestFinished, vi } from 'vitest'
import * as verifiers from '../src/pact/pact-verifier.ts'

/**
 * Pact's process is slow to start. Call this at the top of a file, and what it returns in each test that can do
 * without a process of its own.
 */
export function sharedVerifier(): () => void {
  let shared: verifiers.PactVerifier | undefined
  afterAll(() => shared?.stop())
  return () => {
    const { replay } = (shared ??= verifiers.startPactVerifier(process.env, 10_000))
    const start: { mockRestore(): void } = vi
      .spyOn(verifiers, 'startPactVerifier')
      .mockReturnValue({ replay, stop: () => Promise.resolve() })
    onTestFinished(() => start.mockRestore())
  }
}
