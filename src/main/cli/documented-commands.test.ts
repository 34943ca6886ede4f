import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parseAddress } from '../link/address'
import { oxturn, scratchFolder, whileRunning } from './testing/built-command'
import { withAutopilots, withSimulator } from './testing/stand-ins'

// Runs the `oxturn` commands in each page's code blocks, in order and in one folder. A file that they read comes from
// testing/sample-files.ts. Only their addresses are changed, since a real vehicle may be at one that a page names.

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) => name.endsWith('.md'))
const LINK = /^(serial:|(tcp|udp|udpout):\/\/)/

function commandsIn(page) {
  const blocks = readFileSync(page, 'utf8').match(/^ *```.*\n[^]*?^ *```/gm) ?? []
  const lines = blocks.flatMap((block) => block.replaceAll('\\\n', ' ').split('\n'))
  return lines.flatMap((line) => /^\s*(?:\$ )?(?:npx )?(oxturn(?: .*?)?)(?:\s+#.*)?$/.exec(line)?.[1] ?? [])
}

async function runAsWritten(command, folder) {
  const [call, redirected] = command.split(/ +> +/)
  const [, ...words] = call.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^(["'])(.*)\1$/, '$2'))
  const run = await runWithStandIns(words, folder)
  if (redirected) writeFileSync(join(folder, redirected), run.stdout)
  return run
}

function runWithStandIns(words, folder) {
  const links = words.filter((word) => LINK.test(word))
  links.forEach(parseAddress)
  const linkedTo = (...standIns) => words.map((word) => standIns[links.indexOf(word)] ?? word)
  if (words[0] === 'sim')
    return whileRunning([...words, '--uav-port', '0', '--ugv-port', '0'], (run) => run, { folder })
  if (words[0] === 'serve') return whileRunning([...words, '--port', '0'], (run) => run, { folder })
  if (links.length === 0) return oxturn(words, { folder })
  if (words[0] !== 'fly') return withAutopilots(1, ({ link }) => oxturn(linkedTo(link), { folder }))
  return withSimulator(({ uav, ugvs }) => oxturn(linkedTo(uav.link, ugvs[0].link), { folder, input: 'y\n'.repeat(9) }))
}

// Pages that show the very same commands are run once.
const pages = new Map(PAGES.map((page) => [commandsIn(page).join('\n'), page]))
pages.delete('')

test('the commands of the README are found', () => {
  expect(commandsIn('README.md')).toContainEqual(expect.stringMatching(/^oxturn plan \S+ --out plan$/))
})

describe.concurrent('the commands run as they are written', () => {
  test.for([...pages].map(([commands, page]) => ({ page, commands })))(
    '$page',
    { timeout: 300_000 },
    async ({ commands }, { expect }) => {
      const folder = scratchFolder()
      cpSync('resources/samples', join(folder, 'resources/samples'), { recursive: true })
      for (const command of commands.split('\n')) {
        const { status, stderr } = await runAsWritten(command, folder)
        expect(status, `${command}\n${stderr}`).toBe(0)
        expect(stderr, command).not.toContain('has no effect')
      }
    },
  )
})
