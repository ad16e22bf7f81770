import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { findExecutable } from '../../engine/judge/compile/toolchain.js';

/** Opens a file in Chromium, and fails on any console error, dialog or request for anything else. */
export async function inBrowser(path, inspect) {
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ];
  const browser = await chromium.launch({ executablePath: findExecutable('chromium'), args });
  try {
    const page = await browser.newPage({ offline: true });
    const url = pathToFileURL(path).href;
    const trouble = [];
    page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('dialog', (dialog) => trouble.push(dialog.message()) && dialog.dismiss());
    page.on('request', (request) => request.url() !== url && trouble.push(request.url()));
    await page.goto(url);
    await inspect(page);
    expect(trouble, trouble.join('\n')).toEqual([]);
  } finally {
    await browser.close();
  }
}
