// `npm test`: runs `turbo test`, and then adds up the JSON report that vitest left in each package.
import { spawnSync } from 'node:child_process'
import { globSync, rmSync } from 'node:fs'
import { summary } from './summary.ts'
import { type FileResult, readReport } from './test-report.ts'

const reports = (): string[] =>
  globSync('{exercises,{apps,examples,internal,packages,tools}/*}/reports/*.json')

const args: string[] = process.argv.slice(2)
if (!args.some((arg) => arg.startsWith('--continue'))) args.unshift('--continue=dependencies-successful')

// turbo brings back the report of a cached task, so what is there afterwards belongs to this run.
for (const report of reports()) rmSync(report)
// Ctrl-C reaches turbo too, which ends when it has stopped its tasks.
process.on('SIGINT', () => {})
const { status } = spawnSync('pnpm', ['--silent', 'turbo', 'test', ...args], { stdio: 'inherit' })

const files: FileResult[] = reports().flatMap(readReport)
if (files.length > 0) console.log(summary(files, { passed: status === 0 }).join('\n'))
process.exitCode = status ?? 1
