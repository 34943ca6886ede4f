import compile from 'watr/compile'
import { DRAIN, DRIVE, FIRST_DRAIN, LAST_DRAIN, NO_STOP, ROW, TIME } from './edge-table'

/*
 * The inner loop of pricing, two levels at a time. It took most of the search's time when it was JavaScript.
 *
 * A row holds, for each level, the least time to have at least that level, less the time that charging so many would take.
 * In those terms a flight shifts the row, and a stop takes its running minimum. Two or three infinities end each row.
 * Variables that index a row count in bytes.
 */
const SOURCE = `
(import "model" "memory" (memory 1))
(import "model" "top" (global $top i32))
(import "model" "chargeS" (global $chargeS f64))

(global $loan (mut i32) (i32.const 0))
(global $loanS (mut f64) (f64.const 0))

(func (export "lend") (param $loan i32) (param $loanS f64)
  (global.set $loan (local.get $loan))
  (global.set $loanS (local.get $loanS)))

(func $bytes (param $levels f64) (result i32)
  (i32.shl (i32.trunc_sat_f64_s (local.get $levels)) (i32.const 3)))

;; target[level] = min(target[level], source[level + before] + seconds)
(func $fly (param $source i32) (param $target i32) (param $before i32) (param $seconds f64)
  (local $end i32)
  (local.set $end (i32.add (local.get $source) (global.get $top)))
  (local.set $source (i32.add (local.get $source) (local.get $before)))
  (loop $pairs
    (v128.store (local.get $target)
      (f64x2.pmin (v128.load (local.get $target))
        (f64x2.add (v128.load (local.get $source)) (f64x2.splat (local.get $seconds)))))
    (local.set $target (i32.add (local.get $target) (i32.const 16)))
    (br_if $pairs (i32.le_s (local.tee $source (i32.add (local.get $source) (i32.const 16))) (local.get $end)))))

;; The levels below $gain, which a ride gives for nothing, all take the same time as $gain itself.
(func $freeLevels (param $target i32) (param $gain i32) (param $seconds f64)
  (loop $levels
    (if (i32.gt_s (local.get $gain) (i32.const 0)) (then
      (local.set $gain (i32.sub (local.get $gain) (i32.const 8)))
      (local.set $seconds (f64.add (local.get $seconds) (global.get $chargeS)))
      (v128.store64_lane 0 (i32.add (local.get $target) (local.get $gain))
        (f64x2.pmin (v128.load64_zero (i32.add (local.get $target) (local.get $gain))) (f64x2.splat (local.get $seconds))))
      (br $levels)))))

;; Landing with a level gives that level + $gain at $landedS more, and any higher one, up to $highest, at $chargedS more.
(func $stop (param $source i32) (param $target i32) (param $before i32) (param $gain i32) (param $highest i32)
  (param $landedS f64) (param $chargedS f64)
  (local $padding i32) (local $end i32) (local $beyond f64) (local $least v128) (local $pair v128)
  (local.set $padding (i32.add (i32.add (local.get $source) (global.get $top)) (i32.const 8)))
  (local.set $source (i32.add (local.get $source) (local.get $before)))
  (local.set $end (i32.add (local.get $target) (local.get $highest)))
  (local.set $beyond (f64.load offset=8 (local.get $end)))
  (local.set $least (v128.const f64x2 inf inf))
  (loop $tooLowToGoOn
    (if (i32.lt_s (local.get $gain) (i32.const 0)) (then
      (local.set $least (f64x2.pmin (local.get $least) (v128.load64_splat (local.get $source))))
      (local.set $source (i32.add (local.get $source) (i32.shl (i32.lt_s (local.get $source) (local.get $padding)) (i32.const 3))))
      (local.set $gain (i32.add (local.get $gain) (i32.const 8)))
      (br $tooLowToGoOn))))
  (local.set $target (i32.add (local.get $target) (local.get $gain)))
  (loop $pairs
    (local.set $pair (v128.load
      (select (local.get $source) (local.get $padding) (i32.lt_s (local.get $source) (local.get $padding)))))
    (v128.store (local.get $target)
      (f64x2.pmin (v128.load (local.get $target))
        (f64x2.pmin
          (f64x2.add (local.get $pair) (f64x2.splat (local.get $landedS)))
          (f64x2.add (f64x2.splat (local.get $chargedS))
            (f64x2.pmin (local.get $least)
              (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $least) (local.get $pair)))))))
    (local.set $least (f64x2.pmin (local.get $least)
      (f64x2.pmin (local.get $pair)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $pair) (local.get $pair)))))
    (local.set $source (i32.add (local.get $source) (i32.const 16)))
    (br_if $pairs (i32.le_s (local.tee $target (i32.add (local.get $target) (i32.const 16))) (local.get $end))))
  (f64.store offset=8 (local.get $end) (local.get $beyond)))

(func (export "step") (param $source i32) (param $target i32) (param $edge i32) (param $backwards i32)
  (local $end i32) (local $at i32) (local $before i32) (local $after i32) (local $gain i32)
  (local $flown i32) (local $flownS f64) (local $drain f64) (local $driveS f64) (local $free f64) (local $chargedS f64) (local $landedS f64)
  (loop $clear
    (v128.store (i32.add (local.get $target) (local.get $at)) (v128.const f64x2 inf inf))
    (br_if $clear (i32.le_s (local.tee $at (i32.add (local.get $at) (i32.const 16))) (i32.add (global.get $top) (i32.const 16)))))
  (local.set $end (call $bytes (f64.load (local.get $edge))))
  (local.set $edge (i32.add (local.get $edge) (i32.const 8)))
  (local.set $flownS (f64.const inf))
  (loop $edges
    (if (i32.eq (local.get $edge) (local.get $end)) (then
      (if (i32.and (i32.ne (global.get $loan) (i32.const 0)) (i32.ge_s (local.get $flown) (global.get $loan))) (then
        (call $fly (local.get $source) (local.get $target) (i32.sub (local.get $flown) (global.get $loan))
          (f64.add (local.get $flownS) (global.get $loanS)))))
      (return)))
    (local.set $before (call $bytes (f64.load offset=${8 * FIRST_DRAIN} (local.get $edge))))
    (local.set $after (call $bytes (f64.load offset=${8 * LAST_DRAIN} (local.get $edge))))
    (if (local.get $backwards) (then (local.get $before) (local.get $after) (local.set $before) (local.set $after)))
    (local.set $drain (f64.load offset=${8 * DRAIN} (local.get $edge)))
    (local.set $driveS (f64.load offset=${8 * DRIVE} (local.get $edge)))
    (local.set $chargedS
      (f64.add (f64.load offset=${8 * TIME} (local.get $edge)) (f64.mul (local.get $drain) (global.get $chargeS))))
    (local.set $edge (i32.add (local.get $edge) (i32.const ${8 * ROW})))
    (if (f64.eq (local.get $driveS) (f64.const ${NO_STOP})) (then
      (call $fly (local.get $source) (local.get $target) (local.get $before) (local.get $chargedS))
      (if (f64.lt (local.get $chargedS) (local.get $flownS)) (then
        (local.set $flown (local.get $before))
        (local.set $flownS (local.get $chargedS))))
      (br $edges)))
    (local.set $landedS (local.get $chargedS))
    (local.set $gain (i32.sub (local.get $before) (call $bytes (local.get $drain))))
    (if (f64.gt (local.get $driveS) (f64.const 0)) (then
      (local.set $free (f64.min (f64.floor (f64.div (local.get $driveS) (global.get $chargeS)))
        (f64.convert_i32_s (i32.shr_s (global.get $top) (i32.const 3)))))
      (local.set $gain (i32.add (local.get $gain) (call $bytes (local.get $free))))
      (local.set $landedS
        (f64.add (local.get $landedS) (f64.sub (local.get $driveS) (f64.mul (local.get $free) (global.get $chargeS)))))
      (call $freeLevels (local.get $target) (local.get $gain)
        (f64.add (local.get $landedS) (f64.load (i32.add (local.get $source) (local.get $before)))))))
    (call $stop (local.get $source) (local.get $target) (local.get $before) (local.get $gain)
      (i32.sub (global.get $top) (local.get $after)) (local.get $landedS) (local.get $chargedS))
    (br $edges)))

(func (export "join") (param $head i32) (param $tail i32) (result f64)
  (local $end i32) (local $least v128) (local $pair v128)
  (local.set $end (i32.add (local.get $head) (global.get $top)))
  (local.set $tail (i32.add (local.get $tail) (i32.sub (global.get $top) (i32.const 8))))
  (local.set $least (v128.const f64x2 inf inf))
  (loop $pairs
    (local.set $pair (v128.load (local.get $tail)))
    (local.set $least (f64x2.pmin (local.get $least)
      (f64x2.add (v128.load (local.get $head))
        (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $pair) (local.get $pair)))))
    (local.set $tail (i32.sub (local.get $tail) (i32.const 16)))
    (br_if $pairs (i32.le_s (local.tee $head (i32.add (local.get $head) (i32.const 16))) (local.get $end))))
  (f64.min (f64x2.extract_lane 0 (local.get $least)) (f64x2.extract_lane 1 (local.get $least))))
`

