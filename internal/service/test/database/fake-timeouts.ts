import { onTestFinished, vi } from 'vitest'

/** pg times its waits with `setTimeout`. For the rest of the test, they pass only when the test says so. */
export function useFakeTimeouts(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
}
