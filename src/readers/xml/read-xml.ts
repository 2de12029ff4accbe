import type { TextSource } from '../decoding/encoding';
import type { Reading } from '../reading';
import { foreignFile, refusal, unusedStatement } from '../refusal';
import { CodeLists } from './code-lists';
import { XmlStatements } from './statements';
import { walkXml } from './walk';

const looksEncrypted = (name: string, value: string) =>
  /encrypt|cipher|sifr/i.test(name) || (value.length > 200 && /^[A-Za-z0-9+/=\s]+$/.test(value));

export async function readXml(source: TextSource, reading: Reading, member: number): Promise<void> {
  const codeLists = new CodeLists(reading, member);
  const statements = new XmlStatements(reading, member);
  let encrypted = false;
  let enveloped = false;

  await walkXml(source, reading, (record) => {
    if (record.path.at(-1) === 'row') return codeLists.add(record.fields);
    statements.add(record);
    enveloped ||= record.path.some((name) => /^(Envelope|MonitorResponse|VykazHlavicka)$/.test(name));
    encrypted ||= [...record.fields].some(([name, value]) => looksEncrypted(name, value));
  });
  codeLists.finish();
  statements.finish();

  if (codeLists.found || statements.found) return;
  if (encrypted) {
    throw refusal(
      'Je to zašifrovaná kopie pro odeslání do CSÚIS, kterou umí otevřít jen ministerstvo. Požádejte účetní o nešifrovaný export XML.',
      'This is the encrypted copy for sending to CSÚIS, which only the Ministry can open. Ask the accountant for the unencrypted XML export.',
    );
  }
  throw enveloped
    ? unusedStatement()
    : foreignFile(
        'XML neobsahuje výkaz ani číselník, který známe.',
        'The XML holds no statement or code list that we know.',
      );
}
