import { mutationTesting } from '@testlevels/presets/stryker'

export default mutationTesting(['src/{text,time}/*.ts', '!**/*-suite.ts'])
