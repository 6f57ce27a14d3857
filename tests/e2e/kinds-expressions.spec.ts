import type { Page } from '@playwright/test';
import { expect, test } from '../support/browser';
import { inspect } from './inspect';
import { expectFeedback, press } from './steps';

const cell = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function fill(page: Page, cells: Record<string, string>) {
  for (const [name, text] of Object.entries(cells)) await cell(page, name).fill(text);
}

/** Checks, and expects this feedback and a mark on this cell alone. */
async function expectWrong(page: Page, name: string, feedback: string | RegExp) {
  await press(page, 'Check');
  await expectFeedback(page, feedback);
  await expect(cell(page, name)).toHaveAccessibleDescription('Wrong');
  await expect(page.locator('[data-mark]')).toHaveCount(1);
}

async function expectFullMarks(page: Page) {
  await expect(page.locator('[data-mark]')).toHaveCount(0);
  await press(page, 'Check');
  await expectFeedback(page, /^Correct/);
}

test('words: in and not in a language, and one that separates two', async ({ page }) => {
  await page.goto('/practice/words-of-a-starred-union');
  await cell(page, 'Word 1 in the language').fill('aaaac');
  await expect(cell(page, 'Word 1 in the language')).toHaveAccessibleDescription(/alphabet/);
  await cell(page, 'Word 1 in the language').fill('aaaa');
  await press(page, 'Symbol a');
  await page.keyboard.press('Enter');
  await page.keyboard.type('abbab');
  await fill(page, {
    'Word 1 not in the language': 'bbbbb',
    'Word 2 not in the language': 'abbaa',
  });
  await expectWrong(page, 'Word 2 in the language', 'abbab');
  await inspect(page, 'words');
  await cell(page, 'Word 2 in the language').fill('babab');
  await expectFullMarks(page);

  await page.goto('/practice/separate-two-stars');
  const separator = 'A word in exactly one of the two languages';
  await press(page, 'ε, the empty word');
  await expectWrong(page, separator, 'both');
  await cell(page, separator).fill('aabaa');
  await expectFullMarks(page);
});

test('state elimination: the diagram follows the student’s own edges', async ({ page }) => {
  const choose = (from: string, to: string) =>
    page
      .getByRole('button', { name: `Change the edge from ${from} to ${to}` })
      .last()
      .click();
  await page.goto('/practice/elimination-two-states');
  await press(page, 'Remove p');
  await choose('start', 'q');
  await page.keyboard.type('10');
  await expect(page.getByRole('figure', { name: /without p/ })).toContainText(/start to q.*10/);
  await press(page, 'Remove q');
  await choose('start', 'end');
  await page.keyboard.type('1*0');
  await page.getByTitle('Insert 0+1').last().click();
  await page.keyboard.type('*');
  await expect(cell(page, 'From start to end without q')).toHaveValue('1*0(0+1)*');
  await expectWrong(page, 'From start to q without p', /from start to q/);
  await inspect(page, 'state-elimination');
  await page.reload();
  await expect(cell(page, 'From start to q without p')).toHaveValue('10');
  await cell(page, 'From start to q without p').fill('1*0');
  await expectFullMarks(page);
});

test('state elimination: a missing edge is marked, and both variants keep their work', async ({
  page,
}) => {
  await page.goto('/practice/elimination-two-ends');
  await press(page, 'Remove q');
  await page.getByRole('button', { name: 'Change the edge from p to r' }).click();
  await page.keyboard.type('aa');
  await press(page, 'Check');
  await expect(page.getByRole('group', { name: 'Remove q' })).toContainText('Something is missing');
  await page.getByRole('radio', { name: 'Each accepting state' }).check();
  await press(page, 'Remove r');
  await inspect(page, 'state-elimination-variant');
  await press(page, 'Take back the last removal');
  await expect(page.getByRole('button', { name: 'Remove r' })).toBeFocused();
  await page.getByRole('radio', { name: 'New start and end' }).check();
  await expect(cell(page, 'From p to r without q')).toHaveValue('aa');
});

test('Kleene’s table: unchanged entries are carried over', async ({ page }) => {
  await page.goto('/practice/kleene-one-way');
  await fill(page, { 'R(1,1,0)': 'eps+1', 'R(1,2,0)': '0', 'R(2,2,0)': 'ε+0+1' });
  await press(page, 'Check');
  await expectFeedback(page, /^Not finished/);
  await cell(page, 'R(2,1,0)').focus();
  await press(page, '∅, the empty language');
  await cell(page, 'R(1,1,1)').fill('1*');
  await press(page, 'Fill the blanks from round 0');
  await fill(page, { 'R(1,2,2)': '1*0(0+1)*', 'R(2,2,2)': '(0+1)*' });
  await press(page, 'Fill the blanks from round 1');
  await cell(page, 'Expression for the language').fill('1*0(0+1)*');
  await expectWrong(page, 'R(1,2,1)', /R\(1,2,1\).*10/);
  await inspect(page, 'kleene-table');
  await press(page, 'Go to the marked entry');
  await expect(cell(page, 'R(1,2,1)')).toBeFocused();
  await cell(page, 'R(1,2,1)').fill('1*0');
  await expectFullMarks(page);
});

