// Forms written out by hand, so that a test can send what `FormData` would never produce.
export const FORM_HEADERS: Readonly<Record<string, string>> = {
  authorization: 'Bearer good-token',
  'content-type': 'multipart/form-data; boundary=edge',
}
export const FORM_END = '\r\n--edge--\r\n'

export function filePart(content = 'a photo', fileName = 'photo.png', field = 'file'): string {
  return `--edge\r\nContent-Disposition: form-data; name="${field}"; filename="${fileName}"\r\n\r\n${content}`
}

export function textPart(field: string, value: string): string {
  return `--edge\r\nContent-Disposition: form-data; name="${field}"\r\n\r\n${value}`
}
