import { expect, test } from 'vitest'
import { httpRules } from './http-rules.ts'

test('takes methods and header names in any case', () => {
  const rules = httpRules({ method: 'head', headers: { 'X-Key': 'Café au lait' } })

  expect(rules).toMatchObject({ method: 'HEAD', headers: { 'x-key': 'Café au lait' } })
})

test.each([
  [{ method: 'GET /' }, 'the method must be one such as GET, HEAD or POST, not "GET /"'],
  [{ method: 'connect' }, 'the method must be one such as GET, HEAD or POST, not "connect"'],
  [{ contains: '' }, 'the text that the body must contain is empty'],
  [{ contains: 'ok', method: 'head' }, 'an answer to HEAD has no body to search: use GET'],
  [{ headers: { 'Bearer secret': '' } }, 'a header name must be one word, such as Authorization'],
  [
    { headers: { Key: 'secret\r\nX: 1' } },
    'the header Key has a line break, or another character that HTTP cannot carry',
  ],
])('refuses %j, repeating no secret', (options, message) => {
  expect(() => httpRules(options)).toThrow(expect.objectContaining({ name: 'UsageError', message }))
})
