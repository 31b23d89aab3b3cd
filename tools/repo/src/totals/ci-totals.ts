// Prints the last line of .ci/run. FOLDER has a folder for each step: its reports, and `passed` if it did.
import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { countTests, type Step } from './count-tests.ts'

const folder: string = process.argv[2] ?? '.'
const steps: Step[] = readdirSync(folder).map((name) => ({
  name,
  passed: existsSync(join(folder, name, 'passed')),
  reports: globSync(join(folder, name, '**/*.json')).map((file) => JSON.parse(readFileSync(file, 'utf8'))),
}))

const { passed, failed, skipped } = countTests(steps)
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exitCode = failed > 0 || passed === 0 ? 1 : 0
