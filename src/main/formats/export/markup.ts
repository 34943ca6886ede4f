/** XML or HTML that is ready to be written. Anything else that is put into `markup` is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[]

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
/** XML cannot hold these even when escaped. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu

/** A template tag, so that a user's text cannot become markup. The members of a list stand on lines of their own. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(String.raw({ raw: literals }, ...parts.map(textOf)))
}

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text
  if (Array.isArray(part)) return part.map(textOf).join('\n')
  if (part === false || part === undefined) return ''
  return String(part)
    .replace(FORBIDDEN, ' ')
    .replace(/[&<>"']/g, (character) => ESCAPES[character])
}
