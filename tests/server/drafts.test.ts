import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DraftKeeper } from '../../app/_answers/drafts/keeper';
import { getDraft, saveDraft } from '../../lib/server/drafts';
import { DUE, MINUTE, setClock } from './clock';
import { newCourse, refusal } from './fixtures';

const draft = (content, ...lineage) => ({ copy: { content, lineage }, ageMs: 0 });

describe('a stored draft', () => {
  test('is its author’s alone', async () => {
    const { student, classmate, instructor, problem } = await newCourse();
    const { student: outsider } = await newCourse();
    const sent = draft({ regex: 'a\0\ud800' }, ['tab', 1]);
    expect(await saveDraft(student, problem.id, sent)).toBeNull();
    expect((await getDraft(student, problem.id)).copy).toEqual(sent.copy);
    expect(await getDraft(classmate, problem.id)).toBeNull();
    expect(await getDraft(instructor, problem.id)).toBeNull();
    await expect(getDraft(outsider, problem.id)).rejects.toMatchObject(refusal('not-found'));
    await expect(saveDraft(outsider, problem.id, sent)).rejects.toMatchObject(refusal('not-found'));
  });

  test('gives way only to a copy that was made from it', async () => {
    const { student, problem } = await newCourse();
    const save = async (...copy) => (await saveDraft(student, problem.id, draft(...copy)))?.copy;
    await save('second', ['tab', 2]);
    expect(await save('first', ['tab', 1])).toMatchObject({ content: 'second' });
    expect(await save('rival', ['tab', 1], ['phone', 9])).toMatchObject({ content: 'second' });
    expect(await save('third', ['tab', 2], ['phone', 1])).toBeUndefined();
    expect((await getDraft(student, problem.id)).copy.content).toBe('third');
  });

  test('is one of several that arrive together, and the others are told', async () => {
    const { student, problem } = await newCourse();
    const replies = await Promise.all(
      [...'abcdef'].map((tab) => saveDraft(student, problem.id, draft(tab, [tab, 1]))),
    );
    expect(replies.filter((reply) => reply === null)).toHaveLength(1);
  });

  test('is refused when it is malformed or too large', async () => {
    const { student, problem } = await newCourse();
    const save = (input) => expect(saveDraft(student, problem.id, input)).rejects;
    await save(null).toMatchObject(refusal('bad-request', 'draft'));
    await save(draft('no lineage')).toMatchObject(refusal('bad-request', 'draft'));
    await save(draft('a'.repeat(3_000_000), ['tab', 1])).toMatchObject(refusal('limit'));
    expect(await getDraft(student, problem.id)).toBeNull();
  });
});

/** A browser, with its own storage and connection, that can open the problem's page. */
function newDevice({ student, problem }) {
  const device = {
    shelved: undefined,
    isFull: false,
    trouble: undefined,
    losesReplies: false,
    async open() {
      const stored = await getDraft(student, problem.id);
      const keeper = new DraftKeeper({ fallback: 'blank', starter: null, stored, shelf, remote });
      await keeper.refresh();
      return keeper;
    },
  };
  const shelf = {
    read: () => device.shelved,
    write: (copy) => !device.isFull && Boolean((device.shelved = copy)),
    clear: () => (device.shelved = undefined),
  };
  async function remote(offer) {
    if (device.trouble) return device.trouble;
    const reply = await (offer
      ? saveDraft(student, problem.id, offer)
      : getDraft(student, problem.id));
    return device.losesReplies ? 'offline' : reply;
  }
  return device;
}

async function type(page, content) {
  page.edit(content);
  await page.flush();
}

