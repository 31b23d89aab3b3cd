/** A colour space that a file declares by the numbers of ITU-T H.273, and that sharp does not apply. */
export interface ColourCode {
  primaries: number
  transfer: number
  /** The brightest pixel, in cd/m², if the file says. */
  peakNits?: number | undefined
}

export const PRIMARIES = { bt709: 1, bt2020: 9, displayP3: 12 } as const
export const TRANSFER = { linear: 8, pq: 16, hlg: 18 } as const

export const isHdr = ({ transfer }: ColourCode): boolean =>
  transfer === TRANSFER.pq || transfer === TRANSFER.hlg

function codeAfter(marker: string, bytes: Buffer): ColourCode | undefined {
  const at: number = bytes.indexOf(marker)
  if (at === -1) return undefined
  const [primaries = 0, transfer = 0] = bytes.subarray(at + marker.length)
  return { primaries, transfer }
}

export const codeInPng = (head: Buffer): ColourCode | undefined => codeAfter('\0\0\0\x04cICP', head)

/** The code to convert the image by, or undefined if its ICC profile or plain sRGB describes it. */
export function codeToApply(
  declared: ColourCode | undefined,
  icc: Buffer | undefined,
): ColourCode | undefined {
  if (declared && isHdr(declared)) return declared
  if (icc) {
    // A profile cannot describe HDR, so one that stands for HDR carries the code.
    const inProfile: ColourCode | undefined = codeAfter('cicp\0\0\0\0', icc)
    return inProfile && isHdr(inProfile) ? inProfile : undefined
  }
  const isWide: boolean =
    declared?.primaries === PRIMARIES.bt2020 || declared?.primaries === PRIMARIES.displayP3
  return isWide || declared?.transfer === TRANSFER.linear ? declared : undefined
}
