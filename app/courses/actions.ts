'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { archiveCourse, changeCourse, createCourse } from '@/lib/server/courses';
import { outcomeOf } from '../_request/action';
import { textFields } from '../_request/form-fields';
import { requireViewer } from '../_request/viewer';

const FIELDS = ['title', 'timeZone', 'notation'];

export async function createCourseAction(form: FormData) {
  return outcomeOf(async () => {
    const course = await createCourse(await requireViewer(), textFields(form, ...FIELDS));
    redirect(`/courses/${course.id}`);
  });
}

export async function changeCourseAction(courseId: string, form: FormData) {
  return outcomeOf(async () => {
    const settings = textFields(form, ...FIELDS, 'epsilonSign', 'unionSign');
    await changeCourse(await requireViewer(), courseId, settings);
    refresh();
  });
}

export async function archiveCourseAction(courseId: string, isArchived: unknown) {
  return outcomeOf(async () => {
    await archiveCourse(await requireViewer(), courseId, isArchived === true);
    refresh();
  });
}