describe('a page’s draft', () => {
  test('reaches another device, and leaves nothing in the browser once it is saved', async () => {
    const course = await newCourse();
    const laptop = newDevice(course);
    const page = await laptop.open();
    expect(page.state).toMatchObject({ content: 'blank', status: 'untouched' });
    page.edit('ab');
    expect([page.state.status, laptop.shelved.copy.content]).toEqual(['saving', 'ab']);
    await page.flush();
    expect(page.state).toMatchObject({ status: 'saved', generation: 0 });
    expect(laptop.shelved).toBeUndefined();

    await type(await newDevice(course).open(), 'aba');
    await page.refresh();
    expect(page.state).toEqual({ content: 'aba', status: 'saved', generation: 1 });
  });

  test.each(['offline', 'signedOut'])('outlasts its page while %s', async (trouble) => {
    const course = await newCourse();
    const laptop = newDevice(course);
    const page = await laptop.open();
    await type(page, 'a');
    laptop.trouble = trouble;
    await type(page, 'ab');
    expect(page.state.status).toBe(trouble);
    laptop.trouble = undefined;
    expect((await laptop.open()).state).toMatchObject({ content: 'ab', aside: undefined });
    expect((await newDevice(course).open()).state.content).toBe('ab');
  });

  test('is no rival of itself after a lost reply', async () => {
    const laptop = newDevice(await newCourse());
    const page = await laptop.open();
    laptop.losesReplies = true;
    await type(page, 'a');
    laptop.losesReplies = false;
    await type(page, 'ab');
    expect(page.state).toEqual({ content: 'ab', status: 'saved', generation: 0 });
  });

  test('says so when it is kept nowhere', async () => {
    const laptop = newDevice(await newCourse());
    const page = await laptop.open();
    Object.assign(laptop, { isFull: true, trouble: 'offline' });
    await type(page, 'a');
    expect(page.state.status).toBe('unsaved');
  });

  test('keeps both of two versions that grew apart, with the younger in front', async () => {
    const course = await newCourse();
    const laptop = newDevice(course);
    const page = await laptop.open();
    setClock(DUE);
    laptop.trouble = 'offline';
    await type(page, 'older');
    setClock(DUE, MINUTE);
    await type(await newDevice(course).open(), 'younger');
    laptop.trouble = undefined;
    await page.refresh();
    expect(page.state).toMatchObject({ content: 'younger', aside: { content: 'older' } });
    page.swap();
    await page.flush();
    expect((await newDevice(course).open()).state).toMatchObject({
      content: 'older',
      aside: { content: 'younger', reason: 'rival' },
    });
  });

  test('can be brought back after starting over, even after a reload', async () => {
    const laptop = newDevice(await newCourse());
    const page = await laptop.open();
    page.edit('ab');
    page.reset();
    const reloaded = await laptop.open();
    expect(reloaded.state).toMatchObject({ content: null, aside: { reason: 'reset' } });
    reloaded.swap();
    expect(reloaded.state).toMatchObject({ content: 'ab', aside: undefined });
  });

  test('ends the same on two devices, with the last edit kept, whatever failed', async () => {
    const moves = fc.constantFrom('edit', 'edit', 'flush', 'refresh', 'reload', 'cut', 'lose');
    const scripts = fc.array(fc.tuple(fc.nat(1), moves), { minLength: 12, maxLength: 20 });
    for (const script of fc.sample(scripts, { seed: 1958, numRuns: 10 })) {
      const course = await newCourse();
      const devices = [newDevice(course), newDevice(course)];
      const pages = [await devices[0].open(), await devices[1].open()];
      let last = 'blank';
      for (const [time, [side, move]] of script.entries()) {
        setClock(DUE, time * MINUTE);
        const device = devices[side];
        if (move === 'edit') pages[side].edit((last = `edit ${time}`));
        else if (move === 'reload') pages[side] = await device.open();
        else if (move === 'cut') device.trouble = device.trouble ? undefined : 'offline';
        else if (move === 'lose') device.losesReplies = !device.losesReplies;
        else await pages[side][move]();
      }
      for (const device of devices) Object.assign(device, { trouble: null, losesReplies: false });
      for (const page of [...pages, ...pages, ...pages]) await page.refresh();
      const [one, other] = pages.map(({ state: { content, aside } }) => [content, aside?.content]);
      expect(one).toEqual(other);
      expect(one).toContain(last);
    }
  });
});
