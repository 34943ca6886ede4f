import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { keepAwake } from './keep-awake'

/** Leaves only this script on the path, in systemd-inhibit's name. */
function withInhibitor(script?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-awake-'))
  if (script) writeFileSync(join(folder, 'systemd-inhibit'), `#!/bin/sh\ncd ${folder}\n${script}\n`, { mode: 0o755 })
  vi.stubEnv('PATH', folder)
  onTestFinished(() => {
    vi.unstubAllEnvs()
    rmSync(folder, { recursive: true })
  })
  return folder
}

describe.runIf(process.platform === 'linux')('keeping the computer awake', () => {
  it('holds until it is released', async () => {
    const folder = withInhibitor('echo "$@" > asked; /bin/cat; echo > ended')
    const awake = keepAwake('A survey is under way.')
    expect(await awake.problem).toBeNull()
    expect(readFileSync(join(folder, 'asked'), 'utf8')).toMatch(/--what=idle:sleep:shutdown.* --why=A survey is/)
    expect(existsSync(join(folder, 'ended'))).toBe(false)
    awake.release()
    await expect.poll(() => existsSync(join(folder, 'ended')), { timeout: 20_000 }).toBe(true)
  })

  it("passes on the system's refusal", async () => {
    withInhibitor('echo Access denied >&2; exit 1')
    expect(await keepAwake('').problem).toContain('cannot be kept awake (systemd-inhibit: Access denied)')
  })

  it('says so where there is no means', async () => {
    withInhibitor()
    const awake = keepAwake('')
    expect(await awake.problem).toContain('systemd-inhibit is not installed')
    awake.release()
  })
})
