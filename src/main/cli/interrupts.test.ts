import { afterEach, expect, it, vi } from 'vitest'
import { askBeforeQuitting } from './interrupts'

afterEach(() => void vi.restoreAllMocks())

function guarded(warning) {
  const state = { nowMs: 0, quit: vi.fn(), onWarned: vi.fn() }
  const handlers = new Map()
  vi.spyOn(process, 'on').mockImplementation((signal, handler) => handlers.set(signal, handler))
  vi.spyOn(process, 'off').mockImplementation((signal) => handlers.delete(signal))
  vi.spyOn(performance, 'now').mockImplementation(() => state.nowMs)
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const stop = askBeforeQuitting({ ...state, warning: () => warning })
  function send(signal, atMs) {
    state.nowMs = atMs
    handlers.get(signal)(signal)
  }
  return { ...state, handlers, printed, send, stop }
}

it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('explains at the first %s and its echo, and quits at the second', (signal) => {
  const { send, quit, onWarned, printed } = guarded('A survey is under way.')
  send(signal, 0)
  send(signal, 20)
  expect(printed.mock.calls).toEqual([[expect.stringContaining('A survey is under way. To quit anyway')]])
  expect(onWarned.mock.calls).toEqual([[signal]])
  expect(quit).not.toHaveBeenCalled()
  send(signal, 2000)
  expect(quit).toHaveBeenCalledOnce()
})

it('asks afresh after a while', () => {
  const { send, quit, printed } = guarded('A survey is under way.')
  send('SIGINT', 0)
  send('SIGINT', 60_000)
  expect([printed.mock.calls.length, quit.mock.calls.length]).toEqual([2, 0])
})

it('quits at once with nothing at stake, and lets go of the signals when told', () => {
  const { send, quit, stop, handlers } = guarded(null)
  send('SIGTERM', 0)
  expect(quit).toHaveBeenCalledOnce()
  stop()
  expect(handlers.size).toBe(0)
})
