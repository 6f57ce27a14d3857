import { getTranslations } from 'next-intl/server';
import { InputField } from '@/app/_courses/input-field';
import { courseTrail } from '@/app/_courses/trails';
import { orNotFound, viewerOfPage, type RouteProps } from '@/app/_request/page';
import { Form } from '@/app/_ui/form';
import { Empty, Page } from '@/app/_ui/page';
import { listAssignments } from '@/lib/server/assignments';
import { getCourse } from '@/lib/server/courses';
import { mayCreateCourse } from '@/lib/server/permissions';
import { copyCourseAction } from './actions';
import { ShiftField } from './shift-field';

export default async function CopyCoursePage({ params }: RouteProps<'id'>) {
  const t = await getTranslations('assignments');
  const { id } = await params;
  const viewer = await viewerOfPage(`/courses/${id}/copy`);
  const course = await orNotFound(getCourse(viewer, id, 'manage'));
  const schedules = (await listAssignments(viewer, id)).map(
    ({ title, opensAt, dueAt, closesAt }) => ({ title, opensAt, dueAt, closesAt }),
  );
  return (
    <Page title={t('copy.title')} trail={courseTrail(course)} lead={t('copy.lead')}>
      {mayCreateCourse(viewer) ? (
        <Form action={copyCourseAction.bind(null, id)} submitLabel={t('copy.button')}>
          <InputField
            label={t('copy.newTitle')}
            name="title"
            required
            maxLength={200}
            defaultValue={t('copy.suggestedTitle', { title: course.title })}
          />
          <ShiftField schedules={schedules} timeZone={course.timeZone} />
        </Form>
      ) : (
        <Empty>{t('refusals.mayNotCopy')}</Empty>
      )}
    </Page>
  );
}
