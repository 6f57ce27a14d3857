import { getTranslations } from 'next-intl/server';
import { CourseNav } from '@/app/_courses/course-nav';
import { courseTrail } from '@/app/_courses/trails';
import { CourseFields } from '@/app/_people/course-fields';
import { SelectField } from '@/app/_people/fields';
import { orNotFound, viewerOfPage, type RouteProps } from '@/app/_request/page';
import { ButtonLink } from '@/app/_ui/button';
import { Form } from '@/app/_ui/form';
import { Page, Section } from '@/app/_ui/page';
import { EPSILON_SIGNS, getCourse, UNION_SIGNS } from '@/lib/server/courses';
import { mayCreateCourse } from '@/lib/server/permissions';
import { archiveCourseAction, changeCourseAction } from '../../actions';

export default async function SettingsPage({ params }: RouteProps<'id'>) {
  const t = await getTranslations('people.course');
  const { id } = await params;
  const viewer = await viewerOfPage(`/courses/${id}/settings`);
  const course = await orNotFound(getCourse(viewer, id, 'manage'));
  return (
    <Page title={t('settings')} trail={courseTrail(course)}>
      <CourseNav viewer={viewer} course={course} current="settings" />
      <Form action={changeCourseAction.bind(null, id)} submitLabel={t('save')} success={t('saved')}>
        <CourseFields course={course} />
        <div className="grid gap-5 sm:grid-cols-2">
          <SelectField
            label={t('epsilon')}
            hint={t('epsilonHint')}
            name="epsilonSign"
            defaultValue={course.epsilonSign}
            options={EPSILON_SIGNS.map((sign) => ({ value: sign, label: sign }))}
          />
          <SelectField
            label={t('union')}
            hint={t('unionHint')}
            name="unionSign"
            defaultValue={course.unionSign}
            options={UNION_SIGNS.map((sign) => ({ value: sign, label: `a ${sign} b` }))}
          />
        </div>
      </Form>
      {mayCreateCourse(viewer) && (
        <Section title={t('nextTerm')} lead={t('nextTermLead')}>
          <ButtonLink href={`/courses/${id}/copy`}>{t('copy')}</ButtonLink>
        </Section>
      )}
      <Section title={t('archive')} lead={t(course.isArchived ? 'isArchived' : 'archiveLead')}>
        <Form
          action={archiveCourseAction.bind(null, id, !course.isArchived)}
          submitLabel={t(course.isArchived ? 'fromArchive' : 'toArchive')}
          look="plain"
        />
      </Section>
    </Page>
  );
}
