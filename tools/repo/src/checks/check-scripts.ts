// Part of `pnpm check`: every package has the same rooms, and `npm test` reaches its tests.
import { readFileSync } from 'node:fs'
import { workingFiles } from '@testlevels/harness/working-copy'
import { shapeProblems } from './missing-scripts.ts'

const problems: string[] = shapeProblems(workingFiles('.'), (path) => JSON.parse(readFileSync(path, 'utf8')))

console.log(problems.join('\n') || 'Every package has the common shape.')
process.exitCode = problems.length > 0 ? 1 : 0