/** Rows, lists and levels are given in bytes. */
export interface Kernel {
  /** Fills the row `target` with the row `source`, carried over the best edge of an EdgeTable list. */
  readonly step: (source: number, target: number, list: number, backwards: 0 | 1) => void
  /** The least sum of a head row at some level and a tail row at the room which that level leaves. */
  readonly join: (head: number, tail: number) => number
  /** Lets the cheapest flight of each list drain `levels` less, for `extraS` more than charging them would take. */
  readonly lend: (levels: number, extraS: number) => void
}

// The language's own type library leaves WebAssembly to the DOM's, which this folder must not use.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer }
  Instance: new (module: object, imports: object) => { exports: Kernel }
}

const PAGE_BYTES = 65_536
let compiled: object | undefined

/** Done on first use, or earlier by a thread that has nothing to do yet. */
export function compileKernel(): object {
  return (compiled ??= new WebAssembly.Module(compile(SOURCE)))
}

/** A kernel, and the `count` numbers that it works on. An EdgeTable's must come first among them. */
export function stepKernel(levels: number, chargeS: number, count: number): { kernel: Kernel; numbers: Float64Array } {
  const memory = new WebAssembly.Memory({ initial: Math.ceil((8 * count) / PAGE_BYTES) })
  const { exports } = new WebAssembly.Instance(compileKernel(), { model: { memory, top: 8 * levels, chargeS } })
  return { kernel: exports, numbers: new Float64Array(memory.buffer, 0, count) }
}
