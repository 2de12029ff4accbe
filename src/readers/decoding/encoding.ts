import type { Source } from '../source';

type Decode = (bytes?: Uint8Array, more?: boolean) => string;

/** The upper half of the DOS code page, which TextDecoder does not know. */
const CP852 =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0';

export function decoderFor(encoding: string): Decode {
  if (encoding === 'cp852')
    return (bytes) =>
      Array.from(bytes ?? [], (byte) => (byte < 128 ? String.fromCharCode(byte) : CP852[byte - 128])).join('');
  const decoder = new TextDecoder(encoding);
  return (bytes, more = false) => decoder.decode(bytes, { stream: more });
}

export function wideEncodingOf(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const sample = head.subarray(0, 400);
  const zerosAt = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length * 0.35 && zerosAt(0) < sample.length * 0.05) return 'utf-16le';
  return zerosAt(0) > sample.length * 0.35 && zerosAt(1) < sample.length * 0.05 ? 'utf-16be' : undefined;
}

const LEGACY_ENCODINGS = ['windows-1250', 'iso-8859-2', 'cp852'];
const CZECH_LETTER = /[áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ]/g;
const LIKELY_SIGN = /[\u00a0–„“§│─═║]/g;

function likelihoodOf(character: string): number {
  if (character.match(CZECH_LETTER)) return 1;
  return character.match(LIKELY_SIGN) ? 0.75 : 0;
}

/** The code page under which the most bytes become Czech letters. */
function likeliestLegacy(counts: Uint32Array): string {
  const scores = LEGACY_ENCODINGS.map((encoding) => {
    const decode = decoderFor(encoding);
    return counts.reduce(
      (score, count, byte) => score + (count && count * likelihoodOf(decode(Uint8Array.of(byte)))),
      0,
    );
  });
  return LEGACY_ENCODINGS[scores.indexOf(Math.max(...scores))] ?? 'windows-1250';
}

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** How many bytes follow this one in its character; -1 where it can begin none. */
function bytesAfter(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return -1;
  if (lead < 0xe0) return 1;
  return lead < 0xf0 ? 2 : 3;
}

/** How many bytes of a character are still owed after the chunk; -1 where it is not UTF-8. */
function owedAfter(chunk: Uint8Array, owedBefore: number): number {
  let owed = owedBefore;
  for (let at = 0; at < chunk.length && owed >= 0; at++) {
    const byte = chunk[at]!;
    if (owed > 0) owed = (byte & 0xc0) === 0x80 ? owed - 1 : -1;
    else if (byte > 127) owed = bytesAfter(byte);
  }
  return owed;
}

/** Most files are, and this makes no string of them. */
async function isWhollyUtf8(chunks: Chunks): Promise<boolean> {
  let owed = 0;
  for await (const chunk of chunks) if ((owed = owedAfter(chunk, owed)) < 0) return false;
  return true;
}

/** Goes by the bytes, not by what a file declares: re-saving changes the one and leaves the other. */
export async function detectEncoding(head: Uint8Array, chunks: () => Chunks = () => [head]): Promise<string> {
  const wide = wideEncodingOf(head);
  if (wide) return wide;
  if ((head[0] === 0xef && head[1] === 0xbb) || (await isWhollyUtf8(chunks()))) return 'utf-8';
  const decode = decoderFor('utf-8');
  const counts = new Uint32Array(256);
  let whole = 0;
  let broken = 0;
  for await (const chunk of chunks()) {
    const text = decode(chunk, true);
    const brokenHere = text.match(/\ufffd/g)?.length ?? 0;
    whole += (text.match(/[^\0-\x7f]/g)?.length ?? 0) - brokenHere;
    broken += brokenHere;
    if (broken > 0) for (const byte of chunk) if (byte > 127) counts[byte] = counts[byte]! + 1;
  }
  // A stray byte does not make a code page of UTF-8, whose sequences a code page only seldom hits.
  return broken * 2 <= whole ? 'utf-8' : likeliestLegacy(counts);
}

/** For a small file that is read at once. */
export const textOfBytes = async (bytes: Uint8Array): Promise<string> => decoderFor(await detectEncoding(bytes))(bytes);

/** No character before the combining accents changes in normalising. */
const UNTIDY = /[\u0300-\uffff\r\u001a]/;

/** Line ends become `\n`, accents join their letters, and the DOS end-of-file mark goes. */
export function tidy(input: string): string {
  if (!UNTIDY.test(input)) return input;
  return input
    .replace(/\r+\n?/g, '\n')
    .replace(/[\u001a\ufeff]/g, '')
    .normalize();
}

const LONGEST_LINE_END = 4;

export interface TextSource {
  size: number;
  /** Decoded pieces, each with the share of the file read so far. */
  pieces(): AsyncIterable<{ text: string; fraction: number }>;
}

export async function openText(source: Source, head: Uint8Array): Promise<TextSource> {
  const encoding = await detectEncoding(head, () => (source.size <= head.length ? [head] : source.chunks()));
  return {
    size: source.size,
    async *pieces() {
      const decode = decoderFor(encoding);
      let done = 0;
      let held = '';
      for await (const chunk of source.chunks()) {
        const piece = held + decode(chunk, true);
        // A line end may be split between two chunks, and some programs double its \r.
        held = /\r*$/.exec(piece.slice(-LONGEST_LINE_END))![0];
        yield {
          text: tidy(piece.slice(0, piece.length - held.length)),
          fraction: (done += chunk.length) / source.size,
        };
      }
      yield { text: tidy(held + decode()), fraction: 1 };
    },
  };
}

export async function wholeText(source: TextSource): Promise<string> {
  let whole = '';
  for await (const { text } of source.pieces()) whole += text;
  return whole;
}
