// What the real workbench shows. Screenshots land in build/screenshots/.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { eventually, MARGIN_SHADE, VSCODE, Workbench } from './workbench.js';

const SAMPLE = String.raw`// A ship's log, with one slip.
class Logbook {
  var pages: i32;

  fn Entry(self, name: str) -> str {
    let path: str = ##"C:\logs\"#june"#.txt"##;
    return '''
      Aboard \(name), day \(self.pages + 1):
        the tide goes out.\n
      ''';
  }

  fn destroy(ref self) {
    Core.Print(0xff);
  }
}
`;

// Those of Light Modern, the first theme.
const STRING = 'rgb(163, 21, 21)';
const KEYWORD = 'rgb(0, 0, 255)';
const FUNCTION = 'rgb(121, 94, 38)';
const VARIABLE = 'rgb(0, 16, 128)';
const NUMBER = 'rgb(9, 134, 88)';
const PLAIN = 'rgb(0, 0, 0)';

let workbench: Workbench;

beforeAll(async () => {
  workbench = await Workbench.start({ 'logbook.carbon': SAMPLE, 'scratch.carbon': '' });
});

afterAll(() => workbench?.close());

const hasColour = (colour: string, part: string, line?: string): Promise<void> =>
  eventually(() => workbench.colourOf(part, line)).toBe(colour);

const squiggles = (): Promise<string[]> => workbench.marked('[class*=squiggly]');

describe('a file', () => {
  beforeAll(() => workbench.open('logbook.carbon'));

  test('a destructor name has a colour that other functions lack', async () => {
    await hasColour(FUNCTION, 'Entry');
    await hasColour(KEYWORD, 'destroy');
  });

  test('a raw string is a string up to its own closer', async () => {
    for (const part of ['##"', '\\l', 'june', '.txt']) await hasColour(STRING, part, '##"C:');
    await hasColour(PLAIN, ';', '##"C:');
  });

  test('an interpolation is code inside a string', async () => {
    await hasColour(KEYWORD, '\\(', 'Aboard');
    await hasColour(VARIABLE, 'name', 'Aboard');
    await hasColour(NUMBER, '1', 'Aboard');
    await hasColour(STRING, 'day', 'Aboard');
  });

  test('the margin of a block is shaded, and no more', async () => {
    const margin = ' '.repeat(6);
    await eventually(() => workbench.marked(MARGIN_SHADE)).toEqual(
      [8, 9, 10].map((line) => `${line}:${margin}`),
    );
  });

  test('the outline nests members under their class', async () => {
    await workbench.run('Explorer: Focus on Outline View');
    const rows = workbench.page.locator('.outline-tree .monaco-list-row');
    await eventually(() =>
      rows.evaluateAll((all) =>
        all.map((row) => `${row.ariaLevel} ${row.querySelector('.label-name')?.textContent}`),
      ),
    ).toEqual(['1 Logbook', '2 pages', '2 Entry', '2 destroy']);
  });

  test('a hover shows the value of a literal', async () => {
    const { x, y } = await workbench.find('june');
    await workbench.page.mouse.click(x, y);
    await workbench.run('Show or Focus Hover');
    await eventually(() => workbench.editor.locator('.monaco-hover:visible').innerText()).toMatch(
      /\nC:\\logs\\"#june"#\.txt\s*$/,
    );
    await workbench.screenshot('hover');
    await workbench.press('Escape');
  });

  test('an error has a squiggle, and its quick fix applies', async () => {
    await eventually(() => workbench.marked('.squiggly-error')).toEqual(['14:0xff']);
    const { x, y } = await workbench.find('xff');
    await workbench.page.mouse.click(x, y);
    await workbench.run('Notifications: Clear All Notifications');
    await workbench.openActions('Control+.', '0xFF');
    await workbench.screenshot('quick-fix');
    await workbench.press('Enter');
    await eventually(() => workbench.text()).toContain('(0xFF)');
    await eventually(() => workbench.marked('.squiggly-error')).toEqual([]);
  });
});

