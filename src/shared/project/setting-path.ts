import type { Settings } from './settings'

/** The dotted paths to the values of one type, such as "uav.batteryWh". */
export type PathTo<Leaf, Within = Settings> = Within extends object
  ? {
      [Key in keyof Within & string]-?: NonNullable<Within[Key]> extends Leaf
        ? Key
        : `${Key}.${PathTo<Leaf, NonNullable<Within[Key]>>}`
    }[keyof Within & string]
  : never
