export { type Clock, sleep, systemClock } from './clock.ts'
export { abortable, type TimeLimit, TimeoutError, withTimeout } from './timeout.ts'
