import { mutationTesting } from '@testlevels/presets/stryker'

export default mutationTesting([
  'src/{diff,parts,judge,report}/*.ts',
  'src/bugs/{bug,judge-bugs,probes,trace}.ts',
  'src/runner/{run-tracker,suite}.ts',
])
