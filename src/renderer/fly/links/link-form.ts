import { z } from 'zod'

const KEY = 'link'

const network = (port: string): z.ZodType<{ host: string; port: string }> =>
  z.object({ host: z.string(), port: z.string() }).catch(() => ({ host: '127.0.0.1', port }))

const formSchema = z.object({
  kind: z.enum(['serial', 'udp', 'udpout', 'tcp']).catch('serial'),
  serial: z.object({ device: z.string(), baud: z.number() }).catch(() => ({ device: '', baud: 57_600 })),
  udp: network('14550'),
  udpout: network('14550'),
  tcp: network('5760'),
})
export type LinkForm = z.infer<typeof formSchema>

/** The form as it was last used, since a pilot connects to the same radio every day. It holds no signing key. */
export function lastLinkForm(): LinkForm {
  try {
    return formSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? '{}'))
  } catch {
    return formSchema.parse({})
  }
}

export function rememberLinkForm(form: LinkForm): void {
  localStorage.setItem(KEY, JSON.stringify(form))
}

export function addressOf({ kind, serial, ...networks }: LinkForm): string {
  if (kind === 'serial') return `serial:${serial.device.trim()}?baud=${serial.baud}`
  const host = networks[kind].host.trim()
  const isBareIpv6 = /^[\da-f:]*:[\da-f:]*:[\da-f]*$/i.test(host)
  return `${kind}://${isBareIpv6 ? `[${host}]` : host}:${networks[kind].port.trim()}`
}
