import { expect, test } from 'vitest'
import { socketBudget } from './socket-budget.ts'

test.each([
  [256, { active: 96, idle: 96 }],
  [20, { active: 1, idle: 1 }],
  [Infinity, { active: 1000, idle: 2000 }],
])('with a limit of %d open files, allows the sockets %j', (limit, budget) => {
  expect(socketBudget(17, () => limit)).toEqual(budget)
})

test('gives each target of a short list its sockets, and skips the slow search for the limit', () => {
  const { active, idle } = socketBudget(16, () => expect.unreachable())

  expect(active).toBeGreaterThanOrEqual(16)
  expect(idle).toBeGreaterThanOrEqual(16)
})
