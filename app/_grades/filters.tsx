import SearchForm from 'next/form';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { InputField } from '../_courses/input-field';
import { Button } from '../_ui/button';
import { Field } from '../_ui/field';

/** Puts its fields into the address of the page at `path`. */
export function Filters({ path, children }: { path: string; children: ReactNode }) {
  const t = useTranslations('gradebook.filters');
  return (
    <SearchForm
      action={path}
      scroll={false}
      prefetch={false}
      role="search"
      className="flex flex-wrap items-end gap-3 *:not-last:grow *:not-last:basis-36 *:has-[[type=search]]:basis-60!"
    >
      {children}
      <Button type="submit">{t('apply')}</Button>
    </SearchForm>
  );
}

export function StudentSearch({ query }: { query: string }) {
  const t = useTranslations('gradebook.filters');
  return (
    <InputField
      key={query}
      label={t('student')}
      placeholder={t('studentHint')}
      type="search"
      name="q"
      defaultValue={query}
    />
  );
}

interface SelectFieldProps {
  label: string;
  name: string;
  chosen?: string;
  children: ReactNode;
}

/** The key makes it follow the address, also on the way back. */
export function SelectField({ label, name, chosen, children }: SelectFieldProps) {
  return (
    <Field label={label}>
      {(control) => (
        <select key={chosen} {...control} name={name} defaultValue={chosen}>
          {children}
        </select>
      )}
    </Field>
  );
}
