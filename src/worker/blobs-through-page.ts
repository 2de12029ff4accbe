export type ReadBlob = (blob: Blob) => Promise<ArrayBuffer>;

const PIECE = 1 << 20;

const canReadBlobs = () =>
  new Blob(['.']).arrayBuffer().then(
    () => true,
    () => false,
  );

function streamOf(blob: Blob, read: ReadBlob): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    async pull(controller) {
      if (at >= blob.size) return controller.close();
      controller.enqueue(new Uint8Array(await read(blob.slice(at, (at += PIECE)))));
    },
  });
}

/** On `file://` WebKit lets the page read a blob, but not its worker. There the page reads for it. */
export async function readBlobsThroughPage(read: ReadBlob): Promise<void> {
  if (await canReadBlobs()) return;
  Blob.prototype.arrayBuffer = function () {
    return read(this);
  };
  Blob.prototype.stream = function () {
    return streamOf(this, read);
  };
}
