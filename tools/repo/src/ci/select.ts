// Prints the packages that the commits since BASE affect, as a JSON array: node tools/repo/src/ci/select.ts BASE
import { selectPackages } from './select-packages.ts'

console.log(JSON.stringify(selectPackages('.', process.argv[2] ?? '')))
