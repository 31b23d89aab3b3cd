import { join } from 'node:path'
import { startProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'

test('serves the page, and ends cleanly when it is told to stop', async () => {
  const program = startProgram([join(import.meta.dirname, 'serve.ts')], { env: { PORT: '0' } })
  const [, url] = await program.waitFor(/listening on (\S+)\n/)

  const response = await fetch(url!)

  expect(await response.text()).toContain('<title>Notes</title>')
  expect(await program.stop('SIGTERM')).toMatchObject({ code: 0 })
})
