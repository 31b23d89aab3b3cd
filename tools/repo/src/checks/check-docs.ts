import { readFileSync } from 'node:fs'
import { workingFiles } from '@testlevels/harness/working-copy'
import { checkPage, type Repository } from '../docs/check-page.ts'

const repository: Repository = { paths: workingFiles('.'), read: (path) => readFileSync(path, 'utf8') }
const pages: string[] = repository.paths.filter((path) => path.endsWith('.md'))
const problems: string[] = pages.flatMap((page) => checkPage(page, repository))

console.log(problems.join('\n') || `The snippets and links of ${pages.length} pages are current.`)
process.exitCode = problems.length > 0 ? 1 : 0
