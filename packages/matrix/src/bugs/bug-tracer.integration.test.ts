import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { folderWith } from '../../test/folders.ts'
import { bugTracer } from './bug-tracer.ts'
import { WorkingFiles } from '../checkout/working-files.ts'

const CODE = 'const FEE = 5\nfunction a() {\n  return 1\n}\nfunction b() {\n  return 2\n}\n'

const bug = (from: string, to: string) => ({
  edits: new Map([['a.js', Buffer.from(CODE.replace(from, to))]]),
})
const [IN_A, IN_B, OUTSIDE] = [bug('return 1', 'return 0'), bug('return 2', 'return 0'), bug('5', '6')]
const STALE = { edits: new Error('it does not apply') }

async function tracerOf(bugs: object[]) {
  const root = await folderWith({ 'a.js': CODE, '.git/HEAD': '' })
  return bugTracer({ root, working: new WorkingFiles(root), textOf: () => CODE }, bugs, ['e2e'])
}

test('tells after each run which of the bugs that it can trace were not reached', async () => {
  const { edits, takeUnreached } = (await tracerOf([STALE, IN_A, IN_B, OUTSIDE]))!
  const unreachedBy = (calls: string) => {
    runInNewContext(String(edits.get('a.js')) + calls, { process })
    return takeUnreached()
  }

  expect(unreachedBy('a()')).toEqual([IN_B])
  expect(unreachedBy('b()')).toEqual([IN_A])
  expect(unreachedBy('')).toEqual([IN_A, IN_B])
  expect(unreachedBy('a(); b()')).toEqual([])
})
