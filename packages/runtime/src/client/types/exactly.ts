type KeysOf<Shape> = Shape extends readonly unknown[]
  ? never
  : Shape extends object
    ? keyof Shape
    : never

type ShapeAt<Shape, Key> = Shape extends object ? Shape[Key & keyof Shape] : never
type ItemOf<Shape> = Shape extends readonly (infer Item)[] ? Item : never

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type Leaf = string | number | bigint | boolean | null | undefined | Date | Function

type UnknownKeys<Given, Shape> = Given extends Leaf
  ? never
  : Given extends readonly (infer Item)[]
    ? UnknownKeys<Item, ItemOf<Shape>>
    : {
        [Key in keyof Given]-?: Key extends KeysOf<Shape>
          ? UnknownKeys<Given[Key], ShapeAt<Shape, Key>>
          : Key
      }[keyof Given]

type Offered<Shape> = Shape extends object ? NoInfer<Shape> : never

export interface UnknownKey<Key> {
  'Remove the unknown key': Key
}

/**
 * An argument whose type is inferred, and which may still hold no key that `Shape` lacks. One that
 * does is checked against `Shape` itself, so the compiler marks the key and suggests a spelling.
 * `Shape` stands beside `Given` for the editor, which takes its completions from there.
 */
export type Exactly<Given, Shape> = [UnknownKeys<Given, Shape>] extends [never]
  ? Given | Offered<Shape>
  : Rejection<Given, Shape>[Fault<Given, Shape>]

// In a generic function the compiler cannot decide the condition above, and accepts only what fits
// both branches. A conditional type in the second branch would fit nothing, but the compiler looks
// up a table by the constraint of its key. For `S extends PostSelect` that key is `none`.

interface Rejection<Given, Shape> {
  none: Given
  own: Shape & UnknownKey<UnknownKeys<Given, Shape>>
  inner: { [Key in keyof Given]: Exactly<Given[Key], ShapeAt<Shape, Key>> }
  items: { [At in keyof Given]: Exactly<Given[At], ItemOf<Shape>> }
}

/**
 * Where the unknown key is: nowhere, in the object itself, in an object inside it, or in a list's
 * items. The compiler asks this of `Shape` itself for every model, so that case is answered first.
 */
type Fault<Given, Shape> = Given extends unknown
  ? [Shape, keyof Shape, keyof Given] extends [Given, keyof Given, keyof Shape]
    ? 'none'
    : [UnknownKeys<Given, Shape>] extends [never]
      ? 'none'
      : Given extends readonly unknown[]
        ? 'items'
        : keyof Given extends KeysOf<Shape>
          ? 'inner'
          : 'own'
  : never

/** One of the keys, and none of the others. */
export type OneKeyOf<Choices> = {
  [Key in keyof Choices]: {
    [Same in Key]: Choices[Same]
  } & { [Other in Exclude<keyof Choices, Key>]?: undefined }
}[keyof Choices]

/** `undefined` if a flag in the request may be off, since its part of the result is then absent. */
export type IfOff<Flag> = Flag extends false | undefined ? undefined : never

/** The key, unless its flag is off for certain. */
export type IfOn<Key, Flag> = Flag extends false | undefined ? never : Key
