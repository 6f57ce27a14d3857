import { redirect } from 'next/navigation';
import { listCourses } from '@/lib/server/courses';
import { viewerOfPage } from '../_request/page';

/** Where a sign-in leads: most people have one course, and need no list of it. */
export default async function StartPage() {
  const all = await listCourses(await viewerOfPage('/start'));
  const current = all.filter(({ isArchived }) => !isArchived);
  redirect(current.length === 1 ? `/courses/${current[0].id}` : '/courses');
}
