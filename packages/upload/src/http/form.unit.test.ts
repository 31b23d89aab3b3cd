import type { IncomingMessage } from 'node:http'
import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { filePart, FORM_HEADERS } from '../../test/fakes/multipart.ts'
import { openForm } from './form.ts'

// An error on a stream that has no listener would end the whole process.
test('keeps the failure of a form that nobody is reading yet, for its reader', async () => {
  const request = Object.assign(new PassThrough(), { headers: FORM_HEADERS })
  request.write(filePart('the first half'))
  const { chunks } = await openForm(request as unknown as IncomingMessage, 1000)

  request.destroy()
  await new Promise(setImmediate)

  await expect(buffer(chunks)).rejects.toMatchObject({ status: 400, message: 'The client hung up.' })
})
