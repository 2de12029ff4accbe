import { wideEncodingOf } from './decoding/encoding';
import { foreignFile, Refusal } from './refusal';
import { text } from '@/i18n/text';

export type Container = 'zip' | 'pdf' | 'xls' | 'text';

const PHOTO = /^(\xff\xd8\xff|\x89PNG|GIF8|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif))/s;

/** Tells the container by its bytes, whatever the file is called. */
export function containerOf(head: Uint8Array): Container {
  const start = String.fromCharCode(...head.subarray(0, 1024));
  if (head.length === 0) throw foreignFile('Soubor je prázdný.', 'The file is empty.');
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (start.includes('%PDF-')) return 'pdf';
  if (start.startsWith('\xd0\xcf\x11\xe0')) return 'xls';
  if (start.startsWith('Rar!')) throw otherArchive('RAR');
  if (start.startsWith('7z\xbc\xaf')) throw otherArchive('7z');
  if (start.startsWith('\x1f\x8b')) throw otherArchive('gzip');
  if (PHOTO.test(start)) {
    throw foreignFile(
      'Je to obrázek a čísla z fotografií nečteme. Požádejte účetní o výkaz v XML nebo o PDF přímo z programu.',
      'This is a picture, and we do not read numbers from photos. Ask the accountant for the statement as XML, or a PDF straight from the software.',
    );
  }
  if (!wideEncodingOf(head) && isBinary(head)) {
    throw foreignFile(
      'Je to binární nebo šifrovaný soubor. Kopie odesílaná do CSÚIS je šifrovaná; požádejte o nešifrovaný export XML.',
      'This is a binary or encrypted file. The copy sent to CSÚIS is encrypted; ask for the unencrypted XML export.',
    );
  }
  return 'text';
}

const otherArchive = (format: string) =>
  new Refusal(
    text(
      `Je to archiv ${format}, který neotevřeme. Rozbalte jej a vložte soubory z něj.`,
      `This is a ${format} archive, which we cannot open. Unpack it and drop the files from it.`,
    ),
  );

/** Printouts carry a few printer codes; random bytes are one-tenth control characters. */
function isBinary(head: Uint8Array): boolean {
  const sample = head.subarray(0, 4096);
  return (
    sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26) || (byte > 27 && byte < 32)).length >
    sample.length * 0.03
  );
}
