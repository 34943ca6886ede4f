import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
  '.xml': 'application/xml',
}

export interface Page {
  status: number
  headers: Record<string, string>
  body: Buffer
}

/** The file of the interface at a URL's path. Nothing outside `folder` can be reached. */
export async function readPage(folder: string, urlPath: string): Promise<Page> {
  try {
    const file = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath))
    if (!file.startsWith(folder + sep)) return refusal(404, 'Not found.')
    return page(200, CONTENT_TYPES[extname(file)] ?? 'application/octet-stream', await readFile(file))
  } catch {
    return refusal(404, 'Not found.')
  }
}

export function refusal(status: number, text: string): Page {
  return page(status, 'text/plain; charset=utf-8', Buffer.from(text))
}

export function page(status: number, type: string, body: Buffer): Page {
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_POLICY,
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  }
  return { status, headers, body }
}
