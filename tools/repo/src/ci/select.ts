// Prints the jobs that the commits since BASE affect, as a JSON array: node tools/repo/src/ci/select.ts BASE
import { selectJobs } from './select-jobs.ts'

console.log(JSON.stringify(selectJobs('.', process.argv[2] ?? '')))
