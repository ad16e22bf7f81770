// A program that prints the first page of a PDF as a PNG. The reader is WebAssembly, which reaches no file of this machine.
import { readFileSync } from 'node:fs';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { PNG } from 'pngjs';

const MOST_PIXELS = 1000;
const MOST_SCALE = 2;

// The reader's remarks must not get into the picture.
console.log = console.error;
const library = await PDFiumLibrary.init();
const document = await library.loadDocument(readFileSync(process.argv[2]));
const page = document.getPage(0);
const { originalWidth, originalHeight } = page.getOriginalSize();
const scale = Math.min(MOST_SCALE, MOST_PIXELS / Math.max(originalWidth, originalHeight));
const { width, height, data } = await page.render({ scale, render: 'bitmap' });
process.stdout.write(PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) })));
