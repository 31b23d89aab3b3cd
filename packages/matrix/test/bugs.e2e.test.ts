import { expect, test } from 'vitest'
import { testOf, userRepository } from './user-repository.ts'

const patch = (from: string, to: string) =>
  `--- a/price.js\n+++ b/price.js\n@@ -1 +1 @@\n-export const price = ${from}\n+export const price = ${to}\n`

test('says which level catches each patch of a folder, and which patches cannot be tried', async () => {
  const project = (name: string) => `{ test: { name: '${name}', include: ['${name}.test.js'] } }`
  const { start } = await userRepository({
    'vitest.config.js': `export default { test: { projects: [${project('loose')}, ${project('strict')}] } }`,
    'loose.test.js': testOf('expect(price).toBeGreaterThan(0)'),
    'strict.test.js': testOf('expect(price).toBe(1)'),
    'bugs/a.patch': `It costs too much.\n\n${patch('1', '2')}`,
    'bugs/b.patch': patch('1', '2 - 1'),
    'bugs/c.patch': patch('1', '='),
    'bugs/d.patch': patch('7', '8'),
  })

  const { code, stdout } = await start(['bugs', 'bugs', '--json']).exited

  expect(JSON.parse(stdout).bugs).toMatchObject([
    {
      id: 'a',
      description: 'It costs too much.',
      levels: { loose: { outcome: 'missed' }, strict: { firstFailure: 'strict.test.js > costs' } },
    },
    { id: 'b', caughtBy: [], levels: { strict: { outcome: 'missed' } } },
    { id: 'c', caughtBy: [], error: expect.stringContaining('does not build') },
    { id: 'd', caughtBy: [], error: expect.stringContaining('does not apply') },
  ])
  expect(code).toBe(2)
})
