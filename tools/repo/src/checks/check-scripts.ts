// Part of `pnpm check`: turbo reaches every package's tests.
import { readFileSync } from 'node:fs'
import { workingFiles } from '@testlevels/harness/working-copy'
import { missingScripts } from './missing-scripts.ts'

const problems: string[] = missingScripts(
  workingFiles('.'),
  (manifest) => JSON.parse(readFileSync(manifest, 'utf8')).scripts ?? {},
)

console.log(problems.join('\n') || 'Every test has a script that runs it.')
process.exitCode = problems.length > 0 ? 1 : 0
