// From the source, so that a config loads in a clone where nothing is built.
export { postgres } from '../../../packages/postgres/src/plugin.ts'
