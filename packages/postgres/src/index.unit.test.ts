import { expect, onTestFinished, test } from 'vitest'
import { workerState } from './plugin/worker-state.ts'

test('without the plugin, the import succeeds and testDatabase says how to add it', async () => {
  const { file } = workerState()
  onTestFinished(() => void (workerState().file = file))
  workerState().file = undefined

  const { testDatabase } = await import('./index.ts')

  await expect(testDatabase()).rejects.toThrow("add postgres() from '@testlevels/postgres/plugin'")
})
