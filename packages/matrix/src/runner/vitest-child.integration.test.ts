import { fork } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../../test/folders.ts'
import { programPath } from './scratch-folder.ts'

test('ends by itself when test-matrix is gone, even if vitest still has something to report', async () => {
  const cwd = await folderWith({
    'node_modules/vitest/node.js': `setInterval(() => { throw new Error('late') }, 10)
      exports.createVitest = () => new Promise(() => {})`,
  })
  const child = fork(programPath('vitest-child'), { cwd, execArgv: [], stdio: 'ignore' })
  onTestFinished(() => void child.kill('SIGKILL'))
  expect(await once(child, 'message')).toMatchObject([{ type: 'failed', message: 'late' }, undefined])

  child.disconnect()

  await expect.poll(() => child.exitCode).not.toBeNull()
})
