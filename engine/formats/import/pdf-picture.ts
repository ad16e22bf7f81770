// No browser shows a PDF as a picture, and LaTeX statements often have one.
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { PNG } from 'pngjs';

const [MOST_PIXELS, MOST_SCALE] = [1000, 2];

/** The first page as a PNG. The reader is WebAssembly, which reaches no file of this machine. */
export async function pngOfPdf(pdf: Buffer): Promise<Buffer> {
  const library = await PDFiumLibrary.init();
  const document = await library.loadDocument(pdf);
  try {
    const page = document.getPage(0);
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const scale = Math.min(MOST_SCALE, MOST_PIXELS / Math.max(originalWidth, originalHeight));
    const { width, height, data } = await page.render({ scale, render: 'bitmap' });
    return PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) }));
  } finally {
    document.destroy();
    library.destroy();
  }
}
