// What Node and browsers both have, beyond the language itself.

declare class TextEncoder {
  encode(text: string): Uint8Array;
}
