import { app, protocol, session } from 'electron'
import { INSTALLATION } from '../station/host/installation'
import { readPage } from '../station/host/pages'
import type { Station } from '../station/station'

const SCHEME = 'oxturn'
export const INTERFACE_URL = `${SCHEME}://app/`

/** Lets pages load the interface's own files and map tiles, and do nothing else. Electron needs this before it is ready. */
export async function confinePages(tile: Station['tile']): Promise<void> {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ])
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event, url) => {
      const isReload = url === contents.getURL()
      if (!isReload) event.preventDefault()
    })
  })

  await app.whenReady()
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url)
    const { body, ...head } = (await tile(pathname)) ?? (await readPage(INSTALLATION.interface, pathname))
    return new Response(body.length > 0 ? body : null, head)
  })
  const { defaultSession } = session
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.on('will-download', (event) => event.preventDefault())
  // The spelling checker would fetch its dictionaries from the network.
  defaultSession.setSpellCheckerLanguages([])
}
