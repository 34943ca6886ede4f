import sax from 'sax'
import { InputError } from '@shared/errors'
import { checkCount, MAX_NESTING } from '../limits'

export interface XmlElement {
  /** Without its namespace prefix, which writers often forget to declare. */
  tag: string
  attributes: Record<string, string | undefined>
  children: XmlElement[]
  text: string
  line: number
}

/** A bare `&` in a name or link is common and harms no geometry. */
const HARMLESS = /entity/i

/** The root element. Entities that the document defines are never expanded, and nothing is fetched. */
export function parseXml(text: string): XmlElement {
  const parser = sax.parser(true)
  const document: XmlElement = { tag: '', attributes: {}, children: [], text: '', line: 0 }
  const open = [document]
  parser.onopentag = ({ name, attributes }) => {
    const tag = name.slice(name.indexOf(':') + 1)
    const element = {
      tag,
      attributes: attributes as XmlElement['attributes'],
      children: [],
      text: '',
      line: parser.line + 1,
    }
    open[open.length - 1].children.push(element)
    checkCount('elements inside one another', open.push(element), MAX_NESTING)
  }
  parser.onclosetag = () => open.pop()
  parser.ontext = parser.oncdata = (content) => {
    const element = open[open.length - 1]
    if (element.children.length === 0) element.text += content
  }
  parser.onerror = ({ message }) => {
    const [reason] = message.split('\n')
    if (!HARMLESS.test(reason))
      throw new InputError(`The XML is damaged or cut short (${reason} on line ${parser.line + 1}).`)
    parser.resume()
  }
  parser.write(text.trimEnd()).close()
  if (document.children.length !== 1) throw new InputError(`XML has one root element, not ${document.children.length}.`)
  return document.children[0]
}

export function childrenOf({ children }: XmlElement, tag: string): XmlElement[] {
  return children.filter((child) => child.tag === tag)
}

/** The outermost elements below `element` that have one of these tags, in document order. */
export function descendantsOf(element: XmlElement, ...tags: string[]): XmlElement[] {
  return element.children.flatMap((child) => (tags.includes(child.tag) ? child : descendantsOf(child, ...tags)))
}

export function nameOf(element: XmlElement): string | undefined {
  return childrenOf(element, 'name').at(0)?.text.trim() || undefined
}
