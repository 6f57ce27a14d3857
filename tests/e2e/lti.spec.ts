import { expect, test as base } from '../support/browser';
import { Platform } from '../support/platform/platform';
import { inspect } from './inspect';
import {
  answerWith,
  expectFeedback,
  fillSignIn,
  follow,
  INSTRUCTOR,
  press,
  sees,
  signIn,
  STUDENT,
} from './steps';

const test = base.extend<{ platform: Platform }>({
  platform: async ({}, provide) => {
    const platform = await new Platform().start();
    await provide(platform);
    platform.stop();
  },
});

// A server of its own, since the sample course gets other people.
test.use({ serverEnv: { NERODE_JOBS: '1' } });

const toolIn = (page) => page.frameLocator('iframe');

async function openWindow(page) {
  const [window] = await Promise.all([
    page.context().waitForEvent('page'),
    press(toolIn(page), 'Open Nerode'),
  ]);
  return window;
}

/** As a browser does that allows a frame no cookies. The windows that it opens have theirs. */
const blockCookiesInFrames = (page) =>
  page.route('**/api/lti/login', async (route) => {
    let response = await fetch(route.request().url(), {
      method: 'POST',
      body: route.request().postData(),
      redirect: 'manual',
    });
    response = await fetch(response.headers.get('location'), { redirect: 'manual' });
    await route.fulfill({ status: 303, headers: { location: response.headers.get('location') } });
  });

async function pick(tool, title: string) {
  await tool.getByRole('radio', { name: title }).check();
  await press(tool, 'Add to the platform');
}

test('from registration to a launch, a submission, and its points in the platform', async ({
  page,
  browser,
  server,
  platform,
}) => {
  test.slow();
  const teacher = platform.addMember('Instructor');
  const learner = platform.addMember('Learner', { name: 'Launched Student' });
  platform.addMember('Learner', { name: 'Absent Student', email: 'absent@example.org' });
  const student = await (await browser.newContext()).newPage();

  await test.step('an administrator’s link registers the platform', async () => {
    await signIn(page, server, 'admin@example.org');
    await page.goto('/admin/platforms');
    await press(page, 'Make a registration link');
    const link = await page.getByLabel('the platform').inputValue();
    await page.context().clearCookies();
    await page.goto(platform.pageToRegister(link));
    await press(toolIn(page), 'Register');
    await sees(page, 'The tool is done');
  });

  await test.step('the instructor connects their account and course, and picks in the frame', async () => {
    await page.goto(platform.pageFor(teacher));
    const window = await openWindow(page);
    await sees(window, 'Do you have an account here?');
    await inspect(window, 'Launch asks for the account');
    await window.getByRole('link', { name: 'Sign in to my account' }).click();
    await fillSignIn(window, STUDENT, server.password(STUDENT));
    await press(window, 'Sign in to another account');
    await window.waitForURL(/sign-in/);
    await fillSignIn(window, INSTRUCTOR, server.password(INSTRUCTOR));
    await sees(window, INSTRUCTOR);
    await inspect(window, 'Launch offers the account');
    await press(window, 'Connect this account');
    await sees(window, 'Connect “Theory of Computation”');
    await inspect(window, 'Launch asks for the course');
    await press(window, 'Connect the course');
    await sees(window, 'The course is connected');
    await window.close();
    await sees(toolIn(page), 'Pick an assignment');
    await inspect(page, 'Picker in the platform');
    await pick(toolIn(page), 'Sheet 1');
    await sees(toolIn(page), 'Added Sheet 1');
  });

  const [activity] = platform.activities;

  await test.step('a student without an address launches and answers, during an outage', async () => {
    await student.goto(platform.pageFor(learner, activity));
    const window = await openWindow(student);
    await expect(window.getByRole('heading', { name: 'Sheet 1' })).toBeVisible();
    await expect(window.getByRole('link', { name: 'Launched Student' })).toBeVisible();
    platform.interfere = ({ path }) =>
      path.endsWith('/scores') ? { status: 503, headers: { 'retry-after': '3600' } } : undefined;
    await window.getByRole('link', { name: 'Contains aba' }).click();
    await answerWith(window, '(a+b)*aba(a+b)*');
    await expectFeedback(window, 'Correct');
    await window.close();
  });

  await test.step('staff see what is pending, try again, and the points arrive', async () => {
    await page.goto(platform.pageFor(teacher, activity, 'window'));
    await follow(page, 'Sample course');
    await follow(page, 'Platform');
    await sees(page, 'The platform answered with status 503');
    await inspect(page, 'Platform of a course');
    platform.interfere = undefined;
    await press(page, 'Try again now');
    await sees(page, '1 sent');
    const { scoreMaximum } = activity.column;
    expect(platform.scores).toMatchObject([
      { userId: learner.user_id, scoreGiven: 10, scoreMaximum },
    ]);
    await press(page, 'Sync now');
    await expectFeedback(page, 'Synced');
    await follow(page, 'People');
    await sees(page, 'Absent Student');
  });

  await test.step('a launch is no way back in after signing out, nor for another browser', async () => {
    const entering = student.waitForRequest(/\/api\/lti\/enter\//);
    await student.goto(platform.pageFor(learner, activity, 'window'));
    const url = (await entering).url();
    await press(student, 'Sign out');
    await student.waitForURL(`${server.url}/`);
    for (const other of [page, student]) {
      await other.goto(url);
      await sees(other, 'This launch is over.');
    }
    await inspect(student, 'Launch refused');
  });

  await test.step('where a frame has no cookies, a window launches and picks for it', async () => {
    await blockCookiesInFrames(student);
    await student.goto(platform.pageFor(learner, activity));
    await sees(toolIn(student), 'Your browser allows Nerode no cookies inside this page.');
    await expect(
      (await openWindow(student)).getByRole('heading', { name: 'Sheet 1' }),
    ).toBeVisible();
    await blockCookiesInFrames(page);
    await page.goto(platform.pageFor(teacher));
    await pick(await openWindow(page), 'Sheet 2');
    await sees(toolIn(page), 'Added Sheet 2');
    await page.unrouteAll();
  });

  await test.step('the administrator edits the registration, and a launch names what is amiss', async () => {
    await signIn(page, server, 'admin@example.org');
    await page.goto('/admin/platforms');
    await press(page, 'Rotate the keys');
    await expectFeedback(page, 'Rotated');
    await inspect(page, 'Learning platforms');
    await follow(page, 'localhost');
    await page.getByLabel('Deployment IDs').fill('another');
    await press(page, 'Save');
    await expectFeedback(page, 'Saved');
    await inspect(page, 'Registration of a platform');
    await page.goto(platform.pageFor(teacher, activity, 'window'));
    await sees(page, 'The deployment “deployment-1” is not registered.');
  });
  await student.context().close();
});

test('only the steps of a launch may be framed, and only our own frame passes a launch on', async ({
  request,
}) => {
  const framing = async (path: string) => {
    const headers = (await request.get(path, { maxRedirects: 0 })).headers();
    return [
      headers['x-frame-options'],
      /frame-ancestors (.*)/.exec(headers['content-security-policy'])[1],
    ];
  };
  expect(await framing('/lti/refused')).toEqual([undefined, '*']);
  expect(await framing('/launch/unknown')).toEqual(['DENY', "'none'"]);
  const headers = { origin: 'https://campus.example.org' };
  const passed = await request.post('/api/lti/enter/unknown', { headers, maxRedirects: 0 });
  expect(passed.headers().location).toContain('fault=browser');
});
