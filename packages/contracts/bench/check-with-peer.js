// What one would write without verify-double: ask each handler once, and give its answer to an OpenAPI library.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { getResponse } from 'msw'

const [folder, name, documentFile, handlersFile] = process.argv.slice(2)

// Each returns a function that says whether the document allows an answer.
const PEERS = {
  async 'openapi-backend'({ OpenAPIBackend }, definition) {
    // `quick` compiles a schema only when it is needed, and leaves the document itself unchecked.
    const api = await new OpenAPIBackend({ definition, quick: true }).init()
    return (request, status, body) => api.validateResponse(body, api.matchOperation(request), status).valid
  },
  // It does the work of jest-openapi and vitest-openapi.
  'openapi-validator'({ makeApiSpec, makeResponse }, definition) {
    const spec = makeApiSpec(definition)
    return (request, status, data) => !spec.validateResponse(makeResponse({ request, status, data }))
  },
}

const library = createRequire(join(folder, 'package.json'))(name)
const allows = await PEERS[name](library, JSON.parse(readFileSync(documentFile, 'utf8')))
const { default: handlers } = await import(handlersFile)

const counts = { passed: 0, failed: 0, threw: 0 }
for (const handler of handlers) {
  const url = new URL(handler.info.path.replace(/:\w+/g, '1'))
  const response = await getResponse([handler], new Request(url))
  const body = await response.json()
  try {
    counts[allows({ method: 'GET', path: url.pathname }, response.status, body) ? 'passed' : 'failed']++
  } catch {
    counts.threw++
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.threw} threw`)
