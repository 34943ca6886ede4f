import { UPLOAD_PATH, type ChosenFile, type FileContent } from '@shared/files'

/** Of a file with no path, which the desktop can only take by content. */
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

/** Puts a file within the station's reach: the desktop reads it where it is, and a browser streams a copy. */
export async function handOver(file: File): Promise<ChosenFile> {
  if (!window.oxturn) return upload(file)
  return (await window.oxturn.admit(file)) ?? { name: file.name, base64: await base64Of(file) }
}

/** The desktop asks where to write it, and a browser downloads it. */
export async function download({ name, base64 }: FileContent): Promise<void> {
  if (window.oxturn) {
    const failure = await window.oxturn.saveExport({ name, base64 })
    if (failure) throw new Error(failure)
    return
  }
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS)
}

async function upload(file: File): Promise<ChosenFile> {
  const url = `${UPLOAD_PATH}/${encodeURIComponent(file.name)}`
  const response = await fetch(url, { method: 'PUT', body: file }).catch(() => Promise.reject(unreadable(file)))
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}

function base64Of(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error(`Save ${file.name} to a disk first: it is too large to take as it is.`)
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(';base64,')[1] ?? '')
    reader.onerror = () => reject(unreadable(file))
    reader.readAsDataURL(file)
  })
}

function unreadable({ name }: File): Error {
  return new Error(`${name} could not be read and sent to the station. If it is a folder, choose the files in it.`)
}
