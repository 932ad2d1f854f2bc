// Drives the production build, served under a sub-path. Screenshots land in build/screenshots/.

import { build, preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { inProject } from '../../scripts/project.js';
import { launchChromium } from '../support/browser.js';

const root = inProject('playground');
let server, browser, page, pageErrors;

beforeAll(async () => {
  await build({ root, logLevel: 'error' });
  server = await preview({ root, base: '/some/path/', preview: { host: '127.0.0.1', port: 0 } });
  browser = await launchChromium();
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  pageErrors = [];
  page.on('pageerror', (error) => pageErrors.push(error));
  await page.goto(server.resolvedUrls.local[0]);
  await page.waitForSelector('#tree [role=treeitem]');
});

afterEach(async () => {
  await page.close();
  expect(pageErrors).toEqual([]);
});

const eventually = (selector) =>
  expect.poll(
    () =>
      page
        .locator(selector)
        .allInnerTexts()
        .then((texts) => texts.join('\n')),
    { timeout: 10_000 },
  );
const styleOf = (selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], property);
const screenshot = (name) =>
  page.screenshot({ path: inProject(`build/screenshots/${name}.png`), fullPage: true });

async function replaceSource(text) {
  await page.click('.cm-content');
  await page.keyboard.press('Control+A');
  await page.keyboard.insertText(text);
}

test('it highlights, and shades the margin of a block', async () => {
  expect(page.url()).toContain('/some/path/');
  expect(await styleOf('.cm-content .keyword', 'color')).not.toBe(
    await styleOf('.cm-content', 'color'),
  );
  expect(await styleOf('.cm-content .string-indentation', 'backgroundColor')).not.toBe(
    'rgba(0, 0, 0, 0)',
  );
  await page.selectOption('#example', 'Strings');
  await eventually('#strings').toContain('hex fffe');
  await page.click('#strings button:has-text("The tide")');
  await screenshot('playground');
});

test('it parses as you type', async () => {
  await replaceSource('let s: str = "😀<b>');
  await eventually('#diagnostics').toContain('This string is not closed');
  expect(await page.locator('.cm-lintRange-error').count()).toBe(1);
  await page.keyboard.type('\\t";');
  await eventually('#diagnostics').toBe('No errors or warnings');
  await eventually('#strings').toBe('1:14 "😀<b>\\t"');
});

test('the code after an unclosed block string is still code', async () => {
  await page.selectOption('#example', 'An unclosed block string');
  await eventually('#tree .is-error').toBe('close: MISSING string_close');
  await eventually('.cm-content .function').toBe('First\nSecond');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await styleOf('body', 'backgroundColor')).toBe('rgb(15, 20, 26)');
  await screenshot('playground-dark');
});

test('the cursor and the tree follow each other, by keyboard alone', async () => {
  await replaceSource('F(one, two);');
  await eventually('#tree').toContain('"two"');
  for (let count = 0; count < 3; count++) await page.keyboard.press('ArrowLeft');
  await eventually('[aria-selected=true]').toBe('identifier "two"');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowUp');
  await eventually('[aria-selected=true]').toBe('identifier "one"');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.type('1');
  await eventually('.cm-content').toBe('F(1, two);');
});

test('the query box lists captures, and places a fault', async () => {
  await page.fill('#query', '(destructor_name) @d');
  await eventually('#captures').toBe('26:14 @d "destroy"');
  await page.fill('#query', '(destructor_nam) @d');
  await eventually('#captures').toContain('line 1, column 2');
});

test('the dialect changes the warnings', async () => {
  await eventually('#diagnostics').toContain('interpolation');
  await page.selectOption('#dialect', 'swift');
  await eventually('#diagnostics').not.toContain('interpolation');
});

test('a narrow screen needs no sideways scrolling', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await screenshot('playground-narrow');
});
