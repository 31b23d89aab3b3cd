import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchProject } from '../scratch-project.ts'
import { committed } from './committed-pacts.ts'

test.each([
  ['', 'old'],
  ['1', 'new'],
])('with UPDATE_PACTS=%s, the committed file holds the %s pact', async (value, expected) => {
  const folder = await scratchProject({ 'pact.json': '"old"' })
  process.env.UPDATE_PACTS = value

  expect(committed(join(folder, 'pact.json'), 'new')).toBe(expected)
})