describe('while typing', () => {
  beforeAll(() => workbench.open('scratch.carbon'));

  test.each([
    ['indented', '    Text'],
    // TextMate takes all the rest for a string here, so the server must colour every token.
    ['in column 0', 'Text'],
  ])('code after an unclosed block is code, with its text %s', async (name, text) => {
    await workbench.show(
      `fn First() {\n  var a: str = '''\n${text}\n}\n\nfn Second(b: i32) {\n  Go(b, 2);\n}\n`,
    );
    await hasColour(FUNCTION, 'Second');
    await hasColour(STRING, 'Text');
    await hasColour(KEYWORD, 'fn', 'fn Second');
    await hasColour(NUMBER, '2', 'Go(');
    await hasColour(PLAIN, ';', 'Go(');
    await workbench.screenshot(`unclosed-${name.replaceAll(' ', '-')}`);
  });

  test('the shade follows the closer', async () => {
    await workbench.show(`F('''\n    a\n    |''');`);
    await eventually(() => workbench.marked(MARGIN_SHADE)).toEqual(['2:    ', '3:    ']);
    await workbench.press('Backspace');
    await eventually(() => workbench.marked(MARGIN_SHADE)).toEqual(['2:  ', '3:  ']);
  });

  test('a refactoring rewrites a literal', async () => {
    await workbench.show(String.raw`let a: str = "|\\d\\d";`);
    await workbench.openActions('Control+Shift+R', 'raw');
    await workbench.press('Enter');
    await eventually(() => workbench.text()).toContain('#"\\d\\d"#');
  });

  test('saving applies the safe fixes, with the setting from the README', async () => {
    await workbench.show('let a: i32 = 0xff;\nlet b: i32 = 0xee;');
    await eventually(squiggles).toEqual(['1:0xff', '2:0xee']);
    await workbench.press('Control+S');
    await eventually(() => workbench.text()).toBe('let a: i32 = 0xFF;\nlet b: i32 = 0xEE;');
  });

  test('a setting hides a warning', async () => {
    await workbench.show('let a: str = "\\(b)";\nlet c: i32 = 0xff;');
    await eventually(squiggles).toEqual(['1:\\(b)', '2:0xff']);
    await workbench.run('Preferences: Open User Settings (JSON)');
    await workbench.editor.and(workbench.page.locator('[data-uri$="settings.json"]')).waitFor();
    await workbench.show('{ "carbonSyntax.hiddenWarnings": ["interpolation"] }');
    await workbench.press('Control+S');
    await workbench.open('scratch.carbon');
    await eventually(squiggles).toEqual(['2:0xff']);
  });

  test('an untitled file is served once its language is Carbon', async () => {
    await workbench.run('File: New Untitled Text File');
    await workbench.editor.and(workbench.page.locator('[data-uri^="untitled:"]')).waitFor();
    await workbench.show(`let a: str = '''\n  b\n  '''`);
    await workbench.run('Change Language Mode');
    await workbench.page.getByPlaceholder('Select Language Mode').waitFor();
    await workbench.pick('Carbon');
    await eventually(() => workbench.marked(MARGIN_SHADE)).toEqual(['2:  ', '3:  ']);
    await workbench.editor.locator('.squiggly-error').waitFor();
  });
});

interface Theme {
  label: string;
  /** The class that the workbench has while the theme is on. */
  mark: string;
}

function builtInThemes(): Theme[] {
  const folders = readdirSync(join(VSCODE, 'extensions')).filter((name) =>
    name.startsWith('theme-'),
  );
  return folders.flatMap((folder) => {
    const read = (file: string): unknown =>
      JSON.parse(readFileSync(join(VSCODE, 'extensions', folder, file), 'utf8'));
    const labels = read('package.nls.json') as Record<string, string>;
    const { contributes } = read('package.json') as {
      contributes: { themes?: { label: string; path: string }[] };
    };
    return (contributes.themes ?? []).map(({ label, path }) => ({
      label: labels[label.replaceAll('%', '')],
      mark: `vscode-${folder}-${path.slice('./'.length).replace(/[/.]/g, '-')}`,
    }));
  });
}

describe('in every theme', () => {
  beforeAll(() => workbench.open('logbook.carbon'));

  test.each(builtInThemes())(
    '$label tells code from strings, and shades the margin',
    async ({ label, mark }) => {
      await workbench.chooseTheme(label);
      await workbench.page.locator(`.monaco-workbench.${mark}`).waitFor();
      const colours = async (): Promise<object> => {
        const [string, comment, keyword, name, destructor, variable, inString, outside] =
          await Promise.all(
            [
              ['june'],
              ['slip'],
              ['return'],
              ['Entry'],
              ['destroy'],
              ['name', 'Aboard'],
              ['1', 'Aboard'],
              ['0x'],
            ].map(([part, line]) => workbench.colourOf(part, line)),
          );
        return {
          areApart: new Set([string, comment, keyword]).size === 3,
          // Only the server tells a destructor from other functions.
          hasDestructor: destructor !== name,
          hasInterpolation: variable !== string && inString === outside,
        };
      };
      await eventually(colours).toEqual({
        areApart: true,
        hasDestructor: true,
        hasInterpolation: true,
      });
      const shade = workbench.editor.locator(`.view-overlays ${MARGIN_SHADE}`).first();
      await eventually(() =>
        shade.evaluate((box) => getComputedStyle(box).backgroundColor),
      ).toMatch(/^rgba\(.*, 0\.\d+\)$/);
      await workbench.screenshot(label.toLowerCase().replace(/\W+/g, '-'));
    },
  );
});
