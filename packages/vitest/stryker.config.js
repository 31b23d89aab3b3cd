import { mutationTesting } from '@testlevels/presets/stryker'

export default mutationTesting(['src/core/**/*.ts'])
