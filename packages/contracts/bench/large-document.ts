import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { installPeers } from '@testlevels/harness/install-peers'
import { type Exit, Program } from '@testlevels/harness/program'
import { keysOf, valueAt } from '../src/formats/json-value.ts'
import { githubDocument } from './github-document.ts'

const CLI: string = join(import.meta.dirname, '../dist/cli.js')
// Within the package, so that the handlers find msw.
const FOLDER: string = join(import.meta.dirname, '../reports/bench')
const WITH_PEER: string = join(import.meta.dirname, 'check-with-peer.js')
const PEERS: string = join(import.meta.dirname, '../node_modules/.cache/peers')

// What each side must print. GitHub's examples of a branch and of a pull request lack fields that its schemas require.
const OURS = '8 passed, 2 failed'
const BACKEND = '6 passed, 1 failed, 3 threw'
const VALIDATOR = '0 passed, 0 failed, 10 threw'

const ROUTES = [
  '/users/{username}',
  '/users/{username}/followers',
  '/users/{username}/orgs',
  '/orgs/{org}/members',
  '/licenses/{license}',
  '/repos/{owner}/{repo}/branches',
  '/repos/{owner}/{repo}/labels',
  '/repos/{owner}/{repo}/milestones',
  '/repos/{owner}/{repo}/issues/{issue_number}',
  '/repos/{owner}/{repo}/pulls/{pull_number}',
]

interface Document {
  paths: Record<string, { get: object }>
}

/** The whole command beside its peers, for ten handlers that answer with GitHub's own examples. */
export async function benchmarkLargeDocument(): Promise<void> {
  const whole: string = githubDocument()
  const github: Document = JSON.parse(readFileSync(whole, 'utf8'))
  const [small, handlers] = [join(FOLDER, 'ten-routes.json'), join(FOLDER, 'handlers.mjs')]
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(small, JSON.stringify(tenRoutesOf(github), null, 2))
  writeFileSync(
    handlers,
    `import { http } from 'msw'\nexport default [${ROUTES.map((path) => handlerFor(github, path)).join()}]`,
  )

  await installPeers(PEERS, ['openapi-backend@5.23.0', 'openapi-validator@0.14.2'])

  const side = (args: string[], totals: string) => (): Promise<number> =>
    timed(async () => {
      const { stdout, stderr }: Exit = await new Program(args).exited
      assert.match(stdout, new RegExp(`^${totals}`, 'm'), stdout + stderr)
    })
  const samples: Record<'whole' | 'small' | 'backend' | 'validator', number[]> = await interleave(9, {
    whole: side([CLI, whole, '--handlers', handlers], OURS),
    small: side([CLI, small, '--handlers', handlers], OURS),
    backend: side([WITH_PEER, PEERS, 'openapi-backend', whole, handlers], BACKEND),
    validator: side([WITH_PEER, PEERS, 'openapi-validator', whole, handlers], VALIDATOR),
  })

  const size = (file: string): string => `${(statSync(file).size / 1e6).toFixed(1)} MB`
  printHeading('verify-double, ten handlers')
  const slow: number = printSamples(
    `GitHub's ${Object.keys(github.paths).length} paths, ${size(whole)}`,
    samples.whole,
    'ms',
  )
  const quick: number = printSamples(`those ten alone, ${size(small)}`, samples.small, 'ms')
  printTarget('the ratio', slow / quick, { atMost: 3 })
  printSamples(`openapi-backend: ${BACKEND}`, samples.backend, 'ms')
  printSamples(`openapi-validator: ${VALIDATOR}`, samples.validator, 'ms')
}

const targetOf = (github: Document, ref: string): unknown => valueAt(github, keysOf(ref.slice(1)))

function exampleIn(github: Document, node: unknown): unknown {
  const { $ref, value } = Object(node)
  if ($ref) return exampleIn(github, targetOf(github, $ref))
  return value?.$ref ? exampleIn(github, value) : (value ?? node)
}

function handlerFor(github: Document, path: string): string {
  const examples: unknown = valueAt(github.paths[path], [
    'get',
    'responses',
    '200',
    'content',
    'application/json',
    'examples',
  ])
  const body: unknown = exampleIn(github, Object.values(Object(examples))[0])
  const route = `https://api.github.com${path.replace(/\{(\w+)\}/g, ':$1')}`
  return `http.get('${route}', () => Response.json(${JSON.stringify(body)}))`
}

/** A document with the ten operations, and only the components that they use. */
function tenRoutesOf(github: Document): object {
  const paths: object = Object.fromEntries(ROUTES.map((path) => [path, { get: github.paths[path]?.get }]))
  const components: Record<string, Record<string, unknown>> = {}
  const parts = new Set<unknown>([paths])
  for (const part of parts) {
    for (const [ref, kind = '', name = ''] of JSON.stringify(part).matchAll(
      /#\/components\/(\w+)\/([^"]+)/g,
    )) {
      components[kind] = { ...components[kind], [name]: targetOf(github, ref) }
      parts.add(targetOf(github, ref))
    }
  }
  return { ...github, paths, components, 'x-webhooks': undefined }
}
