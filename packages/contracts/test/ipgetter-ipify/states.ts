export const CALLER_HAS_ADDRESS = 'the caller has the address'
