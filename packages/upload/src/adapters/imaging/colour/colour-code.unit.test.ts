import { expect, test } from 'vitest'
import { codeToApply } from './colour-code.ts'

const SRGB = { primaries: 1, transfer: 13 }
const P3 = { primaries: 12, transfer: 13 }
const BT2020 = { primaries: 9, transfer: 1 }
const LINEAR = { primaries: 1, transfer: 8 }
const PQ = { primaries: 9, transfer: 16 }
const HLG = { primaries: 9, transfer: 18 }

const profile = (code?: typeof PQ) =>
  Buffer.from(code ? `tags cicp\0\0\0\0${String.fromCharCode(code.primaries, code.transfer)}` : 'tags')

test.each([
  ['nothing', undefined, undefined, undefined],
  ['sRGB', SRGB, undefined, undefined],
  ['Display P3', P3, undefined, P3],
  ['BT.2020', BT2020, undefined, BT2020],
  ['linear light', LINEAR, undefined, LINEAR],
  ['Display P3 beside a profile, which wins', P3, profile(), undefined],
  ['PQ beside a profile, which cannot describe it', PQ, profile(), PQ],
  ['HLG beside a profile', HLG, profile(), HLG],
  ['HLG in its profile', undefined, profile(HLG), HLG],
  ['Display P3 in its profile, which describes it too', undefined, profile(P3), undefined],
])('chooses the code for an image that declares %s', (_what, declared, icc, applied) => {
  expect(codeToApply(declared, icc)).toEqual(applied)
})
