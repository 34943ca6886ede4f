import { sumBy } from '@shared/collections'
import type { ChosenFile } from '@shared/workspace'

const MOST_BYTES = 128 * 2 ** 20
const DOWNLOAD_GRACE_MS = 60_000

/** The system's file dialog. It stays pending if the user cancels, which Chrome 114 does not always report. */
export function chooseFiles(): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])])
    input.click()
  })
}

export async function encodeFiles(files: File[]): Promise<ChosenFile[]> {
  if (sumBy(files, ({ size }) => size) > MOST_BYTES) {
    throw new Error(`The app opens at most ${MOST_BYTES / 2 ** 20} MB at once. Cut the file down to the site first.`)
  }
  return Promise.all(files.map(async (file) => ({ name: file.name, base64: await base64Of(file) })))
}

export function download({ name, base64 }: ChosenFile): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS)
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(';base64,')[1] ?? '')
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. If it is a folder, choose the files in it.`))
    reader.readAsDataURL(file)
  })
}
