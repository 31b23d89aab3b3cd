import { mutationTesting } from '@testlevels/presets/stryker'

export default mutationTesting([
  'src/{openapi,report,schema,watch}/*.ts',
  'src/formats/{fields-not-in-example,json-value,media-type,parse-file}.ts',
  'src/handlers/{answer,double,handler-coverage,handlers,origin,route}.ts',
  'src/loader/handler-exports.ts',
  'src/pact/{pact,pact-response,pact-schema,states,verifier-environment,verifier-results,verify-pact}.ts',
  '!src/watch/msw-events.ts',
])
