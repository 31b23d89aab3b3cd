import { expect, onTestFinished, vi } from 'vitest'
import * as verifiers from '../src/pact/pact-verifier.ts'

/** It ends by itself when the worker does. */
let shared: verifiers.PactVerifier | undefined

/** Pact's process is slow to start. A test that can do without one of its own calls this, and gets the worker's. */
export function useSharedVerifier(): void {
  const { replay } = (shared ??= verifiers.startPactVerifier(process.env, 10_000))
  const start: { mockRestore(): void } = vi.spyOn(verifiers, 'startPactVerifier').mockImplementation(() => {
    let isStopped = false
    onTestFinished(() => expect(isStopped, "A process of Pact's would be left running").toBe(true))
    return {
      replay: (...args) =>
        isStopped ? Promise.reject(new Error('The verifier is stopped')) : replay(...args),
      stop: async () => void (isStopped = true),
    }
  })
  onTestFinished(() => start.mockRestore())
}
