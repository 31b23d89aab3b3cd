import { expect, test } from 'vitest'
import { basicAuth, withoutSecrets } from './credentials.ts'

test.each([
  ['ada:secret', 'ada:secret'],
  ['token', 'token:'],
  [':secret', ':secret'],
  ['ada:p%40ss%2Fwörd', 'ada:p@ss/wörd'],
  ['ada:a%2fb', 'ada:a/b'],
  ['ada:100%', 'ada:100%'],
])('sends the credentials %s as Basic authentication', (written, sent) => {
  expect(basicAuth(new URL(`http://${written}@app.test`))).toEqual({
    authorization: `Basic ${Buffer.from(sent).toString('base64')}`,
  })
})

test('has no header for a URL without credentials', () => {
  expect(basicAuth(new URL('http://app.test'))).toEqual({})
})

test.each([
  ['ftp://ada:secret@app.test', 'ftp://***@app.test'],
  ['ada:sec://r@et@app.test', '***@app.test'],
  ['https://ada:se/cr?et@app.test', 'https://***'],
  ['ftp://app.test/path', 'ftp://app.test/path'],
  ['ftp://ada:secret@app.test?token=secret', 'ftp://***@app.test?***'],
  ['app.test/a&token=secret', 'app.test/a&***'],
  ['host=db.test Password = secret', 'host=db.test Password =***'],
  ['host=db.test Password = se@cret', '***'],
  ['ada:sec\nret@app.test?a\nb', '***@app.test?***'],
  ['app.test?token=secret', 'app.test?***'],
  ['postgres://db.test?password=se@cret', 'postgres://***'],
  ['db.test:6379,password=secret', 'db.test:6379,password=***'],
])('shows %s as %s', (text, shown) => {
  expect(withoutSecrets(text)).toBe(shown)
})
