import { getTranslations } from 'next-intl/server';
import { NarrowPage } from '@/app/_people/narrow-page';
import { OwnerField } from '@/app/_people/owner-field';
import { withAddress } from '@/app/_people/with-address';
import { signedInViewer } from '@/app/_request/viewer';
import { SwitchAccount } from '@/app/_site/sign-out';
import { ButtonLink } from '@/app/_ui/button';
import { Form } from '@/app/_ui/form';
import type { Launch } from '@/lib/server/lti/launches';
import { getOwnAccount } from '@/lib/server/own-account';
import { connectAccountAction, createAccountAction } from './actions';

export async function AccountStep({
  launch,
  mustConnect,
}: {
  launch: Launch;
  mustConnect: boolean;
}) {
  const t = await getTranslations('lti.account');
  const { id, platform } = launch;
  const viewer = await signedInViewer();
  const signIn = `/sign-in?${new URLSearchParams({ next: `/launch/${id}` })}`;
  return (
    <NarrowPage title={t('title')} lead={t('lead', { platform: platform.name })}>
      {mustConnect && <p>{t('mustConnect')}</p>}
      {viewer ? (
        <>
          <Form action={connectAccountAction.bind(null, id)} submitLabel={t('connect')}>
            <p>{t('signedIn', { account: withAddress(await getOwnAccount(viewer)) })}</p>
            <OwnerField viewer={viewer} />
          </Form>
          <SwitchAccount signInPath={signIn} />
        </>
      ) : (
        <ButtonLink href={signIn} look="primary">
          {t('signIn')}
        </ButtonLink>
      )}
      {!mustConnect && (
        <Form action={createAccountAction.bind(null, id)} submitLabel={t('create')} look="plain" />
      )}
    </NarrowPage>
  );
}