test('laws: a counterexample is put into both sides', async ({ page }) => {
  await page.goto('/practice/law-like-arithmetic');
  for (const [index, name] of ['Holds', 'Fails', 'Holds', 'Fails'].entries()) {
    const verdict = page.getByRole('radiogroup', { name: `Law ${index + 1}` });
    await verdict.getByRole('radio', { name }).check();
  }
  await fill(page, { 'E in law 2': 'a', 'F in law 2': 'b', 'In one side only of law 2': 'aa' });
  await fill(page, { 'E in law 4': 'a', 'F in law 4': 'b', 'G in law 4': 'c' });
  await cell(page, 'In one side only of law 4').fill('a');
  await expect(page.getByRole('group', { name: '(4)' })).toContainText('Right side(a+b)(a+c)');
  await expectWrong(page, 'In one side only of law 2', 'neither');
  await inspect(page, 'law');
  await cell(page, 'In one side only of law 2').fill('ab');
  await expectFullMarks(page);
});

test('simplification: the length is counted while typing', async ({ page }) => {
  await page.goto('/practice/simplify-table-entry');
  await press(page, 'Start from the given expression');
  await expect(page.getByText('Length 10: 7 more than the limit of 3.')).toBeVisible();
  await page.getByLabel('Regular expression').fill('10');
  await press(page, 'Check');
  await expectFeedback(page, 'Not correct');
  await expect(page.locator('[data-mark]')).toHaveText('Wrong');
  await inspect(page, 'simplification');
  await page.getByLabel('Regular expression').fill('1*0');
  await expectFullMarks(page);
});

test('Nerode classes: rows come and go with their suffixes', async ({ page }) => {
  await page.goto('/practice/classes-ends-in-ab');
  await cell(page, 'Word of class 1').fill('ε');
  for (const word of ['b', 'a', 'ab']) {
    await press(page, 'Add a class');
    await page.keyboard.type(word);
  }
  await fill(page, {
    'Suffix for classes 1 and 3': 'b',
    'Suffix for classes 1 and 4': 'ε',
    'Suffix for classes 3 and 4': 'b',
    'Expression for class 1': 'ε+b+(a+b)*bb',
    'Expression for class 3': '(a+b)*a',
    'Expression for class 4': '(a+b)*ab',
    Index: '3',
  });
  await expectWrong(page, 'Word of class 2', 'same class');
  await inspect(page, 'nerode-classes');
  await press(page, 'Remove class 2');
  await expect(cell(page, 'Suffix for classes 2 and 3')).toHaveValue('b');
  await expectFullMarks(page);
});

test('non-regularity: a family and a suffix', async ({ page }) => {
  await page.goto('/practice/family-equal-blocks');
  await fill(page, { 'Family of words': 'a^k', 'Separating suffix': 'b^(k+1)' });
  await expect(page.getByText('aaaaa · bbbb')).toBeVisible();
  await expectWrong(page, 'Separating suffix', 'For k = 3 and l = 5');
  await inspect(page, 'family');
  await cell(page, 'Separating suffix').fill('b^l');
  await expectFullMarks(page);
  await expectFeedback(page, '3 ≤ k < l ≤ 40');
});

test('non-regularity: the pumping game, move by move', async ({ page }) => {
  await page.goto('/practice/pumping-down');
  const split = page.getByRole('group', { name: 'The adversary splits it' });
  await expect(split).toContainText('waiting for your word');
  await cell(page, 'Word w').fill('a^p b^p');
  await expect(split).toContainText('aaaabbbb, which is not in the language');
  await cell(page, 'Word w').fill('a^(p+1) b^p');
  await expect(split.getByRole('definition')).toHaveText([/^(ε|a+)$/, /^a+$/, /^a+bbbb$/]);
  await cell(page, 'Exponent i').fill('2');
  await expect(page.getByText('The adversary wins this round.')).toBeVisible();
  await expectWrong(page, 'Exponent i', 'still in the language');
  await inspect(page, 'pumping');
  await cell(page, 'Exponent i').fill('0');
  await press(page, 'Play another round');
  await expect(page.getByText('p = 5', { exact: true })).toBeVisible();
  await expect(page.getByText('You win this round.')).toBeVisible();
  await expectFullMarks(page);
});

test.describe('a worked solution shows its steps', () => {
  const lastSteps = {
    elimination: 'Expression for the language',
    kleene: 'Expression for the language',
    law: '(3)',
    classes: 'Index',
    family: 'Conclusion',
    pumping: 'Conclusion',
  };
  for (const [topic, name] of Object.entries(lastSteps)) {
    test(topic, async ({ page }) => {
      await page.goto(`/practice/${topic}-practice/solution?variant=1`);
      await expect(page.getByRole('heading', { name })).toBeVisible();
      await inspect(page, `${topic}-solution`);
    });
  }
});
