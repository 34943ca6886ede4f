import { Markup, markup } from './markup'

const STYLE = new Markup(`
@page { margin: 14mm }
body { max-width: 190mm; margin: 0 auto; color: #14202b; font: 9.5pt/1.35 system-ui, sans-serif; overflow-wrap: anywhere }
@media screen { body { padding: 12mm } }
header { display: flex; gap: 8mm; align-items: baseline; justify-content: space-between }
header p { flex: none }
h1 { margin: 0; font-size: 19pt }
h2 { margin: 6mm 0 1.5mm; font-size: 12pt; break-after: avoid }
p, ul { margin: 1mm 0 }
dl { display: grid; grid-template-columns: repeat(4, 1fr); gap: 2mm 5mm; margin: 3mm 0 }
dt, th, small { color: #52606d; font-size: 8.5pt; font-weight: 500 }
dd { margin: 0; font-weight: 600 }
figure { margin: 0; break-inside: avoid }
figure > svg { display: block; border: 1px solid #8b96a1; font: 600 11px system-ui, sans-serif }
figure ul { display: flex; flex-wrap: wrap; gap: 1mm 4mm; padding: 0; font-size: 8.5pt }
figure li { display: flex; gap: 1.5mm; align-items: center }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
tr { break-inside: avoid }
th, td { padding: 0.9mm 3mm 0.9mm 0; border-bottom: 1px solid #c9d0d7; text-align: left; overflow-wrap: normal }
td:first-child { font-weight: 600 }
`)

/** One page of HTML to print, which needs no other file, no script and no network. */
export function printedPage(title: string, body: Markup): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${STYLE}</style></head><body>
${body}
</body></html>
`.text
}

export function factList(facts: [name: string, value: string][]): Markup {
  return markup`<dl>${facts.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`
}

export function table(headings: string[], rows: (string | number)[][]): Markup {
  return markup`<table><thead><tr>${headings.map((heading) => markup`<th>${heading}</th>`)}</tr></thead><tbody>
${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}
</tbody></table>`
}

export function percent(fraction: number): string {
  return `${Math.round(100 * fraction)}%`
}
