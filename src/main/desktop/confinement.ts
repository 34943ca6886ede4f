import { app, protocol, session } from 'electron'
import { INSTALLATION } from '../station/host/installation'
import { readPage } from '../station/host/pages'

const SCHEME = 'oxturn'
export const INTERFACE_URL = `${SCHEME}://app/`

/** Lets pages load the interface's own files and do nothing else. Electron needs this before it is ready. */
export async function confinePages(): Promise<void> {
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
    const { body, ...head } = await readPage(INSTALLATION.interface, new URL(url).pathname)
    return new Response(body, head)
  })
  const { defaultSession } = session
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  // The spelling checker would fetch its dictionaries from the network.
  defaultSession.setSpellCheckerLanguages([])
}
