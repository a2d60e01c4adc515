type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A file's text, and what it takes to write the text back as the same bytes. */
interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
}

/** The bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Node's own decoder has mixed the two up. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeAs(bytes: Buffer): [string, Encoding] {
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII character.
  const start = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE(0) : 0;
  if (start === 0xfffe || (start > 0 && (start & 0xff) === 0)) return [bytes.toString('utf16le'), 'utf-16le'];
  if (start === 0xfeff || (start > 0 && start <= 0xff)) {
    return [Buffer.from(bytes).swap16().toString('utf16le'), 'utf-16be'];
  }
  const text = bytes.toString('utf8');
  if (!text.includes('\ufffd') || Buffer.from(text).equals(bytes)) return [text, 'utf-8'];
  const latin1 = bytes.toString('latin1');
  return [latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80)), 'windows-1252'];
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. Other bytes are taken as Windows-1252. */
export function decodeText(bytes: Buffer): DecodedText {
  const [text, encoding] = decodeAs(bytes);
  const bom = text.startsWith('\ufeff');
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

export function encodeText({ text, encoding, bom }: DecodedText): Buffer {
  const whole = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(whole);
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16();
  const toByte = (char: string): number =>
    WINDOWS_1252.includes(char) ? 0x80 + WINDOWS_1252.indexOf(char) : char.charCodeAt(0);
  return Buffer.from(Array.from(whole, toByte));
}
