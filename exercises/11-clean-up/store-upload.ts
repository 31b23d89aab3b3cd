export interface Dependencies {
  files: {
    put: (id: string, content: string) => Promise<void>
    remove: (id: string) => Promise<void>
  }
  records: {
    add: (id: string, name: string) => Promise<void>
    remove: (id: string) => Promise<void>
  }
  queue: {
    send: (id: string) => Promise<void>
  }
}

export interface Upload {
  id: string
  name: string
  content: string
}

export async function storeUpload({ id, name, content }: Upload, dependencies: Dependencies): Promise<void> {
  const { files, records, queue } = dependencies
  try {
    await files.put(id, content)
    await records.add(id, name)
    await queue.send(id)
  } catch (error) {
    await Promise.allSettled([records.remove(id), files.remove(id)])
    throw error
  }
}
