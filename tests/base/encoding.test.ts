import { expect, test } from 'vitest';
import { decodeNumbers, decodeText } from '../../engine/base/encoding.js';

const utf32 = (...codes) => Buffer.from(Uint32Array.of(0xfeff, ...codes).buffer);

test.each([
  ['a\r\nb\rc\r', 'a\nb\nc\n'],
  ['a\r\r\nb', 'a\nb'],
  ['a\r\rb\r\r\r\n', 'a\n\nb\n\n\n'],
  ['\ufeff\ufeff道\t😀\r\n', '道\t😀\n'],
])('decodeText reads %j as %j', (saved, text) => expect(decodeText(saved)).toBe(text));

test('UTF-32 keeps astral characters, and marks what is no character', () => {
  expect(decodeText(utf32(0x1f600, 0x110000, 0x41))).toBe('😀\ufffdA');
  expect(decodeText(utf32(0x1f600, 0x41).swap32())).toBe('😀A');
  expect(decodeText(utf32(0x41, 0x42).subarray(0, 11))).toBe('A\ufffd');
});

test('decodeNumbers turns every blank into a space or a line end, and full-width forms into ASCII', () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).join('');
  const text = all.replace(/[\ud800-\udfff]/g, '');
  const expected = text
    .replace(/[\r\x85\u2028\u2029]/g, '\n')
    .replace(/[^\S\n]/g, ' ')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  expect(decodeNumbers(text) === expected).toBe(true);
});

test('only a Ctrl-Z at the end is dropped', () => {
  expect(['1\x1a', '1\x1a\r\n', '\x1a1'].map(decodeNumbers)).toEqual(['1', '1', '\x1a1']);
});
