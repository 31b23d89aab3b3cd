import { fork } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith, writeFiles } from '../../test/folders.ts'
import { programPath } from './scratch-folder.ts'

test('ends by itself when test-matrix is gone, even if it first finds that out by reporting a failure', async () => {
  const cwd = await folderWith({
    'node_modules/vitest/node.js': `setInterval(() => {}, 1000)
      process.send('busy')
      while (!require('fs').existsSync('gone'));
      throw new Error('too late')`,
  })
  const child = fork(programPath('vitest-child'), { cwd, execArgv: [], stdio: 'ignore' })
  onTestFinished(() => void child.kill('SIGKILL'))
  await once(child, 'message')

  child.disconnect()
  await once(child, 'disconnect')
  writeFiles(cwd, { gone: '' })

  await expect.poll(() => child.exitCode).not.toBeNull()
})
