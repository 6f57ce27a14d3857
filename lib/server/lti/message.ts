// What a launch says, as far as Nerode uses it.
import { z } from 'zod';
import { foreignIdSchema, looseLineSchema, personClaims } from '../claims';
import type { Member } from './enrolment';
import { refusedLaunch } from './faults';
import { platformUrlSchema } from './http';
import { CLAIM, LTI_VERSION, roleOf, SCOPE } from './vocabulary';

/** The custom parameter of a picked link. */
export const ASSIGNMENT_PARAMETER = 'nerode_assignment';

const common = z.object({
  ...personClaims,
  sub: foreignIdSchema,
  [CLAIM.version]: z.literal(LTI_VERSION),
  [CLAIM.deployment]: foreignIdSchema,
  [CLAIM.roles]: z.array(z.string()),
  [CLAIM.context]: z.object({
    id: foreignIdSchema,
    title: looseLineSchema,
    label: looseLineSchema,
  }),
  [CLAIM.lis]: z.object({ person_sourcedid: looseLineSchema }).nullable().catch(null),
  [CLAIM.members]: z.object({ context_memberships_url: platformUrlSchema }).nullish(),
  [CLAIM.grades]: z
    .object({
      scope: z.array(z.string()),
      lineitem: platformUrlSchema.or(z.literal('')).nullish(),
      lineitems: platformUrlSchema.or(z.literal('')).nullish(),
    })
    .nullish(),
});

const claimsSchema = z.discriminatedUnion(CLAIM.messageType, [
  common.extend({
    [CLAIM.messageType]: z.literal('LtiResourceLinkRequest'),
    [CLAIM.resourceLink]: z.object({ id: foreignIdSchema, title: looseLineSchema }),
    [CLAIM.custom]: z
      .object({ [ASSIGNMENT_PARAMETER]: z.uuid() })
      .nullable()
      .catch(null),
  }),
  common.extend({
    [CLAIM.messageType]: z.literal('LtiDeepLinkingRequest'),
    [CLAIM.deepLinking]: z.object({
      deep_link_return_url: platformUrlSchema,
      accept_types: z.array(z.string()).refine((types) => types.includes('ltiResourceLink')),
      accept_multiple: z.unknown().optional(),
      data: z.unknown().optional(),
    }),
  }),
]);

type Claims = z.infer<typeof claimsSchema>;

function purposeOf(claims: Claims) {
  if (CLAIM.deepLinking in claims) {
    const { deep_link_return_url: returnUrl, accept_multiple, data } = claims[CLAIM.deepLinking];
    return { picking: { returnUrl, data, takesSeveral: accept_multiple === true } };
  }
  const grades = claims[CLAIM.grades];
  const activity = {
    ...claims[CLAIM.resourceLink],
    assignmentId: claims[CLAIM.custom]?.[ASSIGNMENT_PARAMETER],
    lineItemUrl: (grades?.scope.includes(SCOPE.score) && grades.lineitem) || null,
  };
  return { activity };
}

/** @throws Refusal that names the first claim at fault */
export function readMessage(payload: unknown) {
  const { data: claims, error } = claimsSchema.safeParse(payload);
  if (error) throw refusedLaunch('message', String(error.issues[0].path[0]).split('/').at(-1));
  const { sub: subject, name, given_name, family_name, email } = claims;
  const role = roleOf(claims[CLAIM.roles]);
  if (!role) throw refusedLaunch('role');
  const studentNumber = claims[CLAIM.lis]?.person_sourcedid ?? '';
  const member: Member = { subject, role, name, given_name, family_name, email, studentNumber };
  const { id, title, label } = claims[CLAIM.context];
  const grades = claims[CLAIM.grades];
  const mayList = grades?.scope.includes(SCOPE.lineItems);
  const context = {
    deploymentId: claims[CLAIM.deployment],
    contextId: id,
    title: title || label || id,
    // Not every kind of launch names the services, so one that is left out changes nothing.
    membersUrl: claims[CLAIM.members]?.context_memberships_url,
    lineItemsUrl: (mayList && grades?.lineitems) || undefined,
  };
  return { member, context, ...purposeOf(claims) };
}
