import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES, HAS_PS, NO_PS } from '@testlevels/harness/processes'
import { expect, test } from 'vitest'
import { startIdleProcess } from '../../test/idle-process.ts'
import { listFromPs, listProcesses } from './list-processes.ts'

test('lists a process with its arguments', async ({ skip }) => {
  skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES)
  const { pid } = await startIdleProcess('idle')

  expect(listProcesses()).toContainEqual({ pid, command: expect.stringMatching(/^idle -c .* read -r _/) })
})

test('lists it with `ps` too, as on macOS', async ({ skip }) => {
  skip(!HAS_PS, NO_PS)
  const { pid } = await startIdleProcess('idle')

  expect(listFromPs()).toContainEqual({ pid, command: expect.stringMatching(/^idle -c .* read -r _/) })
})
