import { expect, it, vi } from 'vitest'
import { decodeText, parseJson } from './text'

it('reads the letters that Windows-1252 has and Latin-1 lacks', () => {
  expect(decodeText(Buffer.from('\x8aibenik \x96 c\x9cur', 'latin1'))).toBe('Šibenik – cœur')
})

it('warns of a stray byte in UTF-8', () => {
  const warn = vi.fn()
  expect(decodeText(Buffer.concat([Buffer.from('Süd-Öde-Aué '), Buffer.of(0xeb)]), { warn })).toBe('Süd-Öde-Aué \uFFFD')
  expect(warn).toHaveBeenCalledOnce()
})

it('names the code page when Shift JIS breaks JSON', () => {
  expect(() => parseJson(decodeText(Buffer.from('{"name":"\x95\x5c"}', 'latin1')))).toThrow('Shift JIS')
})
